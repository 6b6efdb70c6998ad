import { describeLanguage } from '../../testing/language.ts';
import { language } from './index.ts';

const returning = (returns: string) => ({ options: { returns } });
const undeclared = (name: string) =>
  `\`${name}\` is not declared here. A variable is in scope from the end of its declaration to the end of its block. [typ_var]`;
const redeclared =
  '`x` is already declared on line 1. A name in scope cannot be declared again, even in an inner block. [typ_decl]';
const noFunction = 'There is no function `f`. An `assume` line at the top can declare one.';

describeLanguage(language, {
  accepted: {
    'an empty program': '',
    'every operator': 'return 1 + 2 * 3 - 4 == 5;',
    'declarations and assignments': 'int x = 1; string s = "a"; x = x + 1; s = s;',
    'every built-in function':
      'print_string(string_cat("a", string_of_int(1))); print_int(length_of_string("b"));',
    'assumed functions': 'assume f : () -> int; assume g : (int, string) -> void; g(f(), "a");',
    'an assumption that replaces a built-in':
      'assume print_int : (string) -> int; return print_int("");',
    'a variable named like a function': 'int print_int = 1; print_int(print_int);',
    'one name in two branches': 'if (1) { int y = 1; } else { string y = ""; } int y = 2;',
    'a loop': 'int n = 3; while (n) { n = n - 1; }',
    'code after a return': 'return 1; return 2;',
    'comments and escapes': '/* a\n b */ print_string("\\n\\"\\\\\\x41\\0"); // c',
    'a program that returns string': ['return "a";', returning('string')],
    'a program that returns void': ['return;', returning('void')],
  },
  rejected: {
    'an undeclared variable': ['return ▸y;', undeclared('y')],
    'a variable in its own initial value': ['int x = ▸x;', undeclared('x')],
    'a variable after its block': ['while (1) { int y = 1; } return ▸y;', undeclared('y')],
    'a string on the left': [
      'return ▸"a" * 1;',
      '`*` needs int on its left, but `"a"` has type string. [typ_bop]',
    ],
    'strings compared': [
      'return ▸"a" == ▸"b";',
      [
        '`==` needs int on its left, but `"a"` has type string. [typ_bop]',
        '`==` needs int on its right, but `"b"` has type string. [typ_bop]',
      ],
    ],
    'a void call as a value': [
      'return ▸print_int(1);',
      '`print_int` returns void, so a call of it has no value to use. [typ_ecall]',
    ],
    'an unknown function, and a mistake in its argument': [
      'return ▸f(▸y) + 1;',
      [`${noFunction} [typ_ecall]`, undeclared('y')],
    ],
    'too few arguments, which are then not paired up': [
      'string s = ▸string_cat(1);',
      '`string_cat` takes 2 arguments, but this call has 1 argument. [typ_ecall]',
    ],
    'a wrong argument': [
      'string s = string_cat("a", ▸1);',
      'Argument 2 of `string_cat` must have type string, but `1` has type int. [typ_ecall]',
    ],
    'a wrong initial value, which still declares its name': [
      'int x = ▸"a"; return x + 1;',
      '`x` is declared as int, but its initial value `"a"` has type string. [typ_decl]',
    ],
    'shadowing in a block': ['int x = 1; while (x) { int ▸x = 2; }', redeclared],
    'a second declaration, after which either type will do': [
      'int x = 1; string ▸x = ""; print_int(x); print_string(x);',
      redeclared,
    ],
    'an assignment to nothing': [
      '▸x = 1;',
      '`x` is not declared here, so nothing can be assigned to it. [typ_assn]',
    ],
    'a wrong assignment': [
      'int x = 1;\nx = ▸"a";',
      '`x` is declared as int on line 1, but `"a"` has type string. [typ_assn]',
    ],
    'a value thrown away': [
      '▸string_of_int(1);',
      '`string_of_int` returns string, and only a call that returns void can stand as a statement. [typ_scall]',
    ],
    'an unknown function as a statement': ['▸f();', `${noFunction} [typ_scall]`],
    'too many arguments in a statement': [
      '▸print_int(1, 2);',
      '`print_int` takes 1 argument, but this call has 2 arguments. [typ_scall]',
    ],
    'a wrong argument in a statement': [
      'print_int(▸"a");',
      'Argument 1 of `print_int` must have type int, but `"a"` has type string. [typ_scall]',
    ],
    'a wrong condition, and a mistake in each branch': [
      'if (▸"a") { return ▸y; } else { return ▸z; }',
      [
        'The condition of an `if` must have type int, but `"a"` has type string. [typ_if]',
        undeclared('y'),
        undeclared('z'),
      ],
    ],
    'a wrong loop condition': [
      'while (▸"a") { }',
      'The condition of a `while` must have type int, but `"a"` has type string. [typ_while]',
    ],
    'a wrong result': [
      'return ▸1;',
      'The program must return string, but `1` has type int. [typ_retT]',
      returning('string'),
    ],
    'a missing result, after which checking goes on': [
      'int x = 1; ▸return; return x + ▸y;',
      ['The program must return int, but this `return` has no value.', undeclared('y')],
    ],
    'a mistake inside a result where none is wanted': [
      '▸return 1 + ▸"s";',
      [
        '`+` needs int on its right, but `"s"` has type string. [typ_bop]',
        'The program returns void, so it cannot return `1 + "s"`.',
      ],
      returning('void'),
    ],
    'a result where none is wanted': [
      '▸return 1;',
      'The program returns void, so it cannot return `1`.',
      returning('void'),
    ],
  },
  malformed: {
    'an if without else': ['if (1) { } ▸return 1;', 'Every `if` needs an `else`'],
    'a branch without braces': ['while (1) ▸return 1;', 'The braces are needed'],
    'a declaration without a value': ['int x▸;', 'A declaration needs an initial value'],
    'a late assumption': ['int x = 1; ▸assume f : () -> int;', 'come before the first statement'],
    'an unknown type': ['bool ▸b = 1;', 'The only types of variables are `int` and `string`.'],
    'a negative number': ['return ▸-1;', 'There is no unary minus.'],
    'an operator of full OAT': ['return 1 ▸<= 2;', 'OAT Core has no `<=`.'],
    'an open string': ['print_string(▸"a);\nreturn 1;', 'This string is not closed'],
    'an unknown escape': ['print_string(▸"\\q");', '`\\q` is not an escape'],
    'an open comment': ['return 1; ▸/* a', 'This comment is never closed'],
  },
});
