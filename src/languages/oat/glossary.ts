import type { Glossary } from '../glossaries.ts';

export const glossary: Glossary = [
  ['id, cid', 'the name of a variable, function, field or method, and the name of a class'],
  ['n, b, cstr, const', 'an integer, a boolean and a string constant, and any of them or `null`'],
  [
    'exp, init, unop, binop',
    'an expression, an initialiser, which may also be an array in braces, and the operators',
  ],
  ['lhs, path, call', 'a left-hand side, a selection of a member, and a call'],
  ['lc', 'a left-hand side or a call. The handout writes lhs_or_call'],
  ['stmt, block, prog', 'a statement, a block, and the declarations of a program'],
  [
    'vdecl, fdecl, cdecl, ctor',
    'the declaration of a variable, a function, a class and a constructor',
  ],
  [
    'vdecls, fdecls, fields, args, cinits',
    'lists of variables, methods, fields, parameters and field initialisers',
  ],
  [
    'exp_opt, stmt_opt, typ_opt, ftyp_opt',
    'None, or Some expression, statement, type or function type',
  ],
  ['ext', 'the parent of a class: None, or <: and its name. The handout writes cid_ext'],
  [
    'o',
    'the class that `this` belongs to: Some class, or None where there is no `this`. The handout writes cid_opt',
  ],
  ['typ, ref, rtyp', 'a type, a reference type (string, a class or an array), and a type or unit'],
  ['ftyp, (typⱼ) → rtyp', 'the type of a function or a method'],
  ['bot, ref?', 'the type of `null`, and a reference that may be null'],
  ['Σ, Σ₀', 'the signatures of the classes, and that of Object alone'],
  [
    'cid ext {Φ; typⱼ; Θ}',
    'a signature: the class, its parent, its fields, the parameters of its constructor, and its methods',
  ],
  ['Φ, Θ', 'the types of the fields, and of the methods, that one class declares'],
  ['Δ, Δ₀', 'the types of the functions of the program, and of the built-in ones'],
  ['γ, Γ', 'one scope of variables, and a stack of scopes with the innermost last'],
  ['·, ε', 'the empty context, and the empty list'],
  [
    'expⱼ, stmtₖ, typₘ',
    'sequences. A premise about sequences holds for each element, and their lengths must agree',
  ],
  ['∈, ∉', 'the context has that entry, or does not have the name'],
  ['<:', 'is a subtype of. After an expression, has a subtype of'],
  ['⊢, ⊢_r, ⊢_c', 'a judgement, one about reference types, and one about classes'],
  ['⊢_p, ⊢_l, ⊢_i', 'a judgement about a path, a left-hand side or call, and an initialiser'],
  ['hasField, hasMethod', 'look for a member in a class, and then in its ancestors'],
  ['∨(typⱼ)', 'the join, which is the least common supertype'],
];
