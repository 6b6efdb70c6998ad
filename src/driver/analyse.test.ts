// The whole engine under strain: very deep programs, and rules files with a rule taken out.
import { describe, expect, test } from 'vitest';
import { LIMITS } from '../base/limits.ts';
import { nodesOf } from '../checker/derivation.ts';
import { loadExample } from '../languages/assets.ts';
import { language as deca } from '../languages/deca/index.ts';
import { languages, loadLanguage } from '../languages/index.ts';
import { language as oatCore } from '../languages/oat-core/index.ts';
import { check } from '../testing/check.ts';
import { analyse } from './analyse.ts';
import { fullReport, reportLines } from './report.ts';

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

test('a source of just the limit is checked', () => {
  expect(check(oatCore, 'return 1;'.padEnd(LIMITS.source)).verdict).toBe('ok');
});

test('nesting past the limit is refused where it passes it', () => {
  const column = 'return '.length + LIMITS.nesting + 1;
  expect(check(oatCore, `return ${'('.repeat(200_000)}`)).toMatchObject({
    verdict: 'refused',
    errors: [{ column, message: expect.stringContaining('nested more') }],
  });
});

test('so is nesting without brackets', () => {
  expect(check(deca, `{ ${'!'.repeat(200_000)}true; }`).errors).toMatchObject([
    { message: expect.stringContaining('nested more') },
  ]);
});

test('errors past the limit are counted, and not listed', async () => {
  const job = { language: oatCore, file: { name: 'a', text: 'f();\n'.repeat(LIMITS.errors + 7) } };
  const { errors, unlistedErrors } = await fullReport(job, analyse(job));
  expect([errors.length, errors.at(-1).line, unlistedErrors]).toEqual([1_000, 1_000, 7]);
  expect((await reportLines(job, analyse(job))).at(-1)).toContain('first 1,000 of 1,007 errors');
});

test.each(languages)('in $name, keeping only the failures changes no report', async (about) => {
  const language = await loadLanguage(about.id);
  for (const example of about.examples) {
    const [file, ...others] = await loadExample(about.id, example);
    const includes = (name) => others.find((other) => other.name === name);
    const job = { language, file, includes, options: example.options };
    const lean = analyse({ ...job, verdictOnly: true });
    expect(await fullReport(job, lean)).toEqual(await fullReport(job, analyse(job)));
    if (lean.verdict === 'ok')
      expect(
        lean.derivation.premises.filter(({ rule, premises }) => rule && premises.length > 0),
      ).toEqual([]);
  }
});

test('keeping only the failures, a long list that holds takes no more room than a short one', async () => {
  const text = `{ int a; ${'a = 1; '.repeat(500)} a = true; ${'a = 1; '.repeat(500)} }`;
  const job = { language: deca, file: { name: 'a', text } };
  const lean = analyse({ ...job, verdictOnly: true });
  expect(await fullReport(job, lean)).toEqual(await fullReport(job, analyse(job)));
  expect(nodesOf(lean.derivation).length).toBeLessThan(40);
});

test('progress is told for each stage in turn, and never falls', () => {
  const told = { parsing: [], deriving: [] };
  const text = `class A { int m() { return 1; } } { int a; ${'a = a + 1;'.repeat(2_000)} }`;
  const onProgress = (stage, fraction) => told[stage].push(fraction);
  analyse({ language: deca, file: { name: 'a', text }, onProgress });
  for (const fractions of Object.values(told)) {
    expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
    expect(fractions[0]).toBeLessThan(0.3);
    expect(fractions.at(-1)).toBeGreaterThan(0.7);
  }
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
