import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Refusal } from '../kernel/limits.ts';
import { SEEDED } from '../testing/properties.ts';
import { decode, MAX_BYTES } from './text.ts';

const TEXT = '// é € 𝒟\nreturn 1;\n';
const BOM = '\uFEFF';
const utf16 = (text: string) => Buffer.from(text, 'utf16le');

describe('decoding', () => {
  test.each([
    ['UTF-8', Buffer.from(TEXT)],
    ['UTF-8 with a mark', Buffer.from(BOM + TEXT)],
    ['UTF-16LE', utf16(TEXT)],
    ['UTF-16LE with a mark', utf16(BOM + TEXT)],
    ['UTF-16BE', utf16(TEXT).swap16()],
    ['UTF-16BE with a mark', utf16(BOM + TEXT).swap16()],
    ['Windows line breaks', Buffer.from(TEXT.replaceAll('\n', '\r\n'))],
    ['old Mac line breaks', Buffer.from(TEXT.replaceAll('\n', '\r'))],
    ['no-break spaces', Buffer.from(TEXT.replaceAll(' ', '\u00A0'))],
  ])('reads %s as the same text', (_, bytes) => expect(decode(bytes)).toBe(TEXT));

  test('reads what is not UTF-8 as Windows-1252', () => {
    expect(decode(Uint8Array.of(0x93, 0xe9, 0x80, 0x9c, 0x94))).toBe('“é€œ”');
  });

  test('reads the shortest files', () => {
    expect([decode(Uint8Array.of()), decode(Buffer.from(';')), decode(utf16(';'))]).toEqual([
      '',
      ';',
      ';',
    ]);
  });

  test.each([
    ['an image', Buffer.from('\x89PNG\r\n\x1a\n\0\0\0\rIHDR', 'latin1'), 'not a text file'],
    ['an archive', Buffer.from('PK\x03\x04\x14\0'), 'not a text file'],
    ['a file past the limit', Buffer.alloc(MAX_BYTES + 1, ' '), 'larger than'],
  ])('refuses %s', (_, bytes, reason) => expect(() => decode(bytes)).toThrow(reason));

  test('gives text without carriage returns, or a refusal, for any bytes', () => {
    const ends = fc.property(fc.uint8Array({ maxLength: 8 }), (bytes) => {
      try {
        return !decode(bytes).includes('\r');
      } catch (error) {
        return error instanceof Refusal;
      }
    });
    fc.assert(ends, { ...SEEDED, numRuns: 2000 });
  });
});
