import type { About } from '../language.ts';

export const about: About = {
  id: 'while',
  name: 'While',
  extension: '.while',
  order: 2,
  course: 'While with blocks and procedures, as taught in Grenoble.',
  examples: [
    { file: 'loop.while', title: 'A first loop', verdict: 'ok', opens: { rule: 'while', line: 5 } },
    { file: 'mistakes.while', title: 'Three separate mistakes', verdict: 'type-error' },
    {
      file: 'shadowing.while',
      title: 'An inner block hides a name',
      verdict: 'ok',
      opens: { rule: 'decl', line: 6 },
    },
    { file: 'scope.while', title: 'A variable ends with its block', verdict: 'type-error' },
    { file: 'twice.while', title: 'Declared twice', verdict: 'type-error' },
    {
      file: 'sequential.while',
      title: 'Only with sequential declarations',
      verdict: 'ok',
      opens: { rule: 'opa', line: 6 },
    },
    {
      file: 'collateral.while',
      title: 'Only with collateral declarations',
      verdict: 'ok',
      opens: { rule: 'decl', line: 8 },
      options: { declarations: 'collateral' },
    },
    {
      file: 'static.while',
      title: 'Only with static binding',
      verdict: 'ok',
      opens: { rule: 'proc', line: 6 },
    },
    {
      file: 'dynamic.while',
      title: 'Only with dynamic binding',
      verdict: 'ok',
      opens: { rule: 'call', line: 12 },
      options: { binding: 'dynamic' },
    },
    {
      file: 'four-settings.while',
      title: 'One setting of the four',
      verdict: 'type-error',
    },
    {
      file: 'uncalled.while',
      title: 'A body that is never checked',
      verdict: 'ok',
      opens: { rule: 'call', line: 8 },
      options: { binding: 'dynamic' },
    },
    {
      file: 'recursion.while',
      title: 'Recursion has no finite derivation',
      verdict: 'type-error',
      options: { binding: 'dynamic' },
    },
  ],
  experiments: [
    {
      file: 'static-recursion.while',
      amendments: 'static-recursion.rules',
      title: 'Recursion under static binding',
      verdict: 'ok',
      opens: { rule: 'call', line: 10 },
    },
  ],
};
