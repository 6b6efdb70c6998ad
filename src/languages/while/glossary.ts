import type { Glossary } from '../glossaries.ts';

export const glossary: Glossary = [
  ['x, p, n', 'a variable, a procedure and an integer constant'],
  ['e, S, t', 'an expression, a statement and a type'],
  ['opa, opb, oprel', 'an operator of arithmetic, `and` or `or`, and a comparison'],
  ['D_V, D_P', 'a list of declarations of variables, and one of procedures'],
  ['assumed', 'the `assume` lines of the program'],
  ['Γ, Γ_V', 'a context, which gives each variable its type'],
  [
    'Γ_P',
    'the procedures in scope. It maps each to the mark proc under static binding, and to its body under dynamic binding',
  ],
  ['ε, ∅', 'the empty list, and the empty context'],
  [
    'Γ ⊢ e : t',
    'the expression has that type in the context. A statement has no type, and is just well typed',
  ],
  ['Γ ⊢ D_V | Γ₁', 'the declarations turn the first context into the second'],
  ['Γ[x ↦ t]', 'the context with that binding, which replaces any other of the name'],
  ['∅[assumed]', 'the context of just the assumed variables'],
  ['x ∉ DV(D_V), p ∉ DP(D_P)', 'the list does not declare that name'],
  ['upd(Γ_P, D_P)', 'the context with each procedure of the list added, from left to right'],
  ['udef(D_P)', 'no name is declared twice in the list'],
];
