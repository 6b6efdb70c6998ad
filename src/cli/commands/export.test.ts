import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { LIMITS } from '../../base/limits.ts';
import { sandbox } from '../testing.ts';

const FILES = {
  'good.oatc': 'int a = 1;\nreturn a + 2;',
  'bad.oatc': 'return 1 + "s";',
  'broken.oatc': 'return (;',
  'large.oatc': `${'print_int(1 + 1);\n'.repeat(LIMITS.document / 5)}return 0;`,
};

test.each([
  ['ebproof', '\\infer', '\\documentclass'],
  ['bussproofs', '\\AxiomC', '\\documentclass'],
  ['beamer', '\\begin{frame}', '\\begin{document}'],
  ['typst', '#tree(', '#set page'],
  ['svg', '<svg ', '<?xml'],
])('derive gives %s as a fragment, or as a whole document', async (format, sign, head) => {
  const { vdash, path } = sandbox(FILES);
  const fragment = await vdash(`derive @good.oatc --format ${format}`);
  expect(fragment).toMatchObject({ status: 0, stderr: '' });
  expect(fragment.stdout).toContain(sign);
  expect(fragment.stdout).not.toContain(head);
  await vdash(`derive @good.oatc --format ${format} --standalone --output @out`);
  expect(readFileSync(path('out'), 'utf8')).toContain(head);
});

test('--at and --depth choose a part', async () => {
  const { stdout } = await sandbox(FILES).vdash(
    'derive @good.oatc --format unicode --at 2 --depth 2',
  );
  expect(stdout.match(/typ_\w+|\[\+\d+\]/g)).toEqual(['[+5]', 'typ_bop', 'typ_retT']);
});

test('a faulty program gives what derivation it has, and status 1', async () => {
  const { vdash } = sandbox(FILES);
  const message = expect.stringContaining('on its right');
  expect(await vdash('derive @bad.oatc --format typst')).toEqual({
    status: 1,
    stdout: message,
    stderr: message,
  });
  expect(await vdash('derive @broken.oatc --format svg')).toMatchObject({ status: 1, stdout: '' });
});

test('too large a document is refused, and a part of it is not', async () => {
  const { vdash } = sandbox(FILES);
  expect(await vdash('derive @large.oatc --format ebproof')).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(/^vdash: This export would have/),
  });
  expect((await vdash('derive @large.oatc --format ebproof --at 7')).status).toBe(0);
});

test('rules gives the sheet in LaTeX', async () => {
  const { stdout } = await sandbox().vdash('rules oat-core --format latex --standalone');
  expect(stdout).toContain('\\begin{document}');
  expect(stdout).toContain('\\vdrule{typ\\_while}');
});

test('--crop gives a whole document on a page just large enough', async () => {
  const { vdash } = sandbox(FILES);
  expect((await vdash('derive @good.oatc --format ebproof --crop')).stdout).toContain(
    '{standalone}',
  );
  expect((await vdash('derive @good.oatc --format beamer --crop')).status).toBe(2);
});
