import { describe, expect, test } from 'vitest';
import { check, languages } from '../../index.ts';
import { describePasted, describeStray } from './characters.ts';

const messageOf = async (language, source) => (await check({ language, source })).errors[0].message;

describe('a character from a slide is named, with what to type', () => {
  test.each([
    ['”', '`”` is a curly quote (U+201D). Type `"` in its place.'],
    ['—', '`—` is a long dash (U+2014). Type `-` in its place.'],
    ['ﬁ', '`ﬁ` is a ligature (U+FB01). Type `fi` in its place.'],
    ['𝑥', '`𝑥` is a lookalike (U+1D465). Type `x` in its place.'],
    ['\u037E', '(U+037E). Type `;` in its place.'],
    ['\u00AD', 'invisible character here: a soft hyphen (U+00AD). Delete it.'],
    ['\u2009', 'a typeset space (U+2009). Type a plain space in its place.'],
    ['\v', '(U+000B). Type a line break in its place.'],
    ['\x1A', 'a control character (U+001A). Delete it.'],
    ['\u0301', 'An accent (U+0301) cannot stand in a name.'],
    ['\u0430', '(U+0430) cannot stand in a name.'],
    ['\uF0AE', '(U+F0AE) did not survive copying.'],
  ])('%s', (character, message) => expect(describeStray(character)).toContain(message));

  test.each(languages)('in $name', async ({ id }) => {
    for (const [character, code] of [
      ['“', 'U+201C'],
      ['–', 'U+2013'],
      ['\u200B', 'U+200B'],
    ]) {
      const { errors } = await check({ language: id, source: `\n  ${character}` });
      expect(errors).toMatchObject([
        { line: 2, column: 3, message: expect.stringContaining(code) },
      ]);
    }
  });

  test.each([
    ['oat-core', 'return "s”;'],
    ['drei', 'do "s”;'],
    ['deca', '{ print("s”); }'],
    ['deca', '{ print("s”);\nprint("t"); }'],
    ['deca', '#include “a.decah”'],
    ['oat', 'string s = "s”;'],
    ['oat', 'string s = "s”;\nstring t = "t";'],
    ['oat', '#include “a.oat”'],
    ['oat', '#include "a.oat”'],
  ])('where it ends a string or names a file: %s %j', async (language, source) => {
    expect(await messageOf(language, source)).toContain('is a curly quote');
  });

  test('where it cuts a keyword in two', async () => {
    expect(await messageOf('deca', 'cla\u00ADss A { }')).toContain('a soft hyphen');
  });

  test('in a line of rules, whose own symbols are left alone', () => {
    expect(describePasted('G |– e : t')).toContain('a long dash');
    expect(describePasted('Γ ⊢ e : t\tL′ ≠ L″ → x')).toBeUndefined();
  });
});
