import { describe, expect, test } from 'vitest';
import { equal, YES } from '../../kernel/equal.ts';
import { parse } from '../../parser/parse.ts';
import { check } from '../../testing/check.ts';
import { language } from './index.ts';

const tree = (text: string) => parse(language, { name: 'a.deca', text }, () => undefined);
const withFiles = (text: string, files: Record<string, string>) => check(language, text, { files });

describe('from text to tree', () => {
  test.each([
    ['{ a = b = c || d; }', '{ a = (b = (c || d)); }'],
    ['{ a || b && c == d < e + f * -g.h; }', '{ a || (b && (c == (d < (e + (f * (-(g.h))))))); }'],
    ['{ a - b - c; a / b % c; }', '{ (a - b) - c; (a / b) % c; }'],
    ['{ a + b instanceof A == c; }', '{ ((a + b) instanceof A) == c; }'],
    ['{ (A)(o).f; }', '{ ((A)(o)).f; }'],
    ['{ (a)-(1); }', '{ a - 1; }'],
    ['{ m(1); }', '{ this.m(1); }'],
    ['{ int a, b = 1; }', '{ int a; int b = 1; }'],
    ['{ if (a) { } }', '{ if (a) { } else { } }'],
    [
      '{ if (a) { 1; } else if (b) { 2; } else if (c) { 3; } else { 4; } }',
      '{ if (a) { 1; } else { if (b) { 2; } else { if (c) { 3; } else { 4; } } } }',
    ],
    [
      'class A { void m() { } protected int f, g; }',
      'class A extends Object { protected int f; protected int g; void m() { } }',
    ],
  ])('%s is %s', (short, long) => expect(equal(tree(short), tree(long))).toBe(YES));

  test('a call without its semicolon is told so, and not taken for a cast', () => {
    const [{ message }] = check(language, '{ m(a)\nb = 1; }').errors;
    expect(message).toContain('A `;` may be missing at the end of line 1.');
  });

  test.each([
    ['assignments', `{ int a; ${'a = '.repeat(10_000)}1; }`],
    ['else if', `{ if (true) { } ${'else if (true) { } '.repeat(10_000)}}`],
  ])('a chain of 10,000 %s is checked', (_, text) => {
    expect(check(language, text).verdict).toBe('ok');
  });
});

describe('#include', () => {
  test('is spliced in wherever it stands', () => {
    const files = { open: '{ int i = 1 +', 'two-2_.x': '2', empty: '// nothing' };
    const text = '#include "open" #include"two-2_.x" #include   "empty" * #include "two-2_.x"; }';
    expect(withFiles(text, files).verdict).toBe('ok');
  });

  test('is nothing in a comment or a string', () => {
    expect(check(language, '{ print("#include \\"a\\""); } // #include "a"').verdict).toBe('ok');
  });

  test('reports each error in its own file', () => {
    const files = { a: '#include "b"\nclass A { int f = true; }', b: '\n\nclass B { void g; }' };
    expect(withFiles('#include "a"\n{ x; }', files).errors).toMatchObject([
      { file: 'b', line: 3, column: 16, rule: '2.5' },
      { file: 'a', line: 2, column: 19, rule: '3.28' },
      { file: 'main.deca', line: 2, column: 3, rule: '0.1' },
    ]);
  });

  test('names the file of an earlier declaration', () => {
    const { errors } = withFiles('#include "a.decah"\nclass A { }', { 'a.decah': 'class A { }' });
    expect(errors[0].message).toBe('The type `A` is already declared on line 1 of a.decah.');
  });

  test('places an expression that spans two files in the includer', () => {
    const { errors } = withFiles('{ boolean b =\n#include "one" + 2; }', { one: '1' });
    expect(errors).toMatchObject([{ file: 'main.deca', line: 2, column: 1, rule: '3.28' }]);
  });

  test('reports a syntax error in its own file, and lets no comment run out of it', () => {
    expect(withFiles('#include "a" */ { }', { a: '\n/* open' })).toMatchObject({
      verdict: 'syntax-error',
      errors: [{ file: 'a', line: 2, column: 1 }],
    });
  });

  test('declares a class twice when its file is included twice', () => {
    const { errors } = withFiles('#include "a"\n#include "a"', { a: 'class A { }' });
    expect(errors).toMatchObject([{ file: 'a', rule: '1.3' }]);
  });

  test('refuses a missing file by name', () => {
    const { verdict, errors } = check(language, '\n#include "lost.decah"');
    expect([verdict, errors[0].line]).toEqual(['refused', 2]);
    expect(errors[0].message).toContain('`lost.decah` is missing');
  });

  test('names a cycle', () => {
    expect(withFiles('#include "a"', { a: '#include "b"', b: '#include "a"' })).toMatchObject({
      verdict: 'syntax-error',
      errors: [{ file: 'b', message: '`a` includes itself: a → b → a.' }],
    });
    expect(check(language, '#include "main.deca"').errors[0].message).toContain('includes itself');
  });
});
