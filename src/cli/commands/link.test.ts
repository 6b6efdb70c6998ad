import { createHash } from 'node:crypto';
import { describe, expect, it } from 'vitest';
import source from '../../languages/oat-core/typing.rules?raw';
import { decodeLink } from '../../storage/link.ts';
import { sandbox } from '../testing.ts';

const carried = ({ stdout }) => decodeLink(new URL(stdout).hash);

describe('vdash link', () => {
  it('points at this machine, or at a base', async () => {
    const { vdash } = sandbox({ 'a.oatc': 'return 1;' });
    expect((await vdash('link @a.oatc')).stdout).toMatch(/^http:\/\/127\.0\.0\.1:8866\/#1\.\S+\n$/);
    expect((await vdash('link @a.oatc --base https://example.org/vdash/#old')).stdout).toMatch(
      /^https:\/\/example\.org\/vdash\/#1\./,
    );
  });

  it('carries the program, its options and its rules', async () => {
    const { vdash } = sandbox({ 'a.oatc': 'return;', mine: source });
    expect(carried(await vdash('link @a.oatc --option returns=void --rules @mine'))).toEqual({
      language: 'oat-core',
      options: { returns: 'void' },
      files: [{ name: 'a.oatc', text: 'return;' }],
      rules: source,
    });
  });

  it('warns of what is doubtful in the rules that it carries', async () => {
    const { vdash } = sandbox({ 'a.oatc': 'return 1;', mine: source.replace('{n} is', '{q} is') });
    expect(await vdash('link @a.oatc --rules @mine')).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/^mine:\d+: warning: q is not a metavariable/),
    });
  });

  it('opens as an exercise when asked', async () => {
    const outcome = await sandbox({ 'a.oatc': 'return 1;' }).vdash('link @a.oatc --exercise');
    expect(carried(outcome).exercise).toMatchObject({ goal: 0, moves: [] });
  });

  it('carries each included file once, even those after a syntax error', async () => {
    const { vdash } = sandbox({
      'a.deca': 'class class\n#include "b.decah"\n#include "c.decah"\n',
      'b.decah': '#include "c.decah"\n#include "a.deca"\n',
      'c.decah': 'class C { }',
      'unused.decah': '',
    });
    const { files } = carried(await vdash('link @a.deca'));
    expect(files.map(({ name }) => name)).toEqual(['a.deca', 'b.decah', 'c.decah']);
  });

  it('carries those after a character that fits no token', async () => {
    const { vdash } = sandbox({ 'a.deca': '@\n#include "b.decah"', 'b.decah': '' });
    expect(carried(await vdash('link @a.deca')).files).toHaveLength(2);
  });

  it('carries the files of the include path, and leaves the standard library to the page', async () => {
    const text = '#include "Math.decah"\n#include "b.decah"';
    const { vdash } = sandbox({ 'a.deca': text, 'lib/b.decah': 'class B { }' });
    expect(carried(await vdash('link @a.deca -I @lib')).files).toEqual([
      { name: 'a.deca', text },
      { name: 'b.decah', text: 'class B { }' },
    ]);
  });

  it.each([
    ['c.decah', { 'lib/c.decah': 'class D { }' }],
    ['Math.decah', {}],
  ])(
    'is refused if %s means two files, which the page could not tell apart',
    async (name, more) => {
      const { vdash } = sandbox({
        'a.deca': `#include "${name}"\n#include "b.decah"`,
        [name]: 'class C { }',
        'lib/b.decah': `#include "${name}"`,
        ...more,
      });
      expect(await vdash('link @a.deca -I @lib')).toMatchObject({
        status: 2,
        stderr: expect.stringContaining('A link holds one file of each name'),
      });
    },
  );

  it('warns of one that Chromium would not open', async () => {
    const noise = (bytes) => createHash('shake256', { outputLength: bytes }).digest('base64');
    const { vdash } = sandbox({
      'long.oatc': `// ${noise(1.7e6)}`,
      'a.oatc': `// ${noise(1.4e6)}`,
    });
    const outcome = await vdash('link @long.oatc');
    expect([outcome.status, carried(outcome).language]).toEqual([0, 'oat-core']);
    expect(outcome.stderr).toMatch(/^vdash: warning: This link has 2,\d{3},\d{3} characters/);
    expect((await vdash('link @a.oatc')).stderr).toBe('');
  });

  it('is refused if an included file is missing', async () => {
    const outcome = await sandbox({ 'a.deca': '#include "b.decah"' }).vdash('link @a.deca');
    expect(outcome).toEqual({
      status: 2,
      stdout: '',
      stderr: expect.stringMatching(/b\.decah.*--include-path/),
    });
  });
});
