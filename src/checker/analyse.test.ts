// The whole engine under strain: very deep programs, and rules files with a rule taken out.
import { describe, expect, test } from 'vitest';
import { LIMITS } from '../kernel/limits.ts';
import { loadExample } from '../languages/assets.ts';
import { language as deca } from '../languages/deca/index.ts';
import { language as oatCore } from '../languages/oat-core/index.ts';
import { check } from '../testing/check.ts';

describe('depth costs no stack', () => {
  test('in a sum of 30,000 terms', () => {
    const { verdict, applications } = check(oatCore, `return 1${' + 1'.repeat(29_999)};`);
    // Two rules for each constant and each operator, and three below the sum.
    expect([verdict, applications]).toEqual(['ok', 2 * 30_000 + 2 * 29_999 + 3]);
  });

  test('in a sum that nests to the right, with a mistake at the far end', () => {
    const { errors } = check(oatCore, `return ${'1 + ('.repeat(30_000)}y${')'.repeat(30_000)};`);
    expect(errors).toMatchObject([{ rule: 'typ_var', column: 150_008 }]);
  });

  test('in a message that quotes a deep term', () => {
    const { errors } = check(oatCore, `string s = 1${' + 1'.repeat(30_000)};`);
    expect(errors).toMatchObject([{ rule: 'typ_decl' }]);
    expect(errors[0].message.length).toBeLessThan(200);
  });

  test('in 5,000 nested blocks', () => {
    const text = `${'while (1) {\n'.repeat(5_000)}return "a";${'}'.repeat(5_000)}`;
    expect(check(oatCore, text).errors).toMatchObject([{ rule: 'typ_retT', line: 5_001 }]);
  });

  test('in 5,000 selections, each by the second of two rules', () => {
    const text = `class A { protected A a; void m() { this${'.a'.repeat(5_000)}; } }`;
    expect(check(deca, text).verdict).toBe('ok');
  });
});

test('a source past the limit is refused', () => {
  expect(check(oatCore, ' '.repeat(LIMITS.source + 1))).toMatchObject({
    verdict: 'refused',
    errors: [{ message: expect.stringContaining('larger than 4 MB') }],
  });
});

describe.each([oatCore, deca])('$about.name, without any one of its rules,', (language) => {
  test('gives each example a verdict, and errors that say something', async () => {
    const { id, examples } = language.about;
    const programs = await Promise.all(
      examples
        .filter(({ verdict, includes }) => verdict !== 'syntax-error' && !includes)
        .map(async (example) => (await loadExample(id, example))[0].text),
    );
    const outcome = (text: string, rules = language.rules) => {
      const { verdict, errors } = check(language, text, { rules });
      expect(verdict).toMatch(/^(ok|type-error)$/);
      for (const { message } of errors) expect(message).toMatch(/\w.*\.$/);
      return verdict;
    };
    const illTyped = programs.filter((text) => outcome(text) !== 'ok');
    for (const gone of language.rules.rules) {
      const rest = language.rules.rules.filter((rule) => rule !== gone);
      const rules = { ...language.rules, rules: rest };
      const accepted = programs.filter((text) => outcome(text, rules) === 'ok');
      expect(
        accepted.filter((text) => illTyped.includes(text)),
        gone.name,
      ).toEqual([]);
    }
  });
});
