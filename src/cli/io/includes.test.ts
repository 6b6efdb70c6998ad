import { rmSync, symlinkSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { sandbox } from '../testing.ts';

const include = (name: string) => `#include "${name}"\n`;

describe('the include path', () => {
  it('comes after the includer’s folder, in the order given, and before the standard library', async () => {
    const copies = ['src', 'one', 'two'].map((folder) => `${folder}/Math.decah`);
    const files = Object.fromEntries(copies.map((name) => [name, '@']));
    const { vdash, path } = sandbox({ ...files, 'src/a.deca': include('Math.decah') });
    const line = 'check @src/a.deca -I @one --include-path @two';
    for (const copy of copies) {
      expect((await vdash(line)).stdout.replace('\\', '/').split(':')[0]).toBe(copy);
      rmSync(path(copy));
    }
    expect((await vdash(line)).status).toBe(0);
  });

  it('leads to files whose own includes stand beside them', async () => {
    const { vdash } = sandbox({
      'a.deca': `${include('b')}{ C c; }`,
      c: '@',
      'lib/b': include('c'),
      'lib/c': 'class C { }',
    });
    expect((await vdash('check @a.deca -I @lib')).status).toBe(0);
    expect((await vdash('derive @a.deca -I @lib')).status).toBe(0);
  });

  it('finds the program itself, under another spelling of its folder', async () => {
    const { vdash, path } = sandbox({ 'src/a.deca': include('b'), 'lib/b': include('a.deca') });
    symlinkSync(path('src'), path('alias'), 'junction');
    const { stdout } = await vdash('check @src/a.deca -I @lib -I @alias');
    expect(stdout).toContain('includes itself: a.deca → b → a.deca.');
  });
});

describe('an include that is not read', () => {
  it('is missing, in the command’s terms', async () => {
    const { status, stdout } = await sandbox({ 'a.deca': include('b') }).vdash('check @a.deca');
    expect([status, stdout.split('\n')[0]]).toEqual([
      2,
      'a.deca:1:1: The included file `b` is missing. Put it beside this file, or give its folder with --include-path.',
    ]);
  });

  it.each(['../out.oat', 'sub/in.oat', '..', 'a\0b'])('has the name %j', async (name) => {
    const { vdash } = sandbox({ 'out.oat': '', 'in/sub/in.oat': '', 'in/a.oat': include(name) });
    const { status, stdout } = await vdash('check @in/a.oat');
    expect([status, stdout]).toEqual([2, expect.stringContaining('is missing')]);
  });

  it('is a link into a folder that was not given, and the library does not stand in', async () => {
    const { vdash, path } = sandbox({ 'lib/mine': '', 'in/a.deca': `\n${include('Math.decah')}` });
    symlinkSync(path('lib/mine'), path('in/Math.decah'));
    expect(await vdash('check @in/a.deca')).toMatchObject({
      status: 2,
      stdout: expect.stringMatching(/a\.deca:2:1: .* It is a link into another folder\./),
    });
    expect((await vdash('check @in/a.deca -I @lib')).status).toBe(0);
  });
});

describe('the standard library', () => {
  const files = { 'a.deca': `${include('Math.decah')}{ Math m; }` };
  const note = 'a.deca: No `Math.decah` of yours was found, so Vdash used its own.\n';

  it('is mentioned when it stands in', async () => {
    const { vdash } = sandbox(files);
    expect((await vdash('check @a.deca')).stdout).toContain(note);
    expect(await vdash('derive @a.deca')).toMatchObject({ status: 0, stderr: note });
    const { stdout } = await vdash('check @a.deca --format json');
    expect(JSON.parse(stdout)).toMatchObject({ verdict: 'ok', bundled: ['Math.decah'] });
  });

  it('is not when the user has that file', async () => {
    const { vdash } = sandbox({ ...files, 'Math.decah': 'class Math { }' });
    expect((await vdash('check @a.deca')).stdout).toMatch(/^a\.deca: Well typed[^\n]*\n$/);
  });
});
