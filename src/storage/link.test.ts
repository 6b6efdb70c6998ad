import { deflateSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { decodeLink, encodeLink, LinkError, MAX_UNPACKED } from './link.ts';

const shared = {
  language: 'while',
  options: { binding: 'dynamic' },
  files: [{ name: 'a.while', text: 'skip // Γ ⊢\n' }],
  rules: 'start ⊢ S',
};
// Links like this one stand in course pages, so it must open for good.
const VERSION_1 =
  '1.eJw1y7ENwjAQBdBVrF9bpL81KIHiIMY54Vyi-CKILC9AywYZiCGYBAWJ9kmvILHGmWMA4d5JCvAYRpNBM6jgLNqKRhDaRbmXC6rHVVLIoEOBcr9F3v2rhYeBkG8yuqZx75f7PNejop48pvnXkI0n29ztUb87fi0J';

const packed = (json) => `1.${deflateSync(json).toString('base64url')}`;

describe('a link', () => {
  it('gives back what was put in, from characters that need no escape', () => {
    const text = fc.string({ unit: 'binary' });
    const files = fc.array(fc.record({ name: text, text }), { minLength: 1 });
    const options = fc.dictionary(text, text);
    fc.assert(
      fc.property(fc.record({ language: text, options, files }), (original) => {
        const fragment = encodeLink(original);
        expect(fragment).toMatch(/^1\.[\w-]+$/);
        expect(decodeLink(fragment)).toEqual(original);
      }),
      { seed: 1 },
    );
  });

  it('carries a long program', () => {
    const text = Array.from({ length: 50_000 }, (_, n) => `é${n * n}`).join('⊢');
    const long = { ...shared, files: [{ name: 'long', text }] };
    expect(decodeLink(encodeLink(long))).toEqual(long);
  });

  it('of version 1 opens, with or without its #', () => {
    expect(decodeLink(VERSION_1)).toEqual(shared);
    expect(decodeLink(`#${VERSION_1}`)).toEqual(shared);
  });

  it('may hold fields that this version does not know', () => {
    expect(decodeLink(packed(JSON.stringify({ ...shared, folds: [3] })))).toEqual(shared);
  });

  it('from a newer version says so', () => {
    expect(() => decodeLink('2.anything')).toThrow(/newer version/);
  });

  it('is damaged wherever it is cut short', () => {
    for (let length = 0; length < VERSION_1.length; length++) {
      expect(() => decodeLink(VERSION_1.slice(0, length))).toThrow(/damaged/);
    }
  });

  it('is damaged, and not another program, if a character is changed', () => {
    for (let at = 5; at < VERSION_1.length - 1; at++) {
      const other = VERSION_1[at] === 'A' ? 'w' : 'A';
      const changed = VERSION_1.slice(0, at) + other + VERSION_1.slice(at + 1);
      expect(() => decodeLink(changed)).toThrow(LinkError);
    }
  });

  it.each([
    null,
    { ...shared, files: [] },
    { ...shared, files: [{ name: 'a' }] },
    { ...shared, language: 3 },
    { ...shared, options: { binding: null } },
    { ...shared, rules: {} },
  ])('is damaged if it holds %j', (json) => {
    expect(() => decodeLink(packed(JSON.stringify(json)))).toThrow(/damaged/);
  });

  it('stops unpacking at the limit, before it reaches a damaged end', () => {
    const huge = packed(Buffer.alloc(4 * MAX_UNPACKED, ' '));
    expect(() => decodeLink(huge.slice(0, -100))).toThrow(/more than 16 MB/);
  });

  it('is not made if it would not open', () => {
    expect(() => encodeLink({ ...shared, rules: ' '.repeat(MAX_UNPACKED) })).toThrow(LinkError);
  });
});
