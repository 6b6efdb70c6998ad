import type { About } from '../language.ts';

export const about: About = {
  id: 'oat',
  name: 'OAT',
  extension: '.oat',
  order: 3,
  course:
    'The object-oriented language of the compilers course CIS 341 at the University of Pennsylvania, in 2011.',
  examples: [
    {
      file: 'function.oat',
      title: 'A function in two passes',
      verdict: 'ok',
      opens: { rule: 'CALL_FUNC', line: 5 },
    },
    {
      file: 'subclass.oat',
      title: 'Subclasses and transitivity',
      verdict: 'ok',
      opens: { rule: 'SINIT_INTRO', line: 8 },
    },
    {
      file: 'inherited.oat',
      title: 'Finding an inherited field',
      verdict: 'ok',
      opens: { rule: 'P_PATH_FIELD', line: 13 },
    },
    {
      file: 'nullable.oat',
      title: 'Unwrapping with if?',
      verdict: 'ok',
      opens: { rule: 'STMT_IFNULL', line: 4 },
    },
    { file: 'maybe-null.oat', title: 'A null test is not enough', verdict: 'type-error' },
    {
      file: 'cast.oat',
      title: 'A checked downcast',
      verdict: 'ok',
      opens: { rule: 'STMT_CAST', line: 11 },
    },
    {
      file: 'join.oat',
      title: 'The join of an array',
      verdict: 'ok',
      opens: { rule: 'INIT_ARRAY', line: 7 },
    },
    { file: 'invariant.oat', title: 'Arrays are invariant', verdict: 'type-error' },
    {
      file: 'override.oat',
      title: 'A sound override',
      verdict: 'ok',
      opens: { rule: 'OR_FUNC', line: 11 },
    },
    { file: 'narrowed.oat', title: 'An unsound override', verdict: 'type-error' },
    { file: 'assignment.oat', title: 'Handout against compiler', verdict: 'type-error' },
    {
      file: 'include.oat',
      title: 'Including a file',
      verdict: 'ok',
      opens: { rule: 'CALL_PATH_METHOD', line: 8 },
      includes: ['counter.oat'],
    },
  ],
  experiments: [
    {
      file: 'covariant-arrays.oat',
      amendments: 'covariant-arrays.rules',
      title: 'Covariant arrays',
      verdict: 'ok',
      opens: { rule: 'SINIT_INTRO', line: 7 },
    },
  ],
};
