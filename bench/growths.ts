// The ways in which a program can grow, each in every language that has it. All are well typed.
import { repeated } from './programs.ts';

export type Grow = (size: number) => string;

const nest = (size: number, open: (index: number) => string, core: string, close: string): string =>
  `${repeated(size, open)}\n${core}${close.repeat(size)}`;

const inOat = (body: string): string => `int run(int a) {\n${body}\nreturn a; }`;
const inBlock = (declaration: string, body: string): string => `{ ${declaration}\n${body}\n}`;

/** By the way of growing, and then by language. Exports are measured in the first language. */
export const GROWTHS: Readonly<Record<string, Readonly<Record<string, Grow>>>> = {
  statements: {
    'oat-core': (size) => `int a = 0;\n${repeated(size, (i) => `a = a + ${i};`)}\nreturn a;`,
    while: (size) => `assume a : Int;\n${repeated(size, (i) => `a := a + ${i};`)}`,
    oat: (size) => inOat(repeated(size, (i) => `a = a + ${i};`)),
    drei: (size) =>
      inBlock(
        'var a: Int = 0;',
        repeated(size, (i) => `set a = a + ${i};`),
      ),
    deca: (size) =>
      inBlock(
        'int a;',
        repeated(size, (i) => `a = a + ${i};`),
      ),
  },
  'variables in scope': {
    'oat-core': (size) =>
      `int v0 = 0;\n${repeated(size, (i) => `int v${i + 1} = v${i >> 1};`)}\nreturn v0;`,
    while: (size) =>
      `begin var v0 := 0;\n${repeated(size, (i) => `var v${i + 1} := v${i >> 1};`)}\nskip end`,
    oat: (size) => inOat(`int v0 = 0;\n${repeated(size, (i) => `int v${i + 1} = v${i >> 1};`)}`),
    drei: (size) =>
      inBlock(
        'var v0: Int = 0;',
        repeated(size, (i) => `var v${i + 1}: Int = v${i >> 1};`),
      ),
    deca: (size) =>
      inBlock(
        'int v0;',
        repeated(size, (i) => `int v${i + 1} = v${i >> 1};`),
      ),
  },
  functions: {
    oat: (size) => repeated(size, (i) => `int f${i}(int a) { return f${i >> 1}(a); }`),
    while: (size) =>
      `begin proc p0 is skip;\n${repeated(size, (i) => `proc p${i + 1} is call p${i >> 1};`)}\ncall p0 end`,
    'oat-core': (size) =>
      `${repeated(size, (i) => `assume f${i} : (int) -> void;`)}\n${repeated(size, (i) => `f${i}(1);`)}\nreturn 0;`,
    drei: (size) =>
      `class A {\n${repeated(size, (i) => `def f${i}(a: Int): Int = this.f${i >> 1}(a);`)}\n}\n{}`,
    deca: (size) =>
      `class A {\n${repeated(size, (i) => `int f${i}(int a) { return f${i >> 1}(a); }`)}\n}`,
  },
  classes: {
    deca: (size) => repeated(size, (i) => `class C${i} { C${i >> 1} f; int m() { return 1; } }`),
    oat: (size) =>
      repeated(size, (i) => `class C${i} { C${i >> 1}? f; new ()() {} int m() { return 1; } };`),
    drei: (size) =>
      `${repeated(size, (i) => `class C${i} { val f: C${i >> 1}; def m(): Int = 1; }`)}\n{}`,
  },
  // In OAT and Drei no class has a member, which the rules would check against every ancestor.
  'depth of inheritance': {
    deca: (size) =>
      `class C0 {}\n${repeated(size, (i) => `class C${i + 1} extends C${i} { int f${i}; }`)}\n{ C0 c = new C${size}(); }`,
    oat: (size) =>
      `class C0 { new ()() {} };\n${repeated(size, (i) => `class C${i + 1} <: C${i} { new ()() {} };`)}\nC0 c = new C${size}();`,
    drei: (size) =>
      `class C0 {}\n${repeated(size, (i) => `class C${i + 1} extends C${i} {}`)}\n{ var c: C0 = new C${size}(); }`,
  },
  'terms of a sum': {
    'oat-core': (size) => `int a = 0;\nreturn a${' + a'.repeat(size)};`,
    while: (size) => `assume a : Int;\na := a${' + a'.repeat(size)}`,
    oat: (size) => inOat(`a = a${' + a'.repeat(size)};`),
    drei: (size) => inBlock('var a: Int = 0;', `set a = a${' + a'.repeat(size)};`),
    deca: (size) => inBlock('int a;', `a = a${' + a'.repeat(size)};`),
  },
  'links of `a.b.c…`': {
    deca: (size) => `class A { A b; }\n{ A a; a = a${'.b'.repeat(size)}; }`,
    oat: (size) =>
      `class A { A b; new (A a)() this.b = a; {} };\nA last(A a) { return a${'.b'.repeat(size)}; }`,
    drei: (size) => `class A { val b: A; def last(): A = this${'.b'.repeat(size)}; }\n{}`,
  },
  nesting: {
    oat: (size) => inOat(nest(size, (i) => `while (a > 0) { int v${i} = a;`, '', '}')),
    while: (size) =>
      `assume a : Int;\n${nest(size, (i) => `begin var v${i} := a;`, 'skip', ' end')}`,
    'oat-core': (size) =>
      `int a = 0;\n${nest(size, (i) => `while (a) { int v${i} = a;`, '', '}')}\nreturn a;`,
    drei: (size) =>
      inBlock(
        'var a: Int = 0;',
        nest(size, (i) => `while (a) { var v${i}: Int = a;`, '', '}'),
      ),
    deca: (size) =>
      inBlock(
        'boolean a;',
        nest(size, () => 'while (a) {', '', '}'),
      ),
  },
};
