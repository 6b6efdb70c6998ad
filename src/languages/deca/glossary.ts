import type { Glossary } from '../glossaries.ts';

export const glossary: Glossary = [
  ['↓, ↑, →', 'in the course’s form, an inherited attribute, a synthesised one, and a production'],
  [
    '⊢, ⇒',
    'inherited attributes stand left of the turnstile, and synthesised ones after the colon or the arrow',
  ],
  ['⊢_1, ⊢_2, ⊢_3', 'a judgement of that pass: class names, members or bodies'],
  [
    '⊢_type, ⊢_main, ⊢_init, ⊢_body',
    'a judgement about the name of a type, the main block, an initialisation and a method body',
  ],
  [
    '⊢_rvalue, ⊢_cond, ⊢_print',
    'a judgement that an expression can be used as the given type, as a condition, or be printed',
  ],
  [
    '⊢_bin, ⊢_un, ⊢_lvalue, ⊢_field',
    'a judgement about a binary operator, a unary one, a place that can be assigned to, and a field',
  ],
  [
    '⊢_call, ⊢_method, ⊢_args',
    'a judgement about a call, the name of its method, and its arguments',
  ],
  [
    'program, main, bloc, method_body',
    'the program, its main block, variables followed by instructions, and the body of a method',
  ],
  [
    'decl_class, decl_field, decl_method, decl_param, decl_var',
    'the declaration of a class, a field, a method, a parameter and a variable',
  ],
  ['name, super, typename', 'a name, that of a superclass, and that of a type'],
  [
    'inst, init, expr, exprs',
    'an instruction, an optional initial value, an expression and a list of them',
  ],
  [
    'lvalue, method_call, op_bin, op_un',
    'a place that can be assigned to, a call, and a binary and a unary operator',
  ],
  [
    'printer, Print, Println',
    '`print`, `println`, `printx` or `printlnx`, those that stay on the line, and those that end it',
  ],
  [
    'n, r, s, bool, literal',
    'an integer, a float, a string and a boolean literal, and any of them or `null`',
  ],
  [
    'op, arith, order, equality, logic',
    'any operator, one of `+ - * /`, of `< <= > >=`, of `== !=`, and of `&& ||`',
  ],
  [
    'type, return, sig',
    'a type, the result type of the method in hand, and a list of the types of parameters',
  ],
  ['number, reference', 'int or float, and a class or the type of `null`'],
  ['type_class(class)', 'the type of the objects of a class'],
  [
    'class, class_field',
    'the class in hand, which is 0 in the main block, and the class that declares a field',
  ],
  ['visib', 'public or protected'],
  [
    'def',
    'a definition: a nature and a type. The natures are type, class(superclass, members), var, param, field(visibility, class) and method(signature)',
  ],
  [
    'env_types, env_types_predef',
    'the definitions of the names of types, and of void, boolean, int, float and Object alone',
  ],
  [
    'env_exp, env_exp_r',
    'the definitions of variables, parameters, fields and methods, and those gathered so far',
  ],
  [
    'env_exp_f, env_exp_m, env_exp_params',
    'the definitions of the fields of a class, of its methods, and of the parameters of a method',
  ],
  [
    'env_exp_super, env_exp_sup',
    'the definitions of the members of the superclass, and those outside the block',
  ],
  [
    '{}, {name ↦ def}, ε',
    'the empty environment, one with a single definition, and the empty list',
  ],
  ['⊕', 'both environments together. It fails if a name is in both'],
  ['/', 'looks in the left environment, and then in the right'],
  ['∀, ∧, ∨, ∈, ≠', 'for all, and, or, is among, and differs from'],
];
