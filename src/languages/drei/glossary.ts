import type { Glossary } from '../glossaries.ts';

export const glossary: Glossary = [
  ['a, b, c', 'names of classes, fields, methods or variables'],
  ['s', 'a superclass: a name, or none'],
  ['D, d, S', 'a class, a member of a class, and a statement'],
  ['t, u, n', 'two expressions, and an integer'],
  [
    'unop, binop',
    'a unary and a binary operator. Programs write `==`, `!=` and `&&` for =, ≠ and ∧',
  ],
  ['T, U', 'types: a class, Int, or None for a method without a result'],
  [
    'ā, ε',
    'a sequence, and the empty sequence or scope. A premise about sequences holds for each element',
  ],
  ['Γ_c, Γ_f, Γ_m, Γ_v', 'the scopes of classes, fields, methods and variables'],
  ['a ↦ Var(T) ∈ Γ_v', 'the scope has that entry for the name'],
  [
    'Class(ā|Γ_f|Γ_m)',
    'the entry of a class: its parents from itself upwards, its fields and its methods',
  ],
  ['Field(T), Var(T)', 'the entry of a field or a variable, with its type'],
  ['Meth(T̄|T)', 'the entry of a method: the types of its parameters, and of its result'],
  [
    'fields(d̄), methods(d̄), params(ā, T̄)',
    'the scope of those declarations, which must not repeat a name',
  ],
  [
    '⊎, +',
    'two scopes together. The first operation fails if a name is in both, and the second keeps the later entry',
  ],
  ['Γ_c ⊢ T ⋄', 'what stands before the diamond is well formed'],
  ['Γ_c ⊢ T <: U', 'the first type is a subtype of the second'],
  ['Γ_c; Γ_v ⊢ S ⇒ Γ_v′', 'the statement is well typed, and leaves the last scope'],
  ['∀, ∧, ∨, ⟹, ∉', 'for all, and, or, implies, and is not among'],
];
