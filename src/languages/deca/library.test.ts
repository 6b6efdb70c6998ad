import { describe, expect, test } from 'vitest';
import { check } from '../../testing/check.ts';
import { language } from './index.ts';

const INCLUDE = '#include "Math.decah"\n';
const using = (code: string, files = {}) =>
  check(language, `${INCLUDE}{ Math m = new Math(); ${code} }`, { files });

describe('Math.decah', () => {
  test.each(['sin', 'cos', 'asin', 'atan', 'ulp'])('has %s, from a float to a float', (name) => {
    expect(using(`float x = m.${name}(1.5) + m.${name}(2);`).verdict).toBe('ok');
    for (const wrong of [`int n = m.${name}(1.5);`, `m.${name}(true);`, `m.${name}();`])
      expect(using(wrong).errors, wrong).toMatchObject([{ file: 'main.deca' }]);
  });

  test('has nothing else', () => {
    expect(using('m.sqrt(2.0);').verdict).toBe('type-error');
  });

  test('is there only when it is included', () => {
    expect(check(language, '{ Math m; }').verdict).toBe('type-error');
  });

  test('is found from an included file, and may be extended', () => {
    const files = { 'a.decah': `${INCLUDE}class A extends Math { float f() { return ulp(1); } }` };
    const { verdict, analysis } = check(language, '#include "a.decah"', { files });
    expect([verdict, analysis.bundled]).toMatchObject(['ok', [{ name: 'Math.decah' }]]);
  });

  test('gives way to the user’s own', () => {
    const files = { 'Math.decah': 'class Math { float sqrt(float x) { return x; } }' };
    const { verdict, analysis } = using('m.sqrt(2.0);', files);
    expect([verdict, analysis.bundled]).toEqual(['ok', []]);
  });
});
