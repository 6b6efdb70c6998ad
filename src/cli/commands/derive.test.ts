import { linkSync, readFileSync, symlinkSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { sandbox } from '../testing.ts';

const files = {
  'good.oatc': 'int a = 1;\nreturn a;\n',
  'bad.oatc': 'return b;\n',
  'broken.oatc': 'return',
};
const sum = (terms) => `return 1${' + 1'.repeat(terms)};`;

describe('vdash derive', () => {
  it('prints an outline, root first, and then the contexts', async () => {
    expect(await sandbox(files).vdash('derive @good.oatc --at 2')).toEqual({
      status: 0,
      stdout: expect.stringContaining(
        [
          '  G₀;L₁;int ⊢ return a; ⇒ L₁   [typ_retT]',
          '  │ G₀;L₁ ⊢ a : int   [typ_var]',
          '  │ │ a : int ∈ L₁',
          '',
          'where',
          '',
        ].join('\n'),
      ),
      stderr: '',
    });
  });

  describe('with --brief', () => {
    const program = { 'a.deca': '{ int n = 1;\n  float f = n; }' };
    const derive = async (flags) =>
      (await sandbox(program).vdash(`derive @a.deca --at 2 ${flags}`)).stdout;

    it('leaves out the contexts that stay the same, and says so', async () => {
      const lines = (await derive('--brief --depth 3')).split('\n');
      expect(lines.slice(0, 6)).toEqual([
        '  E₁ ⊢ float f = n; ⇒ E₂   [3.17]',
        '  │ ⊢_type float : float   [0.2]',
        '  │ float ⊢_init = n   [3.8]',
        '  │ │ float ⊢_rvalue n   [3.28]   (6 more above)',
        '',
        'Left out: T₀, E₁, the class (none) and an empty context, which stay the same, and 3 routine conditions.',
      ]);
      expect(lines).toContainEqual(expect.stringMatching(/^ {2}T₀ = /));
    });

    it('lists the same nodes in JSON, and marks the routine ones', async () => {
      const [brief, full] = [
        JSON.parse(await derive('--brief --format json')),
        JSON.parse(await derive('--format json')),
      ];
      const shapeOf = ({ nodes }) =>
        nodes.map(({ rule, status, premises }) => [rule, status, premises]);
      expect(shapeOf(brief)).toEqual(shapeOf(full));
      expect(brief.nodes.filter(({ routine }) => routine).map(({ text }) => text)).toContain(
        'float ≠ void',
      );
      expect([brief.leftOut, full.leftOut]).toEqual([
        expect.stringMatching(/^Left out: T₀/),
        undefined,
      ]);
    });

    it.each(['ebproof', 'bussproofs', 'beamer', 'typst', 'svg', 'unicode'])(
      'says so in %s too',
      async (format) => {
        expect(await derive(`--brief --format ${format}`)).toMatch(/Left.out/);
        expect(await derive(`--format ${format}`)).not.toMatch(/Left.out/);
      },
    );
  });

  it.each([
    ['b.decah', 'the included file'],
    ['mine.rules', 'the rules file'],
  ])('does not write over %s, which it has read', async (name, what) => {
    const inputs = {
      'a.deca': '#include "b.decah"',
      'b.decah': 'class B {}',
      'mine.rules': (await sandbox().vdash('rules deca --format source')).stdout,
    };
    const { vdash, path } = sandbox(inputs);
    expect(await vdash(`derive @a.deca --rules @mine.rules --output @${name}`)).toMatchObject({
      status: 2,
      stderr: `vdash: --output would overwrite ${what} ${name}.\n`,
    });
    expect(readFileSync(path(name), 'utf8')).toBe(inputs[name]);
  });

  it.each([
    ['a hard link', linkSync],
    ['a symbolic link', symlinkSync],
  ])('does not write over an input through %s', async (_, link) => {
    const inputs = {
      'a.deca': '#include "b.decah"\n#include "c.decah"',
      'b.decah': 'class B {}',
      'lib/c.decah': 'class C {}',
      mine: (await sandbox().vdash('rules deca --format source')).stdout,
    };
    const { vdash, path } = sandbox(inputs);
    for (const [name, text] of Object.entries(inputs)) {
      link(path(name), path(`${name}.out`));
      const outcome = await vdash(`derive @a.deca -I @lib --rules @mine --output @${name}.out`);
      expect(outcome).toMatchObject({ status: 2, stderr: expect.stringContaining('overwrite') });
      expect(readFileSync(path(name), 'utf8')).toBe(text);
    }
  });

  it('does not write over an include that a syntax error kept it from reading', async () => {
    const inputs = { 'a.deca': '@ #include "lost" #include "b"', b: '#include "c"', c: '// mine' };
    const { vdash, path } = sandbox(inputs);
    expect((await vdash('derive @a.deca --output @c')).stderr).toContain('would overwrite');
    expect(readFileSync(path('c'), 'utf8')).toBe(inputs.c);
  });

  it('writes over any other file, even a copy of the program', async () => {
    const { vdash, path } = sandbox({ ...files, copy: files['good.oatc'] });
    expect((await vdash('derive @good.oatc --output @copy')).status).toBe(0);
    expect(readFileSync(path('copy'), 'utf8')).toBe((await vdash('derive @good.oatc')).stdout);
  });

  it('prints the partial derivation of an ill-typed program, and its errors apart', async () => {
    const { status, stdout, stderr } = await sandbox(files).vdash('derive @bad.oatc');
    expect(status).toBe(1);
    expect(stdout).toMatch(/^! ⊢ .*\[typ_prog\]\n/);
    expect(stdout).toMatch(/^✗ .*\[typ_var\] {3}failed\n.*↳ `b` is not declared/m);
    expect(stderr).toMatch(/^bad\.oatc:1:8: /);
  });

  it('prints JSON whose nodes are a tree in pre-order', async () => {
    const { stdout } = await sandbox(files).vdash('derive @good.oatc --format json');
    const { nodes, contexts, ...head } = JSON.parse(stdout);
    const visit = (index) => [index, ...nodes[index].premises.flatMap(visit)];
    expect(head).toEqual({ format: 1, language: 'oat-core', verdict: 'ok' });
    expect(visit(0)).toEqual([...nodes.keys()]);
    expect(nodes[0]).toMatchObject({ rule: 'typ_prog', status: 'ok', span: { line: 1 } });
    expect(nodes.at(-1)).toMatchObject({ rule: null, text: 'a : int ∈ L₁' });
    expect(contexts).toContainEqual({ name: 'L₁', text: expect.stringMatching(/a: ?int$/) });
  });

  it('has no nodes after a syntax error', async () => {
    const { vdash } = sandbox(files);
    const { status, stdout, stderr } = await vdash('derive @broken.oatc --format json');
    expect(status).toBe(1);
    expect(JSON.parse(stdout)).toMatchObject({ verdict: 'syntax-error', nodes: [] });
    expect(stderr).toMatch(/^broken\.oatc:1:/);
    expect((await vdash('derive @broken.oatc')).stdout).toBe('');
  });

  it('cuts at a depth, and says how much it left out', async () => {
    const { stdout } = await sandbox(files).vdash('derive @good.oatc --at 2:8 --depth 1');
    expect(stdout).toMatch(/^ {2}G₀;L₁ ⊢ a : int {3}\[typ_var\] {3}\(1 more above\)\n\nwhere/);
  });

  it('writes to a file', async () => {
    const { vdash, path } = sandbox(files);
    const written = await vdash('derive @good.oatc --standalone --output @out.txt');
    expect(written).toEqual({ status: 0, stdout: '', stderr: '' });
    expect(readFileSync(path('out.txt'), 'utf8')).toBe((await vdash('derive @good.oatc')).stdout);
  });

  it.each(['text', 'json'])('prints %s of a size linear in the depth', async (format) => {
    const { vdash } = sandbox({ 'short.oatc': sum(150), 'long.oatc': sum(1500) });
    const short = await vdash(`derive @short.oatc --format ${format}`);
    const long = await vdash(`derive @long.oatc --format ${format}`);
    expect(long.status).toBe(0);
    expect(long.stdout.length / short.stdout.length).toBeLessThan(11);
  });

  it('finds a place 26,000 levels up', async () => {
    const { vdash } = sandbox({ 'deep.oatc': sum(26_000) });
    const { status, stdout } = await vdash('derive @deep.oatc --at 1:10');
    expect(status).toBe(0);
    expect(stdout).toContain('⊢ + : (int, int) → int');
  });
});
