import type { About } from '../language.ts';

export const about: About = {
  id: 'oat-core',
  name: 'OAT Core',
  extension: '.oatc',
  order: 1,
  course:
    'The core of OAT, the language of the compilers course CIS 341 at the University of Pennsylvania.',
  examples: [
    { file: 'loop.oatc', title: 'A loop', verdict: 'ok' },
    { file: 'expression.oatc', title: 'An expression', verdict: 'ok' },
    { file: 'calls.oatc', title: 'Calls', verdict: 'ok' },
    { file: 'blocks.oatc', title: 'Blocks and contexts', verdict: 'ok' },
    { file: 'assume.oatc', title: 'Assumed functions', verdict: 'ok' },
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
    },
  ],
};
