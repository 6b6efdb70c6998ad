import type { Cases } from '../../../testing/language.ts';

export const accepted: Cases['accepted'] = {
  'an empty file': '',
  'any expression as an instruction': '{ 1; "a"; null; true; ; }',
  'every way to print': '{ print(); println(1, 2.0, "a"); printx(1, "a"); printlnx(0x1.8p1); }',
  arithmetic: '{ int i = -1 + 2 - 3 * 4 / 5 % readInt(); float x = 1 / -readFloat() * 2; }',
  comparisons: '{ boolean b = 1 < 2.0 && 1.0 <= 2 || 1 > 2 == !(1 >= 2) != (1 == 2.0); }',
  'unrelated objects compared and tested':
    'class A {} class B {} { A a; a == new B(); null != null; a instanceof B; null instanceof A; }',
  'every kind of cast':
    'class A {} { (int)(1.5); (float)(1); (boolean)(true); (A)((Object)(new A())); (A)(null); }',
  'a cast before a selection': 'class A { int f; } { Object o; (A)(o).f = 1; }',
  'branches and loops': '{ if (true) { } else if (false) { ; } else { while (true) { } } }',
  'assignments as values': '{ int i; float x; x = (i) = 1; println(i = 2); }',
  'a field of a call and of a new object':
    'class A { int f; A m() { m().f = 1; new A().f = 2; return this; } }',
  'an int for a float, everywhere':
    'class A { float f = 1; float m(float p, int q) { f = 2; m(3, q); return 4; } }',
  'a distant ancestor': 'class A {} class B extends A {} class C extends B {} { A a = new C(); }',
  'the equals of Object': 'class A {} { boolean b = new A().equals(null); }',
  'a class used before its declaration': 'class A { B b = new B(); } class B {}',
  'an initialiser that sees later members': 'class A { int f = g + m(); int g; int m() { } }',
  'a field declared again with another type':
    'class A { int f; } class B extends A { protected boolean f; void m() { f = true; } }',
  'an override with a narrower result':
    'class A { Object m(int i) { } } class B extends A { B m(int j) { } }',
  'a protected field through this and through a subclass':
    'class A { protected int f; } class B extends A { int m(C c) { return this.f + c.f + f; } } class C extends B {}',
  'a variable that hides a method': 'class A { void m() { int m; m = 1; m(); } }',
  'a field in the initialiser of its namesake': 'class A { int x; void m() { float x = x; } }',
  'types and variables with one name': 'class A {} { int int = 1; A A = new A(); }',
  'words that are keywords only in Java': 'class string {} { string public; int for, super, $_; }',
  'assembly over several lines': 'class A { int m() asm("LOAD #1, R0\nRTS"); void n() asm(""); }',
  'both escapes, and text beyond ASCII': '{ println("\\"é\\\\"); /* ü */ } // ß',
  'the largest integer': '{ int i = -2147483647; }',
};
