import { describe, expect, test } from 'vitest';
import { nodesOf } from '../../checker/derivation.ts';
import type { Derived } from '../../driver/analyse.ts';
import { equal, YES } from '../../kernel/equal.ts';
import { check } from '../../testing/check.ts';
import { language } from './index.ts';

const derived = (program: string) => check(language, program).analysis as Derived;

test.each([
  ['do true + false;', 'do 1 + 0;'],
  ['do a + b || c * d;', 'do !(!(a + b) && !(c * d));'],
  ['do a == 1 && b;', 'do a == (1 && b);'],
  ['do "a😀";', 'do new Cons(97, new Cons(128512, new Nil()));'],
  ['if (a) do 1;', 'if (a) do 1; else {}'],
])('%s stands for %s', (written, meant) => {
  expect(equal(derived(written).program, derived(meant).program)).toBe(YES);
});

/** The source text of each node of a rule, from the root up. */
function textsOf(rule: string, program: string) {
  return nodesOf(derived(program).derivation)
    .filter((node) => node.rule?.name === rule)
    .map(({ span }) => program.slice(span?.start, span?.end));
}

test('an else belongs to the nearest if', () => {
  expect(textsOf('IF', 'if (1) while (2) if (3) {} else if (4) {} else {}')).toEqual([
    'if (1) while (2) if (3) {} else if (4) {} else {}',
    'if (3) {} else if (4) {} else {}',
    'if (4) {} else {}',
  ]);
});

test.each([
  ['INTLIT', 'do true;', 'true', '`true` stands for `1`'],
  ['BINOP', 'do 1 || 2;', '1 || 2', '`p || q` stands for'],
  ['NEW', 'do "";', '""', 'A string stands for'],
  ['BLOCK', 'class Bell { def ring() { } } do 1;', '{ }', 'ends in `empty`'],
  ['COMPOUND', 'if (1) do 1;', '', '`else { }`'],
])(
  '%s in %s points at what was written, and says what it means',
  (rule, program, text, meaning) => {
    expect(textsOf(rule, program)).toEqual([text]);
    const node = nodesOf(derived(program).derivation).find((each) => each.rule?.name === rule);
    expect(node?.statement.args).toContainEqual(
      expect.objectContaining({ sugar: expect.stringContaining(meaning) }),
    );
  },
);

describe('long programs do not exhaust the stack', () => {
  const TEXT = 'class Nil {} class Cons extends Nil { val code: Int; val rest: Nil; }';
  test.each([
    ['a string', `${TEXT} do "${'a'.repeat(12_000)}";`],
    ['a chain of else if', `${'if (1) {} else '.repeat(12_000)} {}`],
  ])('%s', { timeout: 60_000 }, (_, program) => expect(derived(program).verdict).toBe('ok'));
});
