import { describe, expect, it } from 'vitest';
import { derive } from '../index.ts';

const rootAt = async (program, line, column) =>
  (await derive(program, { at: { line, column } })).nodes[0];

describe('the sub-derivation about a place', () => {
  const source = [
    'int a = 1; // a comment',
    'while (a == 1) {',
    '  a = a + 2; a = 3;',
    '}',
    'return a;',
  ].join('\n');

  it.each([
    ['a statement', 1, undefined, 'typ_sdecl'],
    ['a statement that goes on below', 2, undefined, 'typ_while'],
    ['two statements', 3, undefined, 'typ_stmts'],
    ['a closing brace', 4, undefined, 'typ_block'],
    ['a variable', 3, 7, 'typ_var'],
    ['a sum', 3, 8, 'typ_bop'],
  ])('is found for %s', async (_, line, column, rule) => {
    expect((await rootAt({ language: 'oat-core', source }, line, column)).rule).toBe(rule);
  });

  it('is from the last pass, unless an earlier one fails', async () => {
    const at = (field) => rootAt({ language: 'deca', source: `class A {\n${field}\n}` }, 2);
    expect((await at('int x = 1;')).text).toContain('⊢₃');
    expect((await at('void x;')).text).toContain('⊢₂');
  });
});
