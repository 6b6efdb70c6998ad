import type { Cases } from '../../../testing/language.ts';
import { COURSE, PETS } from './shared.ts';

export const badClasses: Cases['rejected'] = {
  'a class declared twice': [
    'class K { int a; new ()() { this.a = 1; } }; class ▸K { new (int b)() {} };',
    'There is already a class `K`, declared on line 1. [GENSD_CDECL]',
  ],
  'Object declared again': [
    'class ▸Object { new ()() {} };',
    'There is already a class `Object`, declared by the language itself. [GENSD_CDECL_OBJECT]',
    COURSE,
  ],
  'a parent that comes later, once': [
    'class L <: ▸K { new ()(1) { this.n = 1; super.m(); } }; class K { int n; new (int n)() {} unit m() { return; } }; K k = new L();',
    'No class `K` is declared before `L`. A parent must come before its child. [GENSD_CDECL]',
  ],
  'a class that extends itself': [
    'class K <: ▸K { new ()() {} };',
    '`K` cannot be its own parent. [GENSD_CDECL]',
  ],
  'two classes that extend each other': [
    'class K <: ▸L { new ()() {} }; class L <: K { new ()() {} }; Object o = new L();',
    'No class `L` is declared before `K`. A parent must come before its child. [GENSD_CDECL]',
  ],
  'a field declared twice': [
    'class K { int a; bool ▸a; new ()() { this.a = 1; } };',
    'This class already has a field `a`, declared on line 1. [GENF_BASE]',
  ],
  'a field declared twice in a subclass': [
    PETS + 'class K <: Pet { int a; int ▸a; new ()() {} };',
    'This class already has a field `a`, declared on line 4. [GENF_INHERITANCE]',
  ],
  'an inherited field declared again': [
    PETS + 'class K <: Cat { int ▸age; new ()() {} };',
    'This class inherits a field `age` from `Cat`, and cannot declare it again. [GENF_INHERITANCE]',
  ],
  'a field of an unknown class, once': [
    'class Node { ▸Nod? next; new (Node? n)() this.next = n; { this.next = n; } };',
    'There is no class `Nod`. [REF_CLASS]',
  ],
  'a function and a procedure named like fields': [
    'class K { int a; int b; new ()() { this.b(); } int ▸a() { return this.a(); } unit ▸b() { return; } };',
    [
      'This class already has a field `a`, declared on line 1. [GENM_TYP]',
      'This class already has a field `b`, declared on line 1. [GENM_UNIT]',
    ],
  ],
  'methods declared twice': [
    'class K { new ()() { this.m(1); } int m() { return 1; } int ▸m(int a) { return a; } unit ▸m() { return; } };',
    [
      'This class already has a member `m`, declared on line 1. OAT has no overloading. [GENM_TYP]',
      'This class already has a member `m`, declared on line 1. OAT has no overloading. [GENM_UNIT]',
    ],
  ],
  'a missing member of this': [
    'class K { new ()() { this.▸n = 1; } };',
    'Class `K` has no field or method `n`. [P_THIS_FIELD]',
  ],
  'a field named like an inherited method, where it is used': [
    PETS + 'class K <: Pet { int eat; new (K k)() { this.▸eat = k.▸eat; } };',
    [
      'In class `K`, `eat` is both a field and a method, so neither can be used. [P_THIS_FIELD]',
      'In class `K`, `eat` is both a field and a method, so neither can be used. [P_PATH_FIELD]',
    ],
  ],
  'super in a class with no parent': [
    'class K { new ()() { string s = ▸super.get_name(); } };',
    '`K` has no parent, so there is no `super` to call `get_name` on. [CALL_SUPER_METHOD]',
  ],
  'super with no such method, or the wrong arguments': [
    PETS + 'class K <: Pet { new ()() { super.▸purr(); ▸super.eat(); super.eat(▸true); } };',
    [
      '`Pet`, the parent of `K`, has no method `purr`. [CALL_SUPER_METHOD]',
      '`eat` takes 1 argument, but this call has no arguments. [CALL_SUPER_METHOD]',
      '`eat` needs int for this argument, but `true` has type bool. [EXPSUB_INTRO]',
    ],
  ],
  'arguments for no parent': [
    'class K { new ()(▸1) {} };',
    '`K` has no parent, so there is no constructor to pass these arguments to. [CTOR_INHERITANCE]',
  ],
  'no arguments for a parent that needs them': [
    PETS + 'class K <: Dog { ▸new ()() {} };',
    'The constructor of the parent `Dog` takes 1 argument, but is given no arguments. They go in the second pair of parentheses. [CTOR_INHERITANCE]',
  ],
  'the wrong arguments for the parent': [
    PETS + 'class K <: Dog { new ()(▸true) {} };',
    'The constructor of the parent `Dog` needs int for this argument, but `true` has type bool. [EXPSUB_INTRO]',
  ],
  'this in the arguments for the parent': [
    PETS + 'class K <: Dog { new ()(▸this.age) {} };',
    'There is no `this` here. It exists only in methods and in the body of a constructor. [P_THIS_FIELD]',
  ],
  'this in a field initialiser': [
    'class K { K? me; new ()() this.me = ▸this; {} };',
    'There is no `this` here. It exists only in methods and in the body of a constructor. [EXP_THIS]',
  ],
  'a field initialiser of the wrong type': [
    'class K { int n; new ()() this.n = ▸true; {} };',
    '`n` is declared as int, but its initial value `true` has type bool. [SINIT_INTRO]',
  ],
  'an initialiser for an inherited field': [
    PETS + 'class K <: Pet { new ()() this.▸age = 1; {} };',
    '`K` declares no field `age`. A constructor initialises only the fields of its own class. [CINITS_CONS]',
  ],
  'an initialiser for no field': [
    'class K { new ()() this.▸n = 1 + ▸true; {} };',
    [
      '`K` has no field `n` to initialise. [CINITS_CONS]',
      '`+` needs int, but `true` has type bool. [EXPSUB_INTRO]',
    ],
    COURSE,
  ],
  'an override that gains a result': [
    PETS + 'class K <: Pet { new ()() {} ▸int eat(int n) { return n; } };',
    '`eat` returns unit in `Pet`, so it cannot return int here. [OR_FUNC]',
  ],
  'an override that loses its result': [
    PETS + 'class K <: Pet { new ()() {} unit ▸mate(Pet p) { return; } };',
    '`mate` returns a value in `Pet`, so it cannot return unit here. [OR_PROC]',
  ],
  'overrides with other numbers of parameters': [
    PETS + 'class K <: Pet { new ()() {} unit ▸eat() { return; } Pet ▸mate() { return this; } };',
    [
      '`eat` takes 1 parameter in `Pet`, but no parameters here. [OR_PROC]',
      '`mate` takes 1 parameter in `Pet`, but no parameters here. [OR_FUNC]',
    ],
  ],
  'an override that takes less and promises less': [
    PETS + 'class K <: Pet { new ()() {} ▸Pet? mate(▸Cat c) { return c; } };',
    [
      'Parameter 1 of `mate` has type Pet in `Pet`. An override must take that type or a supertype, not Cat. [OR_FUNC]',
      '`mate` returns Pet in `Pet`. An override must return that type or a subtype, not Pet?. [OR_FUNC]',
    ],
  ],
  'a procedure overridden with another parameter': [
    PETS + 'class K <: Pet { new ()() {} unit eat(▸bool b) { return; } };',
    'Parameter 1 of `eat` has type int in `Pet`. An override must take that type or a supertype, not bool. [OR_PROC]',
  ],
  'a bad override of Object’s method, under the course’s rules': [
    'class K { new ()() {} ▸int get_name() { return 1; } };',
    '`get_name` returns string in `Object`. An override must return that type or a subtype, not int. [OR_FUNC]',
    COURSE,
  ],
};
