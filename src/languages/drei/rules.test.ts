import { describeLanguage } from '../../testing/language.ts';
import { language } from './index.ts';

const PETS = 'class Pet {} class Cat extends Pet {} class Dog extends Pet {}\n';
const TEXT = `class Text {} class Nil extends Text {}
  class Cons extends Text { val code: Int; val rest: Text; }\n`;
const noClass = (name: string, rule = 'CLASSTYPE') =>
  `There is no class \`${name}\`. A type is \`Int\` or the name of a class. [${rule}]`;
const unscoped = (name: string) => `No variable or parameter \`${name}\` is in scope here. [IDENT]`;
const BARE_VAR = 'leave no variable behind, so it cannot be a bare `var`. Put it in braces.';

describeLanguage(language, {
  accepted: {
    'every statement': `{
      var n: Int = readInt;
      while (n != 0) { set n = n - 1; printChar(readChar); }
      if (n) printInt(-n); else do { var m: Int = n; return m % 2 };
    }`,
    'every operator': 'do (1 + 2 - -3 * 4 / 5 < 6) && !(7 <= 8) || (9 > 0) || (true >= false);',
    'members that name a later class':
      'class Lock { val key: Key; def spare(): Key = this.key; } class Key {} do new Lock(new Key()).spare();',
    'a field, a method, a variable and a class of one name':
      'class x { val x: Int; def x(x: x): Int = x.x; } {}',
    'an override that accepts more and returns less': `${PETS}
      class Vet { def treat(c: Cat): Pet = c; } class Locum extends Vet {}
      class Surgeon extends Locum { def treat(p: Pet): Dog = new Dog(); }
      { var d: Dog = new Surgeon().treat(new Dog()); }`,
    'inherited fields first, from the root down': `${PETS}
      class One { val a: Int; val b: Cat; } class Two extends One { val c: Dog; }
      class Three extends Two { val d: Int; val e: Pet; }
      do new Three(1, new Cat(), new Dog(), 2, new Cat()).b;`,
    'a comparison in either direction': `${PETS} do (new Pet() == new Cat()) + (new Cat() != new Pet());`,
    'a comparison of two None results':
      'class Bell { def ring() { do this.ring() != this.ring(); } } {}',
    'an assignment to a parameter': `${PETS} class Home { def adopt(p: Pet) { set p = new Cat(); } } {}`,
    'a name reused side by side, and inside its own initialiser':
      '{ { var k: Int = 1; } var k: Int = { var k: Int = 2; return k }; }',
    strings: `${TEXT} { var s: Cons = "a\\"; var e: Nil = ""; }`,
    'classes called none and None':
      'class none {} class None extends none {} { var n: none = new None(); }',
  },

  rejected: {
    'a bare var as the main statement': [
      '▸var k: Int = 0;',
      `The main statement must ${BARE_VAR} [PROGRAM]`,
    ],
    'a bare var as a branch or a body': [
      '{ if (1) ▸var j: Int = 0; else ▸var k: Int = 0; while (1) ▸var l: Int = 0; }',
      [
        `A branch must ${BARE_VAR} [IF]`,
        `A branch must ${BARE_VAR} [IF]`,
        `The body of a loop must ${BARE_VAR} [WHILE]`,
      ],
    ],
    'a later superclass, once, whatever is inherited from it': [
      `class Car extends ▸Vehicle { def go(): Int = this.wheels; }
       class Vehicle { val wheels: Int; }
       { var v: Vehicle = new Car(4); }`,
      '`Car` cannot extend `Vehicle`, because no class `Vehicle` is declared before it. [CLASS1]',
    ],
    'a class that extends itself': [
      'class Loop extends ▸Loop {} {}',
      '`Loop` cannot extend `Loop`, because no class `Loop` is declared before it. [CLASS1]',
    ],
    'none, which is no class': [
      'class Top extends ▸none { val n: ▸none; } {}',
      [
        'Only the typing rules write `extends none`. A class with no superclass is written `class Top { … }`. [CLASS1]',
        noClass('none'),
      ],
    ],
    'names declared twice': [
      `class Base { val n: Int; }
       class Sub extends Base { val ▸n: Int; val m: Int; val ▸m: Base; }
       class Two { def f() {} def ▸f(k: Int) {} def g(k: Int, ▸k: Base) {} }
       class ▸Base {} {}`,
      [
        '`Sub` already has a field `m`, declared on line 2. [CLASS1]',
        '`Sub` already has a field `n`, declared on line 1. [CLASS1]',
        '`Two` already has a method `f`, declared on line 3. Drei has no overloading. [CLASS1]',
        'There is already a class `Base`, declared on line 1. [CLASS1]',
        '`g` already has a parameter `k`. [METHOD]',
      ],
    ],
    'faulty overrides, each once though two ancestors have the method': [
      `${PETS} class Vet { def a(p: Pet) {} def b(): Cat = new Cat(); def c(p: Pet) {} }
       class Locum extends Vet {}
       class Quack extends Locum { def a(p: ▸Cat) {} def b(): ▸Pet = new Pet(); def ▸c() {} } {}`,
      [
        'In `Locum`, parameter 1 of `a` accepts any Pet. An override must accept at least as much, and Pet is not a subtype of Cat. [METHOD]',
        'In `Locum`, `b` returns Cat. An override must return a subtype of that, and Pet is not one. [METHOD]',
        '`c` has no parameters, but it overrides a method of `Locum` that has 1 parameter. [METHOD]',
      ],
    ],
    'an override that drops the result': [
      'class Old { def f(): Int = 1; } class New extends Old { def ▸f() {} } {}',
      'In `Old`, `f` returns Int. An override must return a subtype of that, and None is not one. [METHOD]',
    ],
    'a body of the wrong type': [
      'class Box { def size(): Int = ▸this; } {}',
      '`size` must return Int, but its body has type Box, which is not a subtype of it. [METHOD]',
    ],
    'an undeclared type, once, however it is used': [
      `class Box { val n: ▸int; def next(): Int = this.n + this.n.size; }
       { var k: ▸Integer = 1; set k = 2; printInt(k); do new Box(1).n == 1; }`,
      [noClass('int'), noClass('Integer')],
    ],
    'an undeclared type whose member is used before its declaration': [
      'class Box { def f(): Int = this.lid.size + this.open().close(); val lid: ▸Lid; def open(): ▸Gap = 1; } {}',
      [noClass('Lid', 'SELECT'), noClass('Gap', 'CALL')],
    ],
    'an undeclared result type of a later method, once': [
      'class Box { def f(): Int = this.g(); def h(): Int = -this.g() == this.g(); def g(): ▸int = 1; } {}',
      noClass('int'),
    ],
    'None written as a type': [
      'class Bell { def ring(): ▸None = this.ring(); } {}',
      'A program cannot write the type None. Only a method has it, as its result, and is then written `def m() { … }`, with no type and no `=`. [CLASSTYPE]',
    ],
    'empty written as an expression': [
      'do ▸empty;',
      'Only the typing rules write `empty`. A method that does nothing is written `def m() { }`. [IDENT]',
    ],
    'names that `this.` would not find either': [
      'class Lid { val size: Int; } class Box { def get(): Int = ▸size + ▸get; } {}',
      [unscoped('size'), unscoped('get')],
    ],
    'a bare field, and this in the main statement': [
      'class Box { val size: Int; def get(): Int = ▸size; } do ▸this.get();',
      [
        'No variable or parameter `size` is in scope here. A field needs its object, as in `this.size`. [IDENT]',
        'There is no `this` in the main statement. Only a method has one. [IDENT]',
      ],
    ],
    'members that are not there': [
      'class Box { val f: Int; def m() {} } { var b: Box = new Box(1); do ▸b.f.g; do ▸b.m().m(); do b.▸m; do b.▸f(); }',
      [
        'Only an object has fields, and `b.f` has type Int. [SELECT]',
        'Only an object has methods, and `b.m()` has type None. [CALL]',
        '`b` is an object of class `Box`, which has no field `m`. [SELECT]',
        '`b` is an object of class `Box`, which has no method `f`. [CALL]',
      ],
    ],
    'faulty arguments of a call': [
      `${PETS} class Vet { def see(n: Int, c: Cat) { do this.see(1, ▸new Pet()); do this.▸see(▸lost); } } {}`,
      [
        'Argument 2 of `see` must be a subtype of Cat, but `new Pet()` has type Pet. [CALL]',
        unscoped('lost'),
        '`see` takes 2 arguments, but this call has 1 argument. [CALL]',
      ],
    ],
    'faulty arguments of new': [
      `${PETS} class Tag { val id: Int; } class Collar extends Tag { val on: Cat; }
       { do new ▸Collar(new Cat()); do new Collar(1, ▸new Dog()); printInt(new ▸Lead().length); }`,
      [
        '`new` takes one argument for each field, inherited ones included. `Collar` has 2 fields, but gets 1 argument. [NEW]',
        'Argument 2 is for the field `on` of `Collar`, so it must be a subtype of Cat, but `new Dog()` has type Dog. [NEW]',
        'There is no class `Lead`, so `new` cannot make an object of it. [NEW]',
      ],
    ],
    'strings without their classes, once each': [
      '{ do ▸"many letters"; do ▸""; }',
      [
        'There is no class `Cons`. A string such as `"hi"` stands for `new Cons(104, new Cons(105, new Nil()))`, so a program with strings must declare `Cons` and `Nil`. [NEW]',
        'There is no class `Nil`. Every string ends in `new Nil()`, and `""` stands for just that, so a program with strings must declare `Nil`. [NEW]',
      ],
    ],
    'a string with a Cons of another shape, once': [
      'class Nil {} class Cons { val code: Int; } do ▸"abc";',
      "`Cons` has 1 field, but gets 2 arguments. A string gives each `Cons` two: a character's code, and the rest of the string. [NEW]",
    ],
    'objects as operands': [
      'class Box { def f(b: Box) { do -▸b; do ▸b < ▸this; do ▸b && ▸this; do 1 || ▸b; } } {}',
      [
        '`-` needs an Int, but `b` has type Box. [UNOP]',
        '`<` needs an Int on its left, but `b` has type Box. [BINOP]',
        '`<` needs an Int on its right, but `this` has type Box. [BINOP]',
        'A truth value must be an Int, but `b` has type Box. [BINOP]',
        'A truth value must be an Int, but `this` has type Box. [BINOP]',
        'A truth value must be an Int, but `b` has type Box. [UNOP]',
      ],
    ],
    'a comparison of siblings': [
      `${PETS} do ▸new Cat() != new Dog();`,
      '`new Cat()` has type Cat and `new Dog()` has type Dog. Neither is a subtype of the other, so they cannot be compared. [OBJCOMP]',
    ],
    'objects where statements need an Int': [
      'class Box { def f(b: Box) { if (▸b) while (▸b) { printInt(▸b); printChar(▸b); } } } {}',
      [
        'The condition of `if` must be an Int, but `b` has type Box. [IF]',
        'The condition of `while` must be an Int, but `b` has type Box. [WHILE]',
        '`printInt` needs an Int, but `b` has type Box. [PRINTINT]',
        '`printChar` needs an Int, the code of a character, but `b` has type Box. [PRINTCHAR]',
      ],
    ],
    'a variable, which has its declared type': [
      `${PETS} { var p: Pet = new Cat(); var c: Cat = ▸p; set c = ▸p; }`,
      [
        '`c` is declared as Cat, but `p` has type Pet, which is not a subtype of it. [VAR]',
        '`c` is declared as Cat on line 2, but `p` has type Pet, which is not a subtype of it. [SET]',
      ],
    ],
    'a variable that hides a parameter, once': [
      'class Box { def f(k: Int) { { var ▸k: Box = this; do k.f(1); } printInt(k); } } {}',
      '`k` is already declared on line 1, and a variable cannot hide another. [VAR]',
    ],
    'a variable before and after its scope': [
      '{ { var k: Int = ▸k; } set ▸k = 1; }',
      [
        unscoped('k'),
        'No variable or parameter `k` is in scope here, and `set` can change nothing else. [SET]',
      ],
    ],
  },

  malformed: {
    'no main statement': ['class Box {}▸', 'Expected a class or a statement'],
    'two main statements': ['do 1; ▸do 2;', 'Put braces around several.'],
    'a late class': ['{} ▸class Box {}', 'before the main statement'],
    then: ['if (1) ▸then do 1;', 'Only the typing rules write `then`.'],
    'the precedence of C': ['do a > 0 && b ▸> 0;', 'bind tighter'],
    'two prefix operators': ['do - ▸-1;', 'needs parentheses'],
    'readChar as a call': ['do readChar▸();', '`readChar` takes no parentheses.'],
    'a call without an object': ['do area▸();', 'Drei has no functions.'],
    'a call without do': ['{ ▸box.open(); }', 'Write `do box.open();`'],
    'return as a statement': ['class Box { def f() { ▸return 1 } } {}', 'not a statement'],
    'a semicolon after return': ['do { return 7▸; };', 'with no `;`'],
    'an assignment to this': ['set ▸this = 1;', 'plain variable'],
    'an assignment to a field': ['set box▸.size = 1;', 'Fields never change.'],
    'an empty statement': ['{ ▸; }', 'Expected `}` or a statement'],
    'an open string': ['do ▸"abc;', 'not closed'],
    'an open comment': ['{} ▸/* abc', 'never closed'],
  },
});
