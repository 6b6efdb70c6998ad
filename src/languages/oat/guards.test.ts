import { describe, expect, test } from 'vitest';
import { LIMITS } from '../../base/limits.ts';
import { check } from '../../testing/check.ts';
import { language } from './index.ts';

const guarded = (name: string, text: string) =>
  `#ifndef ${name}\n#define ${name} // the guard\n${text}\n#endif /* ${name} */\n`;
const include = (name: string) => `#include "${name}"\n`;
const ONE = 'int one() { return 1; }';

describe('#include', () => {
  test('brings in declarations', () => {
    const program = `${include('a.oat')}int f() { return one(); }`;
    expect(check(language, program, { files: { 'a.oat': ONE } }).verdict).toBe('ok');
  });

  test('places an error in the included file', () => {
    const { errors } = check(language, include('a.oat'), { files: { 'a.oat': '\nint n = true;' } });
    expect(errors).toMatchObject([{ file: 'a.oat', line: 2, column: 9, rule: 'SINIT_INTRO' }]);
  });

  test('declares everything again when a file has no guard', () => {
    const { errors } = check(language, include('a.oat').repeat(2), { files: { 'a.oat': ONE } });
    expect(errors).toMatchObject([{ rule: 'GENSD_FUNC_TYP' }]);
  });

  test('names a missing file', () => {
    expect(check(language, `\n${include('lost.oat')}`)).toMatchObject({
      verdict: 'refused',
      errors: [{ line: 2, message: expect.stringContaining('`lost.oat` is missing') as string }],
    });
  });

  test('names the files of a cycle', () => {
    const files = { 'a.oat': include('b.oat'), 'b.oat': include('a.oat') };
    const { verdict, errors } = check(language, include('a.oat'), { files });
    expect(verdict).toBe('syntax-error');
    expect(errors[0].message).toContain('a.oat → b.oat → a.oat');
  });
});

describe('guards', () => {
  test('let a file in once, even when two files include each other', () => {
    const files = {
      'a.oat': guarded('A', include('b.oat') + ONE),
      'b.oat': guarded('B', `${include('a.oat')}int two() { return one() + 1; }`),
    };
    expect(check(language, include('a.oat') + include('b.oat'), { files }).verdict).toBe('ok');
  });

  test('skip all that they enclose: faults, includes, inner guards and definitions', () => {
    const skipped = guarded('A', `$ ${include('lost.oat')}${guarded('B', '/')} ]`);
    const program = `#define A\n${skipped}${guarded('B', ONE)}int f() { return one(); }`;
    expect(check(language, program).verdict).toBe('ok');
  });

  describe('and the limit on size:', () => {
    const bulk = `/*${' '.repeat(LIMITS.source / 3)}*/`;
    const users = Array.from({ length: 100 }, (_, index) => `user${index}.oat`);
    const outcome = (header: string) => {
      const files = Object.fromEntries(users.map((name) => [name, include('header.oat')]));
      const program = users.map(include).join('');
      return check(language, program, { files: { ...files, 'header.oat': header } });
    };

    test('a guarded header counts once, whatever comments stand around its guard', () => {
      expect(outcome(bulk + guarded('A', bulk + ONE)).verdict).toBe('ok');
    });

    test('one without a guard counts each time', () => {
      expect(outcome(bulk + ONE).errors[0].message).toContain('larger than 4 MB');
    });
  });

  test('that define nothing let a file in each time, until another file defines the name', () => {
    const files = { 'a.oat': '#ifndef A\n+ 1\n#endif' };
    const [once, twice] = [include('a.oat'), include('a.oat').repeat(2)];
    const body = (code: string) =>
      check(language, `int f() { return 1\n${code}; }`, { files }).applications;
    expect(body(twice)).toBeGreaterThan(body(once));
    expect(body(`${twice}#define A\n${twice}`)).toBe(body(twice));
  });

  test('are forgotten between programs', () => {
    const program = `${guarded('A', ONE)}int f() { return one(); }`;
    expect([1, 2].map(() => check(language, program).verdict)).toEqual(['ok', 'ok']);
  });

  test.each([
    ['#pragma once', '`#pragma` is not supported.'],
    ['#ifdef A', '`#ifdef` is not supported.'],
    ['#define SIZE 3', 'with no value'],
    ['#include <stdio>', 'Write an include as `#include "name.oat"`.'],
    ['#ifndef', 'with one name'],
    ['#ifndef A', 'This `#ifndef` has no `#endif`.'],
    ['#endif', 'This `#endif` has no `#ifndef` before it.'],
  ])('%s gets a message', (directive, message) => {
    const { verdict, errors } = check(language, `${ONE}\n${directive}\n`);
    expect([verdict, errors[0].line]).toEqual(['syntax-error', 2]);
    expect(errors[0].message).toContain(message);
  });
});
