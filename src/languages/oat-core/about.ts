import type { About } from '../language.ts';

export const about: About = {
  id: 'oat-core',
  name: 'OAT Core',
  extension: '.oatc',
  order: 1,
  course:
    'The core of OAT, the language of the compilers course CIS 341 at the University of Pennsylvania.',
  examples: [
    {
      file: 'first.oatc',
      title: 'A first derivation',
      verdict: 'ok',
      opens: { rule: 'typ_bop', line: 5 },
    },
    { file: 'loop.oatc', title: 'A loop', verdict: 'ok', opens: { rule: 'typ_while', line: 5 } },
    {
      file: 'expression.oatc',
      title: 'An expression',
      verdict: 'ok',
      opens: { rule: 'typ_bop', line: 4 },
    },
    { file: 'calls.oatc', title: 'Calls', verdict: 'ok', opens: { rule: 'typ_ecall', line: 5 } },
    {
      file: 'blocks.oatc',
      title: 'Blocks and contexts',
      verdict: 'ok',
      opens: { rule: 'typ_stmts', line: 5 },
    },
    {
      file: 'assume.oatc',
      title: 'Assumed functions',
      verdict: 'ok',
      opens: { rule: 'typ_scall', line: 5 },
    },
    { file: 'mismatch.oatc', title: 'A string in a sum', verdict: 'type-error' },
    { file: 'scope.oatc', title: 'Out of scope', verdict: 'type-error' },
    { file: 'shadowing.oatc', title: 'No shadowing', verdict: 'type-error' },
    { file: 'void-calls.oatc', title: 'Calls and void', verdict: 'type-error' },
    { file: 'returns.oatc', title: 'No rule applies', verdict: 'type-error' },
  ],
  experiments: [
    {
      file: 'allow-shadowing.oatc',
      amendments: 'allow-shadowing.rules',
      title: 'Shadowing allowed',
      verdict: 'ok',
      opens: { rule: 'typ_decl', line: 5 },
    },
  ],
};
