import { symlinkSync } from 'node:fs';
import { sep } from 'node:path';
import { getSystemErrorMap } from 'node:util';
import { describe, expect, it } from 'vitest';
import { analyse } from '../../driver/analyse.ts';
import { loadLanguage } from '../../languages/index.ts';
import rules from '../../languages/oat-core/typing.rules?raw';
import { MAX_BYTES } from '../../parser/source/decode.ts';
import { MISTAKEN, savedAs, SAVINGS, UNICODE_SAVINGS } from '../../testing/saved.ts';
import { sandbox } from '../testing.ts';
import { causeOf } from './causes.ts';
import { readSource } from './files.ts';
import { DiskIncludes } from './includes.ts';

describe('however it is saved', () => {
  it.each(Object.entries(SAVINGS))('a program has its error in one place: %s', async (_, save) => {
    for (const { files, column } of MISTAKEN) {
      const saved = savedAs(save, files);
      const names = Object.keys(saved);
      const { stdout } = await sandbox(saved).vdash(`check @${names[0]} --format json`);
      expect(JSON.parse(stdout)).toMatchObject({
        verdict: 'type-error',
        errors: [{ file: names.at(-1), line: 3, column }],
      });
    }
  });

  it.each(Object.entries(UNICODE_SAVINGS))('a rules file reads the same: %s', async (_, save) => {
    const { vdash } = sandbox({ mine: save(rules) });
    const { stdout } = await vdash('rules oat-core --rules @mine --format source');
    expect(stdout.trimEnd()).toBe(rules.trimEnd());
  });
});

describe('a fault of the disk is put in words', () => {
  it.skipIf(process.platform === 'win32').each([
    ['check @a.oatc/b.oatc', 'Cannot read a.oatc/b.oatc: a part of its path is not a folder.'],
    ['check @loop.oatc', 'Cannot read loop.oatc: its links lead round in a circle.'],
    [`check @${'a'.repeat(300)}.oatc`, '.oatc: its name is too long.'],
    ['derive @a.oatc --output @a.oatc/b', 'a.oatc/b: a part of its path is not a folder.'],
    ['derive @a.oatc --output @', ': it is a folder.'],
  ])('for %s', async (line, message) => {
    const { vdash, path } = sandbox({ 'a.oatc': 'return 1;' });
    symlinkSync(path('loop.oatc'), path('loop.oatc'));
    expect(await vdash(line)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(message),
    });
  });

  it('for every code that Node knows', () => {
    for (const [errno, [code]] of getSystemErrorMap())
      expect(causeOf({ errno, code, message: `${code}: raw` })).not.toContain(code);
  });
});

describe('an included file', () => {
  it.each([
    ['not a text file', Uint8Array.of(127, 69, 76, 70, 2, 1, 1, 0)],
    ['larger than 4 MB', ' '.repeat(MAX_BYTES + 1)],
  ])('is named when it is %s', async (reason, content) => {
    const { vdash } = sandbox({ 'a.deca': '#include "b.decah"', 'b.decah': content });
    const { status, stdout } = await vdash('check @a.deca');
    expect(status).toBe(2);
    expect(stdout).toContain('The included file `b.decah` was not read.');
    expect(stdout).toContain(reason);
  });

  it('closes a cycle in one place, however the program’s path is spelled', async () => {
    const { path } = sandbox({ 'a.deca': '#include "b.decah"', 'b.decah': '#include "a.deca"' });
    const file = readSource(`${path('')}${sep}.${sep}a.deca`);
    const language = await loadLanguage('deca');
    expect(analyse({ language, file, includes: new DiskIncludes(file).find })).toMatchObject({
      message: '`a.deca` includes itself: a.deca → b.decah → a.deca.',
    });
  });
});

describe('a program under the wrong language', () => {
  const files = { 'a.oatc': '{ int x = 1; println(x); }', 'slip.oatc': 'return 1' };

  it('gets a hint from check and from derive', async () => {
    const { vdash } = sandbox(files);
    const hint = 'a.oatc: This looks like Deca. Give --language deca, or end its name in .deca.\n';
    expect(await vdash('check @a.oatc')).toMatchObject({
      status: 1,
      stdout: expect.stringContaining(hint),
    });
    expect((await vdash('derive @a.oatc')).stderr).toContain(hint);
  });

  it('has a field in JSON that a slip has not', async () => {
    const { stdout } = await sandbox(files).vdash('check @a.oatc @slip.oatc --format json');
    const [wrong, slip] = stdout.split('\n', 2).map((line) => JSON.parse(line));
    expect(wrong).toMatchObject({ verdict: 'syntax-error', looksLike: 'deca' });
    expect(slip).not.toHaveProperty('looksLike');
  });
});
