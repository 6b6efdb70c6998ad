import { describe, expect, test } from 'vitest';
import { loadExample } from '../languages/assets.ts';
import { languages } from '../languages/index.ts';
import { likelierLanguage } from './detect-language.ts';

const guess = async (text, chosen) => (await likelierLanguage(text, chosen))?.id;

describe('a program under the wrong language', () => {
  test.each(languages)(
    'in $name is recognised under every other, and not under its own',
    async (about) => {
      const [{ text }] = await loadExample(about.id, about.examples[0]);
      for (const { id } of languages) {
        expect(await guess(text, id), id).toBe(id === about.id ? undefined : about.id);
      }
    },
  );

  const GUARDED = `#ifndef A\n#define A\n${'int f() { return 1; }\n'.repeat(500)}#endif`;
  test.each([
    ['it is very short', 'x := 1', 'oat-core', 'while'],
    ['it is ill typed', '{ int x = true; }', 'while', 'deca'],
    ['it has a slip too', '{ int x = 1; int y = 2; println(x, y) }', 'while', 'deca'],
    ['its include is missing', '#include "a.decah"\n{ A a; }', 'while', 'deca'],
    ['it is longer than the sample', GUARDED, 'deca', 'oat'],
  ])('is recognised when %s', async (_, text, chosen, expected) => {
    expect(await guess(text, chosen)).toBe(expected);
  });
});

describe('a slip gets no hint, though another language reads further', () => {
  test.each([
    ['a lost brace', 'int x = 1; int y = 2; if (x == y) { println(x); } else { } }', 'deca'],
    ['the wrong assignment sign', 'x = 1;', 'while'],
    ['a familiar mistake, made twice', 'x = 1; y = 2;', 'while'],
    ['a literal out of range', 'int x = 2147483648;', 'oat'],
    ['an unknown type', 'bool b = true;', 'oat-core'],
    ['no program yet', '// Write it here.\n', 'while'],
    ['a late one', `${'int x = 1;'.repeat(20)} int f(int a, int b) { return a + b; }`, 'oat-core'],
  ])('%s', async (_, text, chosen) => expect(await guess(text, chosen)).toBeUndefined());
});
