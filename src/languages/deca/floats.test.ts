import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SEEDED } from '../../testing/properties.ts';
import { faultInFloat } from './floats.ts';

const judge = (text: string) => /too (large|small)/.exec(faultInFloat(text) ?? '')?.[1] ?? 'fine';

const OVERFLOW = 2n ** 128n - 2n ** 103n;
/** 2⁻¹⁵⁰ is 5¹⁵⁰ × 10⁻¹⁵⁰. */
const FIVES = 5n ** 150n;
const ZEROS = '0'.repeat(400);

test.each([
  [`${OVERFLOW}.0`, 'large'],
  [`${OVERFLOW - 1n}.${'9'.repeat(40)}`, 'fine'],
  ['0x1.FFFFFFp127', 'large'],
  ['0x1.FFFFFEFFFFFFFFFFFFFFp127', 'fine'],
  [`${FIVES}.0e-150`, 'small'],
  [`${FIVES}.${ZEROS}1e-150`, 'fine'],
  ['0x1.0p-150', 'small'],
  ['0X1.000000000000000000001P-150F', 'fine'],
  ['3.4028235E+38f', 'fine'],
  ['1.0e-400', 'small'],
  ['0.0e-99', 'fine'],
  ['0x0.0p99999', 'fine'],
  [`1.0e${'9'.repeat(400)}`, 'large'],
  [`1.0e-${'9'.repeat(400)}`, 'small'],
  [`0.${ZEROS}1e400`, 'fine'],
  [`1${ZEROS}.0e-400`, 'fine'],
  [`0x0.${ZEROS}1p1600`, 'fine'],
])('literal %# at the bounds', (text, expected) => expect(judge(text), text).toBe(expected));

test('agrees with Math.fround on short literals, where rounding twice does no harm', () => {
  const parts = [fc.nat(99), fc.integer({ min: 1, max: 999 }), fc.integer({ min: -50, max: 42 })];
  const agrees = fc.property(fc.tuple(...parts), ([whole, fraction, exponent]) => {
    const text = `${whole}.${fraction}e${exponent}`;
    const rounded = Math.fround(Number(text));
    expect(judge(text)).toBe(rounded === Infinity ? 'large' : rounded === 0 ? 'small' : 'fine');
  });
  fc.assert(agrees, { ...SEEDED, numRuns: 2000 });
});
