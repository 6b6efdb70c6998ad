import { describe, expect, test } from 'vitest';
import type { Derived } from '../../driver/analyse.ts';
import { equal, YES } from '../../kernel/equal.ts';
import { parse } from '../../parser/parse.ts';
import { check } from '../../testing/check.ts';
import { describeLanguage } from '../../testing/language.ts';
import { accepted } from './cases/accepted.ts';
import { badClasses } from './cases/classes.ts';
import { badExpressions } from './cases/expressions.ts';
import { malformed } from './cases/malformed.ts';
import { body } from './cases/shared.ts';
import { badStatements } from './cases/statements.ts';
import { language } from './index.ts';

describeLanguage(language, {
  accepted,
  rejected: { ...badExpressions, ...badStatements, ...badClasses },
  malformed,
});

test('the written rules are the handout’s 122, and four that are marked as added', () => {
  const { rules } = (check(language, '').analysis as Derived).system;
  const added = rules.filter(({ departure }) => departure?.kind === 'added');
  expect(added.map(({ name }) => name)).toEqual([
    'BUILTIN_LENGTH',
    'BUILTIN',
    'CINITS_NAME',
    'PROG_EFDECL',
  ]);
  expect(rules.length - added.length).toBe(122);
});

test.each([
  [
    'a [|] b [&] c | d & e == f < g << h + i * -j',
    'a [|] (b [&] (c | (d & (e == (f < (g << (h + (i * (-j)))))))))',
  ],
  [
    'a - b + c >> d >>> e < f >= g != h == i',
    '(((((((a - b) + c) >> d) >>> e) < f) >= g) != h) == i',
  ],
  ['!a.f[0] * b', '(!(a.f[0])) * b'],
])('%s groups as %s', (plain, grouped) => {
  const termOf = (code: string) =>
    parse(language, { name: 'main.oat', text: `int n = ${code};` }, () => undefined);
  expect(equal(termOf(plain), termOf(grouped))).toBe(YES);
});

describe('large programs', () => {
  const SIZE = 4000;
  test.each([
    ['a sum', `int n = 1${' + 1'.repeat(SIZE)};`],
    ['a chain of else if', body(`${'if (true) {} else '.repeat(SIZE)} {}`)],
    ['nested scopes', body(`int x = 0; ${'{ int y = x; '.repeat(SIZE)}${'}'.repeat(SIZE)}`)],
    [
      'nested calls',
      `int n = ${'int_of_string(string_of_int('.repeat(SIZE)}1${'))'.repeat(SIZE)};`,
    ],
    [
      'a path',
      `class K { K f; new ()() { this${'.f.m()'.repeat(SIZE)}.f = this; } K m() { return this; } };`,
    ],
  ])('%s is checked without running out of stack', (_, program) => {
    expect(check(language, program).verdict).toBe('ok');
  });
});
