import type { Cases } from '../../../testing/language.ts';
import { body, COURSE, PETS } from './shared.ts';

export const badExpressions: Cases['rejected'] = {
  'an undeclared variable, used as anything': [
    body('int a = ▸x + 1; ▸y.f = 1; ▸z[0].m(▸true + 1);'),
    [
      'There is no variable `x` here. [LHS_VAR]',
      'There is no variable `y` here. [LHS_VAR]',
      'There is no variable `z` here. [LHS_VAR]',
      '`+` needs int, but `true` has type bool. [EXPSUB_INTRO]',
    ],
  ],
  'a variable outside its block': [
    body('{ int x = 1; } ▸x = 2;'),
    'There is no variable `x` here. [LHS_VAR]',
  ],
  'a variable in its own initialiser': [
    body('int x = ▸x;'),
    'There is no variable `x` here. [LHS_VAR]',
  ],
  'a field without this': [
    'class K { int n; new ()() { ▸n = 1; } };',
    'There is no variable `n` here. To use the field of `K`, write `this.n`. [LHS_VAR]',
  ],
  'names that `this.` would not find either': [
    'class K { int n; new ()() { ▸m = 1; ▸n(); } unit m() { return; } };',
    ['There is no variable `m` here. [LHS_VAR]', 'There is no function `n`. [CALL_BUILTIN]'],
  ],
  'a global that uses a global': [
    'int a = 1; int b = ▸a;',
    'There is no variable `a` here. The initialiser of a global sees no other global. [LHS_VAR]',
  ],
  'a global that is declared later': [
    'unit f() { ▸g = 1; return; } int g = 0;',
    'There is no variable `g` here. [LHS_VAR]',
  ],
  'both operands': [
    'int x = ▸true + ▸"a";',
    [
      '`+` needs int, but `true` has type bool. [EXPSUB_INTRO]',
      '`+` needs int, but `"a"` has type string. [EXPSUB_INTRO]',
    ],
  ],
  'an operand of a unary operator': [
    'bool a = !▸1; int b = -▸true; int c = ~▸false;',
    [
      '`!` needs bool, but `1` has type int. [EXPSUB_INTRO]',
      '`-` needs int, but `true` has type bool. [EXPSUB_INTRO]',
      '`~` needs int, but `false` has type bool. [EXPSUB_INTRO]',
    ],
  ],
  'an operand that not even the course takes': [
    'unit f(Object o) { int a = ▸-o; bool b = ▸!o; int c = ▸~o; fail(▸o); return; }',
    [
      '`-` needs int or bool, but its operand has type Object. [UTYP_NEG]',
      '`!` needs int or bool, but its operand has type Object. [UTYP_LOGNOT]',
      '`~` needs int or bool, but its operand has type Object. [UTYP_NOT]',
      '`fail` needs a message of type string, but `o` has type Object. [STMT_FAIL]',
    ],
    COURSE,
  ],
  'null as an operand, once': [
    'int a = ▸-null; bool b = ▸!null; int c = ▸~null;',
    [
      '`-` needs int or bool, not `null`. [UTYP_NEG]',
      '`!` needs int or bool, not `null`. [UTYP_LOGNOT]',
      '`~` needs int or bool, not `null`. [UTYP_NOT]',
    ],
    COURSE,
  ],
  'a comparison of unrelated types': [
    'bool a = 1 ▸== null; bool b = "a" ▸!= new Object();',
    [
      '`==` cannot compare int with bot: they have no common supertype. [BINTYP_EQ]',
      '`!=` cannot compare string with Object: they have no common supertype. [BINTYP_NEQ]',
    ],
  ],
  'a comparison of classes with no common ancestor': [
    'class K { new ()() {} }; bool b = new K() ▸== new Object();',
    '`==` cannot compare K with Object: they have no common supertype. [BINTYP_EQ]',
  ],
  'an unknown function, with a mistake in an argument': [
    body('▸g(1 + ▸true);'),
    [
      '`+` needs int, but `true` has type bool. [EXPSUB_INTRO]',
      'There is no function `g`. [CALL_BUILTIN]',
    ],
  ],
  'a method without this': [
    'class K { new ()() { ▸m(); } unit m() { return; } };',
    'There is no function `m`. To call the method of `K`, write `this.m(…)`. [CALL_BUILTIN]',
  ],
  'a global that calls a function': [
    'int f() { return 1; } int a = ▸f();',
    'There is no built-in function `f`, and the initialiser of a global can call no other. [CALL_BUILTIN]',
  ],
  'the wrong number of arguments': [
    'unit f(int a) { ▸f(); ▸print_int(1, 2); return; }',
    [
      '`f` takes 1 argument, but this call has no arguments. [CALL_FUNC]',
      '`print_int` takes 1 argument, but this call has 2 arguments. [CALL_BUILTIN]',
    ],
  ],
  'the wrong arguments': [
    'unit f(int a, bool b) { f(▸true, ▸1); print_int(▸"a"); return; }',
    [
      '`f` needs int for this argument, but `true` has type bool. [EXPSUB_INTRO]',
      '`f` needs bool for this argument, but `1` has type int. [EXPSUB_INTRO]',
      '`print_int` needs int for this argument, but `"a"` has type string. [EXPSUB_INTRO]',
    ],
  ],
  'a nullable argument': [
    body('string? s = null; print_string(▸s);'),
    '`s` has type string?, so it may be null, but string is needed here. Unwrap it with `if?`. [EXPSUB_INTRO]',
  ],
  'the length of what is no array': [
    body(
      'int[]? a = null; int n = length_of_array(▸a) + length_of_array(▸"s") + ▸length_of_array();',
    ),
    [
      '`a` has type int[]?, so it may be null. Unwrap it with `if?` before asking for its length. [CALL_BUILTIN]',
      '`length_of_array` needs an array, but `"s"` has type string. [CALL_BUILTIN]',
      '`length_of_array` takes 1 argument, but this call has no arguments. [CALL_BUILTIN]',
    ],
  ],
  'a built-in that a function has replaced': [
    'unit print_int(bool b) { print_int(▸1); return; }',
    '`print_int` needs bool for this argument, but `1` has type int. [EXPSUB_INTRO]',
  ],
  'a unit call as a value': [
    'int a = ▸print_int(1);',
    '`print_int(1)` returns unit, so it has no value to use. [LC_CALL]',
  ],
  'indexing what is no array': [
    body('string s = "a"; int c = ▸s[0];'),
    '`s` has type string, which is not an array, so it cannot be indexed. [LHS_INDEX]',
  ],
  'indexing a nullable array, with a boolean': [
    body('int[]? a = null; ▸a[▸true] = 1;'),
    [
      '`a` has type int[]?, so it may be null. Unwrap it with `if?` before indexing it. [LHS_INDEX]',
      'An index must have type int, but `true` has type bool. [LHS_INDEX]',
    ],
  ],
  'the length and the element of a new array': [
    'bool[] a = new [▸true](fun i -> ▸i & true);',
    [
      'The length of an array must have type int, but `true` has type bool. [EXP_NEW]',
      '`&` needs bool, but `i` has type int. [EXPSUB_INTRO]',
    ],
  ],
  'a new array of nulls': [
    'string?[] a = ▸new [1](fun i -> null);',
    '`a` is declared as string?[], but `new [1](fun i -> null)` has type bot[]. Arrays are invariant: their element types must be equal. [SINIT_INTRO]',
  ],
  'the index of a new array, outside it': [
    body('int[] a = new [1](fun i -> i); ▸i = 0;'),
    'There is no variable `i` here. [LHS_VAR]',
  ],
  'an empty array in braces': [
    'int[] a = ▸{};',
    'An array in braces needs at least one element, from which it takes its type. [INIT_ARRAY]',
  ],
  'elements with no join': [
    'int[] a = ▸{1, true}; int[][] b = ▸{{1}, {true}};',
    [
      'These elements have no common supertype: their types are int, bool. [INIT_ARRAY]',
      'These elements have no common supertype: their types are int[], bool[]. [INIT_ARRAY]',
    ],
  ],
  'a clash among elements, beside an unknown one': [
    body('int[] a = ▸{1, ▸x, true};'),
    [
      'There is no variable `x` here. [LHS_VAR]',
      'These elements have no common supertype: their types are int, ?, bool. [INIT_ARRAY]',
    ],
  ],
  'a join below the declared type': [
    PETS + 'Pet[] a = ▸{new Cat()};',
    '`a` is declared as Pet[], but `{new Cat()}` has type Cat[]. Arrays are invariant: their element types must be equal. [SINIT_INTRO]',
  ],
  'null for a type that is not nullable': [
    'string s = ▸null;',
    '`s` is declared as string, which is never null. A type that allows null ends in `?`. [SINIT_INTRO]',
  ],
  'a nullable initial value': [
    body('string? a = null; string b = ▸a;'),
    '`b` is declared as string, but `a` has type string?, so it may be null. Unwrap it with `if?`. [SINIT_INTRO]',
  ],
  'a parent for its child': [
    PETS + 'Cat c = ▸new Pet();',
    '`c` is declared as Cat, but its initial value `new Pet()` has type Pet. [SINIT_INTRO]',
  ],
  'a string for an object': [
    'Object o = ▸"a";',
    '`o` is declared as Object, but its initial value `"a"` has type string. [SINIT_INTRO]',
  ],
  'a new object of no class': [
    'Object o = new ▸K(1 + ▸true);',
    [
      'There is no class `K`. [EXP_CTOR]',
      '`+` needs int, but `true` has type bool. [EXPSUB_INTRO]',
    ],
  ],
  'the arguments of a constructor': [
    PETS + 'Pet a = ▸new Pet(1); Dog b = new Dog(▸true);',
    [
      'The constructor of `Pet` takes no arguments, but is given 1 argument. [EXP_CTOR]',
      'The constructor of `Dog` needs int for this argument, but `true` has type bool. [EXPSUB_INTRO]',
    ],
  ],
  'a member of a nullable value': [
    PETS + body('Pet? p = null; ▸p.age = 1;'),
    '`p` has type Pet?, so it may be null. Unwrap it with `if?` before selecting `age`. [P_PATH_FIELD]',
  ],
  'a member of what is no object': [
    body('int[] a = {1}; int n = ▸a.length;'),
    '`a` has type int[], which is not a class, so it has no member `length`. [P_PATH_FIELD]',
  ],
  'a member of the subclass only': [
    PETS + body('Pet p = new Cat(); p.▸purr();'),
    '`p` has class `Pet`, which has no field or method `purr`. [P_PATH_FIELD]',
  ],
  'a method as a field, and a field as a method': [
    PETS + body('Pet p = new Pet(); int a = ▸p.eat; ▸p.age();'),
    [
      '`p.eat` is a method, not a field. It can only be called, with parentheses. [LHS_PATH]',
      '`p.age` is a field of type int, not a method, so it cannot be called. [CALL_PATH_METHOD]',
    ],
  ],
  'the arguments of a method': [
    PETS + body('Pet p = new Pet(); ▸p.eat(); p.eat(▸true);'),
    [
      '`p.eat` takes 1 argument, but this call has no arguments. [CALL_PATH_METHOD]',
      '`p.eat` needs int for this argument, but `true` has type bool. [EXPSUB_INTRO]',
    ],
  ],
  'this and super outside a class': [
    body('Object o = ▸this; ▸this.n = 1; ▸super.m();'),
    [
      'There is no `this` here. It exists only in methods and in the body of a constructor. [EXP_THIS]',
      'There is no `this` here. It exists only in methods and in the body of a constructor. [P_THIS_FIELD]',
      'There is no `super` here. It exists only in methods and in the body of a constructor. [CALL_SUPER_METHOD]',
    ],
  ],
};
