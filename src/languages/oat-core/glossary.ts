import type { Glossary } from '../glossaries.ts';

export const glossary: Glossary = [
  ['x, f', 'a variable and a function'],
  ['n, s, const', 'an integer constant, a string constant, and either'],
  [
    'bop, exp, decl, stmt, block',
    'a binary operator, an expression, a declaration, a statement and a block',
  ],
  ['assumed', 'the `assume` lines of the program'],
  ['t, rt', 'a type, and a return type, which may also be void'],
  ['(t₁,..,tᵢ) → rt', 'the type of a function, from its parameters to its result'],
  [
    'L, G',
    'the local context, which gives variables their types, and the global one, for functions',
  ],
  ['G₀ + assumed', 'the built-in functions, and those that the program assumes'],
  ['·', 'the empty context'],
  ['x : t ∈ L, x ∉ L', 'the context gives the name that type, or does not have the name'],
  ['G;L ⊢ exp : t', 'the expression has that type in the contexts'],
  [
    'G;L₁;rt ⊢ stmt ⇒ L₂',
    'the statement is well typed with that return type, and leaves the second local context',
  ],
];
