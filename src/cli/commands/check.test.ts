import { describe, expect, it, onTestFinished, vi } from 'vitest';
import * as driver from '../../driver/analyse.ts';
import { MAX_BYTES } from '../../parser/source/decode.ts';
import { sandbox } from '../testing.ts';

const files = {
  'good.oatc': 'return 1;\n',
  'bad.oatc': 'int a = 1;\nstring b = a + 2;\nreturn a;\n',
  'broken.oatc': 'return 1 +;\n',
  'string.oatc': 'return "s";\n',
  'empty.deca': '{ }',
  'binary.oatc': Uint8Array.of(127, 69, 76, 70, 2, 1, 1, 0),
};
const jsonLines = (text) =>
  text
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));

describe('vdash check', () => {
  it('accepts a well-typed program', async () => {
    expect(await sandbox(files).vdash('check @good.oatc')).toEqual({
      status: 0,
      stdout: 'good.oatc: Well typed, by 5 rule applications.\n',
      stderr: '',
    });
  });

  it('has the kernel verify a well-typed program, if asked', async () => {
    const { vdash } = sandbox(files);
    expect(await vdash('check @good.oatc --verify')).toEqual({
      status: 0,
      stdout:
        'good.oatc: Well typed, by 5 rule applications.\n' +
        'good.oatc: The kernel has verified every step.\n',
      stderr: '',
    });
    const names = '@good.oatc @bad.oatc @broken.oatc --format json';
    const [good, ...others] = jsonLines((await vdash(`check ${names}`)).stdout);
    const { status, stdout } = await vdash(`check ${names} --verify`);
    expect(good).not.toHaveProperty('verified');
    expect([status, jsonLines(stdout)]).toEqual([1, [{ ...good, verified: true }, ...others]]);
  });

  it('takes an objection of the kernel for its own fault', async () => {
    // A checker with a bug: its proof has no premises.
    const { analyse } = driver;
    const broken = vi.spyOn(driver, 'analyse').mockImplementation((job) => {
      const analysis = analyse(job);
      return { ...analysis, derivation: { ...analysis.derivation, premises: [] } };
    });
    onTestFinished(() => broken.mockRestore());
    const { vdash } = sandbox(files);
    expect((await vdash('check @good.oatc')).status).toBe(0);
    const message = /Vdash itself failed: .*The kernel rejects the derivation\. \S/;
    expect(await vdash('check @good.oatc --verify')).toEqual({
      status: 2,
      stdout: '',
      stderr: expect.stringMatching(message),
    });
    const { status, stdout } = await vdash('check @good.oatc --verify --format json');
    expect([status, ...jsonLines(stdout)]).toMatchObject([
      2,
      { verdict: 'refused', errors: [{ message: expect.stringMatching(message) }] },
    ]);
  });

  it('gives the place, the rule and the code of an error', async () => {
    const { status, stdout } = await sandbox(files).vdash('check @bad.oatc');
    expect(status).toBe(1);
    expect(stdout.split('\n')).toEqual([
      expect.stringMatching(/^bad\.oatc:2:12: .*string.*int.* \[typ_decl\]$/),
      '  2 | string b = a + 2;',
      '    |            ^~~~~',
      '',
    ]);
  });

  it('names no rule for a syntax error', async () => {
    const { status, stdout } = await sandbox(files).vdash('check @broken.oatc');
    expect(status).toBe(1);
    expect(stdout).toMatch(/^broken\.oatc:1:11: .*\.\n {2}1 \| return 1 \+;\n/);
  });

  it('prints a line of JSON for each file, in order, whatever is wrong with the others', async () => {
    const { status, stdout, stderr } = await sandbox(files).vdash(
      'check --format json @none.oatc @bad.oatc @binary.oatc @notes.txt @broken.oatc @good.oatc',
    );
    const reports = jsonLines(stdout);
    expect(status).toBe(2);
    expect(reports.map(({ file, language, verdict }) => [file, language, verdict])).toEqual([
      ['none.oatc', 'oat-core', 'refused'],
      ['bad.oatc', 'oat-core', 'type-error'],
      ['binary.oatc', 'oat-core', 'refused'],
      ['notes.txt', null, 'refused'],
      ['broken.oatc', 'oat-core', 'syntax-error'],
      ['good.oatc', 'oat-core', 'ok'],
    ]);
    expect(reports[1].errors).toEqual([
      { file: 'bad.oatc', line: 2, column: 12, rule: 'typ_decl', message: expect.any(String) },
    ]);
    expect(Object.keys(reports[5]).join()).toBe('file,language,verdict,applications,errors');
    expect(stderr).toMatch(/Cannot read none\.oatc.*\n.*language of notes\.txt/);
  });

  it('refuses what is not text, or is too large', async () => {
    const { vdash } = sandbox({ ...files, 'large.oatc': ' '.repeat(2 * MAX_BYTES) });
    expect(await vdash('check @binary.oatc @large.oatc')).toMatchObject({
      status: 2,
      stdout:
        'binary.oatc:1:1: This is not a text file. It is full of control characters.\n' +
        'large.oatc:1:1: The source is larger than 4 MB, which is the limit.\n',
    });
  });

  it('adds timings when asked', async () => {
    const { vdash } = sandbox(files);
    const { timings } = JSON.parse(
      (await vdash('check @good.oatc --timings --format json')).stdout,
    );
    expect(timings).toEqual({ parse: expect.any(Number), derive: expect.any(Number) });
    expect((await vdash('check @good.oatc --timings')).stdout).toMatch(/Parsed in [\d.]+ ms/);
  });

  it('takes the language from the flag, or from an extension in any case', async () => {
    const { vdash } = sandbox({ 'A.OATC': 'return 1;', 'a.deca': 'return 1;' });
    expect((await vdash('check @A.OATC')).status).toBe(0);
    expect((await vdash('check @a.deca')).status).toBe(1);
    expect((await vdash('check @a.deca --language oat-core')).status).toBe(0);
  });

  it('says under which setting a rejected program is well typed', async () => {
    const { vdash } = sandbox(files);
    expect((await vdash('check @string.oatc')).stdout).toContain(
      'string.oatc: It is well typed with --option returns=string.\n',
    );
    const { wellTypedWith } = JSON.parse((await vdash('check @string.oatc --format json')).stdout);
    expect(wellTypedWith).toEqual([{ returns: 'string' }]);
  });

  it('gives an option to the languages that have it', async () => {
    const { vdash } = sandbox(files);
    expect((await vdash('check @empty.deca @string.oatc --option returns=string')).status).toBe(0);
  });
});

describe('an included file', () => {
  const main = (name) => `#include "${name}"\n{ }`;

  it('is read beside its includer, and named in its errors', async () => {
    const { vdash } = sandbox({ 'in/a.deca': main('b.decah'), 'in/b.decah': 'class B { C c; }' });
    const { status, stdout } = await vdash('check @in/a.deca');
    expect(status).toBe(1);
    expect(stdout).toMatch(/^in.b\.decah:1:11: .*\n {2}1 \| class B \{ C c; \}\n/);
  });
});
