import { describe, expect, test } from 'vitest';
import { language as deca } from '../../languages/deca/index.ts';
import { plain } from '../../print/text.ts';
import { stretchOf, subjectOf } from '../../testing/views.ts';
import { judgementAt, typeAt, type CodeRange } from './locate.ts';

const TEXT = 'int n = 5;\nprint_string(string_of_int(n*2));\n// the end';
const indexed = subjectOf(TEXT);

const cursorBefore = (part: string) => ({ ...stretchOf(TEXT, part), end: TEXT.lastIndexOf(part) });

function ruleAt(at: CodeRange) {
  const id = judgementAt(indexed, at);
  return id === undefined ? undefined : indexed.tree.node(id).rule?.name;
}

describe('the judgement at a place', () => {
  test('is that of the innermost expression around a cursor', () => {
    expect(ruleAt(cursorBefore('of_int'))).toBe('typ_ecall');
    expect(ruleAt(cursorBefore('5'))).toBe('typ_const');
  });

  test('is about the token after a cursor that stands between two', () => {
    expect(ruleAt(cursorBefore('n*'))).toBe('typ_var');
    expect(ruleAt(cursorBefore('*'))).toBe('typ_mul');
  });

  test('covers all of a selection', () => {
    expect(ruleAt(stretchOf(TEXT, 'n*'))).toBe('typ_bop');
    expect(ruleAt(stretchOf(TEXT, '5;\nprint'))).toBe('typ_prog');
  });

  test('is none outside the program, or in another file', () => {
    expect(ruleAt(cursorBefore('end'))).toBeUndefined();
    expect(ruleAt({ ...cursorBefore('5'), file: 'other' })).toBeUndefined();
  });

  test('is the call, for the name of its method', () => {
    const text = 'class A { int m(int n) { return n; } }\n{ A a = new A(); int k = 1 + a.m(2); }';
    const calls = subjectOf(text, deca);
    const id = judgementAt(calls, stretchOf(text, 'm')) ?? 0;
    expect(calls.tree.node(id).rule?.name).toBe('3.71');
  });

  test('is that of an earlier pass, if that fails', () => {
    const text = 'class A { int m() { } }\nclass B extends A { float m() { } }';
    const passes = subjectOf(text, deca);
    const id = judgementAt(passes, stretchOf(text, 'm')) ?? 0;
    expect(passes.tree.node(id).rule?.name).toBe('2.7');
  });

  test('is that of the last pass, where several visit the code', () => {
    const text = 'class A { int x; }';
    const passes = subjectOf(text, deca);
    const id = judgementAt(passes, stretchOf(text, text)) ?? 0;
    expect(passes.tree.node(id).rule?.name).toMatch(/^3\./);
  });
});

describe('the type at a place', () => {
  const typeOf = (part: string) => plain(typeAt(indexed, stretchOf(TEXT, part))?.text ?? []);

  test('is that of the innermost expression', () => {
    expect(typeOf('2')).toBe('2 : int');
    expect(typeOf('of_int')).toBe('string_of_int(n * 2) : string');
  });

  test('is none in a statement', () => {
    expect(typeAt(indexed, stretchOf(TEXT, 'print'))).toBeUndefined();
  });
});
