import { describe, expect, it } from 'vitest';
import { languages } from '../../languages/index.ts';
import source from '../../languages/oat-core/typing.rules?raw';
import { sandbox } from '../testing.ts';

const listed = async (line) => JSON.parse((await sandbox().vdash(`${line} --format json`)).stdout);

describe('vdash rules', () => {
  it('draws inference rules under their sections', async () => {
    const { status, stdout } = await sandbox().vdash('rules oat-core');
    expect(status).toBe(0);
    expect(stdout).toContain('\n## Statements\n');
    expect(stdout).toContain(
      [
        'x : t ∈ L     G;L ⊢ exp : t',
        '─────────────────────────── typ_assn',
        '   G;L;rt ⊢ x = exp; ⇒ L',
      ].join('\n'),
    );
  });

  it('explains the symbols first', async () => {
    const { stdout } = await sandbox().vdash('rules oat');
    expect(stdout).toMatch(/## Notation\n[^#]*\nlc\n {2}a left-hand side or a call/);
  });

  it('gives each production in the course’s form too', async () => {
    const { stdout } = await sandbox().vdash('rules deca');
    expect(stdout.match(/In the course’s form:/g)).toHaveLength(88);
    expect(stdout).toContain('  literal ↑int → IntLiteral\n');
  });

  it('lists them as JSON', async () => {
    const rules = await listed('rules oat-core');
    // The handout's twenty, and one for `==`.
    expect(rules).toHaveLength(21);
    expect(rules.find(({ name }) => name === 'typ_assn')).toEqual({
      name: 'typ_assn',
      section: 'Statements',
      premises: ['x : t ∈ L', 'G;L ⊢ exp : t'],
      conclusion: 'G;L;rt ⊢ x = exp; ⇒ L',
      explanation: expect.stringContaining('exp has that same type'),
    });
  });

  it('swaps rules with an option', async () => {
    const rules = await listed('rules oat-core --option returns=void');
    expect(rules.filter(({ only }) => only)).toMatchObject([
      { name: 'typ_prog', only: { returns: 'void' } },
    ]);
  });

  it('lists the rules for each value of an inferred option', async () => {
    const values = (await listed('rules while')).flatMap(({ only }) => only?.procedures ?? []);
    expect(new Set(values)).toEqual(new Set(['with', 'without']));
  });

  it.each(languages)('prints a source for $id that --rules reads back', async ({ id }) => {
    const { stdout } = await sandbox().vdash(`rules ${id} --format source`);
    const { vdash } = sandbox({ copy: stdout });
    expect(await vdash(`rules ${id} --rules @copy`)).toEqual(await vdash(`rules ${id}`));
  });
});

describe('--rules', () => {
  const check = (rules) =>
    sandbox({ 'a.oatc': 'return "a" * "b";', 'my.rules': rules }).vdash(
      'check @a.oatc --rules @my.rules',
    );
  const lineOf = (text) => source.slice(0, source.indexOf(text)).split('\n').length;

  it('changes the verdict', async () => {
    expect((await check(source)).status).toBe(1);
    const edited = source.replace('⊢ * : (int, int)', '⊢ * : (string, string)');
    expect((await check(edited)).status).toBe(0);
  });

  it('reports each fault with its line', async () => {
    const { status, stdout, stderr } = await check(
      source.replace('⊢ n : int', '⊢ n : : int').replace('⊢ s : string', '⊢ s string'),
    );
    expect([status, stdout]).toEqual([2, '']);
    expect(stderr.match(/^\S+/gm)).toEqual([
      `my.rules:${lineOf('⊢ n : int')}:`,
      `my.rules:${lineOf('⊢ s : string')}:`,
    ]);
  });

  it('warns of a message whose premise is gone, and checks all the same', async () => {
    const { status, stderr } = await check(source.replace(/ {3,}x ∉ L\b/, ''));
    expect(status).toBe(1);
    expect(stderr).toMatch(/^(my\.rules:\d+: warning: .*\n)+$/);
  });

  it('reports a function that the language lacks', async () => {
    expect(await check(source.replace('absent(L, x)', 'away(L, x)'))).toMatchObject({
      status: 2,
      stderr: `my.rules:${lineOf('absent(L, x)')}: There is no function called away.\n`,
    });
  });
});
