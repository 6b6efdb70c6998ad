// Mistakes in declarations of classes and members, and in reaching members.
import type { Cases } from '../../../testing/language.ts';

const CALLED = 'class A { int f; int m(int i, A a) { } } { A a;';

export const badClasses: Cases['rejected'] = {
  'a later superclass, whose members then raise nothing': [
    'class A extends ▸B { int m() { return f; } } class B { int f; } { B b = new A(); }',
    'No class `B` is declared before `A`. A superclass must come earlier in the file. [1.3]',
  ],
  'a class that extends itself': [
    'class A extends ▸A {} { Object o = new A(); }',
    '`A` cannot extend itself. [1.3]',
  ],
  'a superclass that is no class, and a mistake in the body': [
    'class A extends ▸int { int f = ▸true; }',
    [
      '`A` cannot extend `int`, which is not a class. [1.3]',
      '`true` has type boolean, but int is needed here. [3.28]',
    ],
  ],
  'a class declared twice, after which either will do': [
    'class A { int f; }\nclass ▸A { int g; } { A a; a.f = a.g; }',
    'The type `A` is already declared on line 1. [1.3]',
  ],
  'a class named like a built-in type': [
    'class ▸int {} { int i = 1; }',
    'The type `int` is already declared by the language itself. [1.3]',
  ],
  'a field and a method of one name': [
    'class A { int x() { }\nint ▸x; }',
    'Class `A` has both a field and a method called `x`. The other is declared on line 1. [2.3]',
  ],
  'a field declared twice': [
    'class A { int f; float ▸f; int m() { return f; } }',
    'Class A already has a field `f`, declared on line 1. [2.4]',
  ],
  'void fields, told once': [
    'class A { void ▸f, g; int m() { return f; } }',
    'The field `f` cannot have type void. [2.5]',
  ],
  'a field named equals': [
    'class A { int ▸equals; }',
    '`equals` is a method inherited from `Object`, so it cannot be declared again as a field. [2.5]',
  ],
  overloading: [
    'class A { void m() { m(); } void ▸m(int i) { m(1); } }',
    'This class already has a method `m`, declared on line 1. Deca has no overloading. [2.6]',
  ],
  'a method over an inherited field': [
    'class A { int f; } class B extends A { void ▸f() { } }',
    '`f` is a field inherited from `A`, so it cannot be declared again as a method. [2.7]',
  ],
  'an override with another parameter': [
    'class A { boolean ▸equals(A a) { } }',
    '`equals` overrides a method of `Object` that takes (Object), so it must take exactly that, not (A). [2.7]',
  ],
  'an override that adds a parameter': [
    'class A { void m() { } } class B extends A {} class C extends B { void ▸m(int i) { } }',
    '`m` overrides a method of `B` that has no parameters, so it can have none. [2.7]',
  ],
  'an override from float to int': [
    'class A { float m() { } } class B extends A { int ▸m() { } }',
    '`m` overrides a method of `A` that returns float, and int is not a subtype of float. [2.7]',
  ],
  'a void parameter': [
    'class A { void m(void ▸p) { p = 1; m(2); } }',
    'The parameter `p` cannot have type void. [2.9]',
  ],
  'an unknown type, which two passes meet': [
    'class A { ▸B m(▸C c) { return c; } }',
    ['There is no type or class called `B`. [0.2]', 'There is no type or class called `C`. [0.2]'],
  ],
  'mistakes in the order of the passes': [
    'class A { int f = ▸true; void ▸g; } class ▸Object {}',
    [
      'The type `Object` is already declared by the language itself. [1.3]',
      'The field `g` cannot have type void. [2.5]',
      '`true` has type boolean, but int is needed here. [3.28]',
    ],
  ],
  'a parameter declared twice': [
    'class A { void m(int p, float ▸p) { } }',
    'This method already has a parameter called `p`. [3.12]',
  ],
  'an unknown member': [
    `${CALLED} a.▸g = a.▸n(1); }`,
    [
      'Class A has no field or method called `g`. [0.1]',
      'Class A has no field or method called `n`. [0.1]',
    ],
  ],
  'a field of null': [
    '{ ▸null.f; }',
    'Only an object has fields, and `null` has type null. [3.65]',
  ],
  'a float without digits after its point': [
    '{ float x = ▸1.f; }',
    'This asks the int `1` for a field `f`. A float has digits on both sides of its point. [3.65]',
  ],
  'a protected field in the main block': [
    'class A { protected int f; } { new A().▸f; }',
    '`f` is a protected field of A, so the main block cannot use it. [3.66]',
  ],
  'a protected field through the parent': [
    'class A { protected int f; } class B extends A { int m(A a) { return a.▸f; } }',
    '`f` is a protected field of A. Code in B may reach it only through B or a subclass, and `a` has type A. [3.66]',
  ],
  'a protected field of a subclass': [
    'class A { int m(B b) { return b.▸f; } } class B extends A { protected int f; }',
    '`f` is a protected field of B, and A is not a subclass of B. [3.66]',
  ],
  'a protected field of a stranger, which fails both tests': [
    'class A { protected int f; } class B { int m(A a) { return a.▸f; } }',
    '`f` is a protected field of A, and B is not a subclass of A. [3.66]',
  ],
  'a method as a value': [
    'class A { int m() { println(▸m); } }',
    '`m` is a method, not a variable, a parameter or a field. A call needs parentheses.',
  ],
  'a method selected as a field': [
    `${CALLED} a.▸m; }`,
    '`m` is a method of A, not a field. A call needs parentheses. [3.70]',
  ],
  'a call on an int': [
    '{ int i; ▸i.m(); }',
    'Only an object has methods, and `i` has type int. [3.71]',
  ],
  'a field called': [
    `${CALLED} a.▸f(); }`,
    '`f` is a field of A, not a method, so it cannot be called. [3.72]',
  ],
  'too many arguments': [
    `${CALLED} a.m(1, a, ▸2, 3); }`,
    'Too many arguments: `m` takes 2 arguments, but this call has 4 arguments. [3.73]',
  ],
  'a mistake inside a spare argument': [
    `${CALLED} a.m(1, a, ▸2, ▸lost); }`,
    [
      '`lost` is not declared here. [0.1]',
      'Too many arguments: `m` takes 2 arguments, but this call has 4 arguments. [3.73]',
    ],
  ],
  'too few arguments': [
    `${CALLED} a.▸m(1); }`,
    'Too few arguments: `m` takes 2 arguments, but this call has 1 argument. [3.74]',
  ],
  'two wrong arguments': [
    `${CALLED} a.m(▸null, ▸1); }`,
    [
      '`null` has type null, but int is needed here. [3.28]',
      '`1` has type int, but A is needed here. [3.28]',
    ],
  ],
};
