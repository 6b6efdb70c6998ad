// Mistakes in variables, instructions and expressions.
import type { Cases } from '../../../testing/language.ts';

const NO_THIS =
  'The main block has no `this`. Fields and methods need an object there, as in `a.m()`. [3.43]';

export const badBodies: Cases['rejected'] = {
  'a variable in its own initialiser': ['{ int x = ▸x; }', '`x` is not declared here. [0.1]'],
  'casts that read as subtractions': [
    '{ (▸int) -1.5; (▸float) -1; }',
    ['int', 'float'].map(
      (type) =>
        `\`${type}\` is a type, not a variable. A cast needs both pairs of parentheses, as in \`(${type})(-x)\`. [0.1]`,
    ),
  ],
  'an undeclared name deep in an expression': [
    '{ if (!(-(▸y + 1) * 2 < 3)) { } }',
    '`y` is not declared here. [0.1]',
  ],
  'an unknown type, whose variables raise nothing': [
    '{ ▸T s, t; s = 1; t.m(s); }',
    'There is no type or class called `T`. [0.2]',
  ],
  'string as a type': [
    '{ ▸string s = "a"; }',
    '`string` is not the name of a type. Strings exist only as literals to print. [0.2]',
  ],
  'void variables, told once': [
    '{ void ▸x = 1, y; x = y; }',
    'The variable `x` cannot have type void. [3.17]',
  ],
  'a variable that repeats a parameter': [
    'class A { void m(int p) {\nboolean ▸p; p = 1; p = true; } }',
    '`p` is already declared on line 1, as a variable or parameter of this block. [3.17]',
  ],
  'a return in the main block': ['{ ▸return 1; }', 'The main block cannot `return`. [3.24]'],
  'a void value returned from a void method': [
    'class A { void m() { ▸return m(); } }',
    'This method is void, so it cannot return a value. [3.24]',
  ],
  'a float for an int': [
    '{ int i = ▸1.0; }',
    '`1.0` has type float, but int is needed here. Only a cast, `(int)(…)`, turns a float into an int. [3.28]',
  ],
  'a parent for its subclass': [
    'class A {} { A a = ▸new Object(); }',
    '`new Object()` has type Object, but A is needed here, and Object is not a subclass of A. [3.28]',
  ],
  'a literal for the class string': [
    'class string {} { string s = ▸"a"; }',
    '`"a"` is a string literal, and the class `string` has nothing to do with those. [3.28]',
  ],
  'a wrong initial value, which still declares its name': [
    '{ int i = ▸true; i = i + 1; }',
    '`true` has type boolean, but int is needed here. [3.28]',
  ],
  'a wrong condition, and a mistake in each branch': [
    '{ if (▸1) { ▸x; } else { ▸y; } }',
    [
      'A condition must have type boolean, but `1` has type int. [3.29]',
      '`x` is not declared here. [0.1]',
      '`y` is not declared here. [0.1]',
    ],
  ],
  'a boolean and an object printed': [
    '{ Object o; print(▸true, 1, ▸o); }',
    [
      '`true` has type boolean, and only an int, a float or a string can be printed. [3.31]',
      '`o` is an object of class Object, and only an int, a float or a string literal can be printed. [3.31]',
    ],
  ],
  'a remainder of floats': [
    '{ 1 ▸% 2.0; }',
    '`%` needs two ints, but `1` has type int and `2.0` has type float. [3.33]',
  ],
  'logic on ints': [
    '{ 1 ▸&& true; }',
    '`&&` needs two booleans, but `1` has type int and `true` has type boolean. [3.33]',
  ],
  'strings compared': [
    '{ "a" ▸== "a"; }',
    '`==` compares two numbers, two booleans or two objects, but `"a"` has type string and `"a"` has type string. [3.33]',
  ],
  'a chain of comparisons': [
    '{ int i = 1 < 2 ▸< 3; }',
    '`<` needs two numbers, but `1 < 2` has type boolean and `3` has type int. [3.33]',
  ],
  'prefix operators swapped': [
    '{ ▸!1; ▸-true; }',
    [
      '`!` needs a boolean, but `1` has type int. [3.37]',
      '`-` needs an int or a float, but `true` has type boolean. [3.37]',
    ],
  ],
  'a cast between siblings': [
    'class A {} class B {} { A a; (▸B)(a); }',
    '`a` has type A, which cannot be cast to B: neither class is a subclass of the other. [3.39]',
  ],
  'a boolean cast to a number': [
    '{ int i = (▸int)(true); }',
    '`true` has type boolean, which cannot be cast to int. [3.39]',
  ],
  'void cast to itself': [
    'class A { void m() { (▸void)(this.m()); } }',
    '`this.m()` has type void, which cannot be cast to void. [3.39]',
  ],
  'instanceof without classes': [
    '{ null instanceof ▸int; ▸1 instanceof Object; }',
    [
      '`instanceof` needs a class on its right, and int is not one. [3.40]',
      '`instanceof` needs an object on its left, but `1` has type int. [3.40]',
    ],
  ],
  'a new float': ['{ int i = new ▸float(); }', '`new` needs a class, and float is not one. [3.42]'],
  'this in the main block': ['{ ▸this.f = 1; }', NO_THIS],
  'a bare call in the main block, and a mistake in its argument': [
    '{ ▸m(▸x); }',
    [NO_THIS, '`x` is not declared here. [0.1]'],
  ],
};
