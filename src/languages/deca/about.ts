import type { About } from '../language.ts';

export const about: About = {
  id: 'deca',
  name: 'Deca',
  extension: '.deca',
  order: 5,
  course: 'The language of the software engineering project at Ensimag, Grenoble INP.',
  examples: [
    {
      file: 'countdown.deca',
      title: 'A main block',
      verdict: 'ok',
      opens: { rule: '3.25', line: 5 },
    },
    { file: 'passes.deca', title: 'The three passes', verdict: 'ok', opens: { rule: 'program' } },
    {
      file: 'conversion.deca',
      title: 'Ints as floats',
      verdict: 'ok',
      opens: { rule: '3.28', line: 5 },
    },
    { file: 'subtyping.deca', title: 'Subtyping', verdict: 'ok', opens: { rule: '3.28', line: 7 } },
    {
      file: 'hiding.deca',
      title: 'Hidden names',
      verdict: 'ok',
      opens: { rule: '3.69', line: 10 },
    },
    {
      file: 'include.deca',
      title: 'An included file',
      verdict: 'ok',
      opens: { rule: '3.71', line: 6 },
      includes: ['point.decah'],
    },
    { file: 'method-value.deca', title: 'A method as a value', verdict: 'type-error' },
    { file: 'operators.deca', title: 'Mixed operands', verdict: 'type-error' },
    { file: 'protected.deca', title: 'Protected fields', verdict: 'type-error' },
    { file: 'override.deca', title: 'Overriding', verdict: 'type-error' },
    { file: 'casts.deca', title: 'A sideways cast', verdict: 'type-error' },
    { file: 'tiny-float.deca', title: 'A float that vanishes', verdict: 'syntax-error' },
  ],
};
