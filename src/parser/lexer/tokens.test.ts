import { expect, test, vi } from 'vitest';
import { language as deca } from '../../languages/deca/index.ts';
import { language as oat } from '../../languages/oat/index.ts';
import { check } from '../../testing/check.ts';
import { tokensOf } from './tokens.ts';

const include = (name: string | number) => `#include "${name}"\n`;

test('a chain of 3,000 includes is read to its end', () => {
  const links = Array.from({ length: 3_000 }, (_, n) => [n, `${include(n + 1)}class C${n} { }`]);
  const files = { ...Object.fromEntries(links), 3000: '\nclass Last { void f; }' };
  expect(check(deca, include(0), { files }).errors).toMatchObject([{ file: '3000', line: 2 }]);
});

test('a guarded header is scanned twice, however often it is included', () => {
  const header = { name: 'h', text: '#ifndef H\n#define H\nint n = 1;\n#endif' };
  const scan = vi.fn(oat.lexicon.scan);
  const main = { name: 'main', text: include('h').repeat(1_000) };
  const tokens = [...tokensOf(main, { ...oat.lexicon, scan }, () => header)];
  expect(tokens.map(({ text }) => text).join(' ')).toBe('int n = 1 ; ');
  expect(scan.mock.calls.filter(([text]) => text === header.text)).toHaveLength(2);
});

test('includes that double at each level are refused, although they give no token', () => {
  const levels = Array.from({ length: 40 }, (_, n) => [n, include(n + 1).repeat(2)]);
  const files = { ...Object.fromEntries(levels), 40: '' };
  expect(check(deca, include(0), { files }).errors[0].message).toContain('larger than 4 MB');
});

test.each([
  ['lost.oat', 'Choose it with “Open file”, which adds it to this program.'],
  ['lib/lost.oat', 'Choose it with “Open file”, which adds it to this program.'],
])('the page is told what to do about %s', (name, advice) => {
  expect(check(oat, include(name)).errors).toMatchObject([
    { message: `The included file \`${name}\` is missing. ${advice}` },
  ]);
});
