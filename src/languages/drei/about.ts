import type { About } from '../language.ts';

export const about: About = {
  id: 'drei',
  name: 'Drei',
  extension: '.drei',
  order: 4,
  course: 'The object-oriented language of the compilation courses at EPFL and ÉNS Lyon.',
  examples: [
    {
      file: 'square.drei',
      title: 'A class and a call',
      verdict: 'ok',
      opens: { rule: 'CALL', line: 7 },
    },
    {
      file: 'scopes.drei',
      title: 'Statements pass a scope along',
      verdict: 'ok',
      opens: { rule: 'COMPOUND', line: 5 },
    },
    {
      file: 'fields.drei',
      title: 'Inherited fields come first',
      verdict: 'ok',
      opens: { rule: 'NEW', line: 8 },
    },
    {
      file: 'two-passes.drei',
      title: 'Two passes over the classes',
      verdict: 'ok',
      opens: { rule: 'NEW', line: 5 },
    },
    {
      file: 'override.drei',
      title: 'A safe override',
      verdict: 'ok',
      opens: { rule: 'forall', line: 10 },
    },
    { file: 'narrowing.drei', title: 'An override that narrows', verdict: 'type-error' },
    { file: 'siblings.drei', title: 'Siblings cannot be compared', verdict: 'type-error' },
    { file: 'declared-type.drei', title: 'The declared type counts', verdict: 'type-error' },
    { file: 'shadowing.drei', title: 'No shadowing', verdict: 'type-error' },
    {
      file: 'strings.drei',
      title: 'A string is a list',
      verdict: 'ok',
      opens: { rule: 'NEW', line: 9 },
    },
    {
      file: 'truth.drei',
      title: 'Truth values are integers',
      verdict: 'ok',
      opens: { rule: 'IF', line: 6 },
    },
  ],
  experiments: [
    {
      file: 'covariant-parameters.drei',
      amendments: 'covariant-parameters.rules',
      title: 'Covariant parameters',
      verdict: 'ok',
      opens: { rule: 'forall', line: 6 },
    },
  ],
};
