import type { Cases } from '../../../testing/language.ts';
import { body, COURSE, PETS } from './shared.ts';

export const accepted: Cases['accepted'] = {
  'an empty file': '',
  'every operator on integers': 'int n = -1 + ~2 * 3 - 4 << 5 >> 6 >>> 7 [&] 8 [|] 9;',
  'every operator on booleans': 'bool b = 1 < 2 & 1 <= 2 | !(1 > 2) == 1 >= 2 != false;',
  'the largest literals': 'int[] a = {2147483647, 0xFFFFffff, 0099};',
  'every escape, and a string of two lines': String.raw`string s = "\n\t\\\"\'\000\255${'\n'}";`,
  'nested comments': '/* a /* b */ c */ int n = 1; // d',
  'flat comments, when nesting leaves one open': '/* a /* b */ int n = 1; /* c */',
  'comparisons through a common supertype':
    PETS + 'bool b = new Cat() == new Dog(1) & "a" != null & null == null;',
  'every kind of subtyping':
    PETS + body('Cat? c = new Cat(); Pet? p = c; int[]? a = {1}; string? s = null;'),
  'a distant ancestor': PETS + 'class Kit <: Cat { new ()() {} }; Pet p = new Kit();',
  'the join of siblings and null': PETS + 'Pet?[] a = {new Cat(), null, new Dog(1)};',
  'nested arrays': body('int[]?[] a = {{1}, null}; bool[][] b = {{true}}; b[0][0] = false;'),
  'a new array whose index hides a function': 'int[] f() { return new [2](fun f -> f * f); }',
  'the length of any array':
    'int n = length_of_array(new [1](fun i -> null)) + length_of_array(alloc_array(1));',
  'every other built-in': body(`
    print_string(string_cat(string_of_int(random_int()), string_of_bool(bool_of_string("t"))));
    print_int(write_file(read_file("a"), string_of_array(array_of_string(string_alloc(1)))));
    print_bool(int_of_string("1") < length_of_string("a"));
    string_set("a", 0, string_at("b", 0));
    oat_abort(1);`),
  'a function that replaces a built-in': 'unit print_int(bool b) { print_int(true); return; }',
  'a variable named like a built-in': body('int print_int = 1; print_int(print_int);'),
  'a comma after the last argument': body('print_int(1,);'),
  'a global made by a built-in and a constructor':
    PETS + 'Pet p = new Dog(random_int()); int f() { return p.age; }',
  'externs, with and without a result': 'int f(int a) extern unit g() extern ' + body('g();'),
  'a function and a class before their declarations':
    'K f() { return g(); } K g() { return new K(); } class K { new ()() {} };',
  'a local that hides a parameter, a global and a local':
    'int x = 1; unit f(bool x) { string x = "a"; { int[] x = {1}; x[0] = 1; } fail(x); return; }',
  'the innermost of two variables, from many scopes further in': body(
    `int x = 1; { bool x = true; ${'{'.repeat(20)} x = false; ${'}'.repeat(20)} } x = 2;`,
  ),
  loops: body('for (int i = 0, int j = i; i < j; i = i + 1;) while (true) {} for (;;) {}'),
  'an else that belongs to the nearest test': body(
    'string? a = null; if? (string s = a) while (true) if (true) {} else fail(s);',
  ),
  'casts down and to the same class':
    PETS + body('cast (Cat c = new Pet()) c.purr(); else cast (Pet p = new Pet()) {}'),
  'inherited members, along a path':
    PETS + body('Cat c = new Cat(); c.mate(c).mate(c).age = c.age; c.eat(1);'),
  'this and super':
    PETS + 'class K <: Dog { new (int n)(n) { this.eat(this.age); super.mate(this).eat(1); } };',
  'fields initialised twice, and never':
    'class K { int[] a; K never; new (int n)() this.a = {n}; this.a = {2}; {} };',
  'overrides that take more and promise more':
    PETS +
    'class K <: Pet { new ()() {} K mate(Pet? p) { return this; } unit eat(int m) { return; } };',
  'a field named like an inherited method, unused':
    PETS + 'class K <: Pet { int eat; new ()() {} };',
  'Object as a parent': 'class K <: Object { new ()() { fail(this.get_name()); } };',
  'the course: a subtype assigned': [
    PETS + body('Pet? p = null; p = new Cat(); p = null;'),
    COURSE,
  ],
  'the course: Object as the default parent': [PETS + 'Object o = new Cat();', COURSE],
  'the course: an inherited field initialised': [
    PETS + 'class K <: Pet { new ()() this.age = 1; {} };',
    COURSE,
  ],
  'the course: either operand for a unary operator': ['bool b = !(-true + ~false + -1);', COURSE],
};
