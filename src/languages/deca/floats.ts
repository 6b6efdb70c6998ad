// A float literal must round to a binary32 that is finite, and zero only if the literal is.
// The test is exact, because rounding to a double first would misjudge literals at the bounds.

const DECIMAL = /^(\d+)\.(\d+)(?:[eE]([+-]?\d+))?/;
const HEXADECIMAL = /^0[xX]([\da-fA-F]+)\.([\da-fA-F]+)[pP]([+-]?\d+)/;

const OVERFLOW = 2n ** 128n - 2n ** 103n;
/** Literals up to the inverse of this round to zero. */
const UNDERFLOW = 2n ** 150n;

export function faultInFloat(text: string): string | undefined {
  const hexadecimal = HEXADECIMAL.exec(text);
  const [, whole = '', fraction = '', written = '0'] = hexadecimal ?? DECIMAL.exec(text) ?? [];
  const mantissa = BigInt((hexadecimal ? '0x' : '') + whole + fraction);
  if (mantissa === 0n) return undefined;

  const [base, perDigit] = hexadecimal ? [2n, 4] : [10n, 1];
  // An exponent this far out decides the matter, so there is no need to raise anything to it.
  const reach = perDigit * text.length + 200;
  const exponent = Math.max(-reach, Math.min(reach, Number(written))) - perDigit * fraction.length;
  const scale = base ** BigInt(Math.abs(exponent));
  const [numerator, denominator] = exponent < 0 ? [mantissa, scale] : [mantissa * scale, 1n];
  if (numerator >= OVERFLOW * denominator) {
    return 'This number is too large for a float. The largest is about `3.4e38`.';
  }
  if (numerator * UNDERFLOW <= denominator) {
    return 'This number is too small for a float, and would round to zero. The smallest is about `1.4e-45`.';
  }
  return undefined;
}
