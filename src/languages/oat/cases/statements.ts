import type { Cases } from '../../../testing/language.ts';
import { body, COURSE, PETS } from './shared.ts';

export const badStatements: Cases['rejected'] = {
  'a subtype, assigned under the written rules': [
    PETS + body('Pet? p = null; p = ▸null; p = ▸new Pet();'),
    [
      '`p` has type Pet?, but `null` has type bot. An assignment needs equal types. [STMT_ASSIGN]',
      '`p` has type Pet?, but `new Pet()` has type Pet. An assignment needs equal types. [STMT_ASSIGN]',
    ],
  ],
  'a supertype, assigned under the course’s rules': [
    PETS + body('Cat c = new Cat(); c = ▸new Pet();'),
    '`c` has type Cat, but `new Pet()` has type Pet, which is not a subtype of it. [EXPSUB_INTRO]',
    COURSE,
  ],
  'a call with a result as a statement': [
    body('▸random_int();'),
    '`random_int()` returns int, and only a call that returns unit can stand as a statement. [STMT_CALL]',
  ],
  'fail without a string': [
    body('fail(▸1);'),
    '`fail` needs a message of type string, but `1` has type int. [STMT_FAIL]',
  ],
  'every condition': [
    body('if (▸1) {} while (▸"a") {} for (; ▸null; ) {}'),
    [
      'The condition of an `if` must have type bool, but `1` has type int. [STMT_IF]',
      'The condition of a `while` must have type bool, but `"a"` has type string. [STMT_WHILE]',
      'The condition of a `for` must have type bool, but `null` has type bot. [OPT_EXP_SOME]',
    ],
  ],
  'mistakes in both branches': [
    body('if (true) fail(▸1); else fail(▸2);'),
    [
      '`fail` needs a message of type string, but `1` has type int. [STMT_FAIL]',
      '`fail` needs a message of type string, but `2` has type int. [STMT_FAIL]',
    ],
  ],
  'if? on a value that is never null': [
    body('if? (string s = ▸"a") print_int(▸s);'),
    [
      '`"a"` has type string, so it is never null. `if?` needs string?. [STMT_IFNULL]',
      '`print_int` needs int for this argument, but `s` has type string. [EXPSUB_INTRO]',
    ],
  ],
  'if? on null itself': [
    body('if? (string s = ▸null) {}'),
    'To bind `s` as string, `if?` needs exactly string?, but `null` has type bot. [STMT_IFNULL]',
  ],
  'if? with a supertype': [
    PETS + body('Cat? c = null; if? (Pet p = ▸c) p.purr();'),
    'To bind `p` as Pet, `if?` needs exactly Pet?, but `c` has type Cat?. [STMT_IFNULL]',
  ],
  'the variable of if? in its else': [
    body('string? a = null; if? (string s = a) {} else fail(▸s);'),
    'There is no variable `s` here. [LHS_VAR]',
  ],
  'a cast upwards': [
    PETS + body('cast (▸Pet p = new Cat()) {}'),
    'A cast only goes down, but `new Cat()` has class `Cat`, and `Pet` is not a subclass of it. [STMT_CAST]',
  ],
  'a cast to no class': [
    PETS + body('cast (▸Cot c = new Pet()) c.purr();'),
    'A cast only goes down, but `new Pet()` has class `Pet`, and `Cot` is not a subclass of it. [STMT_CAST]',
  ],
  'a cast of what is no object': [
    PETS + body('Pet? p = null; cast (Cat c = ▸p) {} cast (Cat c = ▸1) {}'),
    [
      '`p` has type Pet?, so it may be null. Unwrap it with `if?` before the cast. [STMT_CAST]',
      'Only an object can be cast, but `1` has type int. [STMT_CAST]',
    ],
  ],
  'a loop variable after its loop': [
    body('for (int i = 0; ; ) {} ▸i = 1;'),
    'There is no variable `i` here. [LHS_VAR]',
  ],
  'a variable declared twice': [
    body('int x = 1; bool ▸x = true; x = false;'),
    '`x` is already declared in this scope, on line 1. [VDECLS_CONS]',
  ],
  'a variable named like a function': [
    'unit f() { int ▸g = 1; return; } unit g() { return; }',
    '`g` is a function, declared on line 1. A variable cannot take its name. [VDECLS_CONS]',
  ],
  'parameters with names that are taken': [
    'unit f(int a, int ▸a, int ▸f) { return; }',
    [
      'Another parameter is already called `a`. [ARGS_CONS]',
      '`f` is a function, declared on line 1. A parameter cannot take its name. [ARGS_CONS]',
    ],
  ],
  'globals with names that are taken': [
    'int a = 1; int ▸a = 2; int ▸f = 3; unit f() { return; }',
    [
      'There is already a global `a`, declared on line 1. [PROG_VDECL]',
      '`f` is a function, declared on line 1. A global cannot take its name. [PROG_VDECL]',
    ],
  ],
  'the wrong result': [
    'int f() { return ▸true; }',
    '`f` must return int, but `true` has type bool. [EXPSUB_INTRO]',
  ],
  'functions declared twice': [
    'int f() { return 1; } bool ▸f() { return f(); } unit ▸f() { return; } int ▸f() extern',
    [
      'There is already a function `f`, declared on line 1. [GENSD_FUNC_TYP]',
      'There is already a function `f`, declared on line 1. [GENSD_FUNC_UNIT]',
      'There is already a function `f`, declared on line 1. [GENSD_EFUNC]',
    ],
  ],
  'an extern with unknown classes': [
    '▸K f(▸L l) extern',
    ['There is no class `L`. [REF_CLASS]', 'There is no class `K`. [REF_CLASS]'],
  ],
  'an unknown class, once however its variable is used': [
    body('▸K k = new Object(); ▸L?[] l = {1}; k.f = l[0]; k = 1; l = 2; print_int(k);'),
    ['There is no class `K`. [REF_CLASS]', 'There is no class `L`. [REF_CLASS]'],
  ],
  'an unknown class in a signature, once even if used earlier': [
    'unit f() { int n = g(1); bool b = g(null) == 1; return; } ▸Int g(▸Str? s) { return 1; }',
    ['There is no class `Int`. [REF_CLASS]', 'There is no class `Str`. [REF_CLASS]'],
  ],
};
