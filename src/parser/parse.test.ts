import { describe, expect, test } from 'vitest';
import { itemsOf, type Term } from '../kernel/term.ts';
import { language } from '../languages/oat-core/index.ts';
import { check } from '../testing/check.ts';
import { parse } from './parse.ts';
import { spanOf } from './source/spans.ts';

function complaint(text: string): string {
  const { verdict, errors } = check(language, text);
  expect([verdict, errors.length]).toEqual(['syntax-error', 1]);
  return `${errors[0].line}:${errors[0].column} ${errors[0].message}`;
}

describe('a syntax error says where, what was found and what could stand there', () => {
  test.each([
    ['return 1 + ;', '1:12 Expected an expression, but found `;`.'],
    ['return (1;', '1:10 Expected `)` or an operator, but found `;`.'],
    ['f(1 2);', '1:5 Expected `)`, `,` or an operator, but found `2`.'],
    ['\n\n  int 1 = 1;', '3:7 Expected a name, but found `1`.'],
    ['while (1) {\n', '2:1 Expected `}` or a statement, but the file ends here.'],
    ['}', '1:1 Expected `assume`, a statement or the end of the file, but found `}`.'],
    [`int "${'a'.repeat(99)}"`, `1:5 Expected a name, but found \`"${'a'.repeat(29)}…\`.`],
  ])('%j', (text, expected) => expect(complaint(text)).toBe(expected));
});

describe('a character that fits no token is described', () => {
  test.each([
    ['f(“a”);', '1:3 `“` is a curly quote (U+201C). Type `"` in its place.'],
    ['return 1 – 2;', '1:10 `–` is a long dash (U+2013). Type `-` in its place.'],
    [
      'return\u200B 1;',
      '1:7 There is an invisible character here: a zero-width space (U+200B). Delete it.',
    ],
    [
      'int é = 1;',
      '1:5 `é` (U+00E9) cannot stand in a name. Use the letters A to Z, without accents.',
    ],
    ['return 🙂;', '1:8 `🙂` (U+1F642) has no meaning here in this language.'],
    [
      'return\0 1;',
      '1:7 There is an invisible character here: a control character (U+0000). Delete it.',
    ],
    ['`', '1:1 A backquote has no meaning here in this language.'],
  ])('%j', (text, expected) => expect(complaint(text)).toBe(expected));
});

test('of a lexical and a grammatical fault, the earlier is reported', () => {
  expect(complaint('int ; @')).toMatch(/^1:5 Expected/);
  expect(complaint('@ int ;')).toMatch(/^1:1 `@`/);
});

test('each term spans its own text, without the comments around it', () => {
  const text = '/* a */ x = (1 + 2) * f(); // b';
  const covered = (term: Term): string[] => {
    if (term.kind === 'sequence') return itemsOf(term).flatMap(covered);
    const own = text.slice(spanOf(term)?.start, spanOf(term)?.end);
    return [own, ...(term.kind === 'compound' ? term.args.flatMap(covered) : [])];
  };
  const [, ...parts] = covered(parse(language, { name: 'a', text }, () => undefined));
  expect(parts.join(' | ')).toBe(
    'x = (1 + 2) * f(); | x | (1 + 2) * f() | 1 + 2 | 1 | + | 2 | * | f() | f',
  );
});
