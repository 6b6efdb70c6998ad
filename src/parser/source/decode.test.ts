import { createHash } from 'node:crypto';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { LIMITS, Refusal } from '../../base/limits.ts';
import { SEEDED } from '../../testing/properties.ts';
import { UNICODE_SAVINGS } from '../../testing/saved.ts';
import { decode, MAX_BYTES } from './decode.ts';

const TEXT = '// é € 𝒟\nreturn 1;';

const NOISE = createHash('shake256', { outputLength: 20_000 }).digest();

describe('decoding', () => {
  test.each(Object.entries(UNICODE_SAVINGS))('reads %s as the same text', (_, save) => {
    expect(decode(save(TEXT))).toBe(TEXT);
  });

  test('reads a stray byte in UTF-8 as Windows-1252, and the rest as it is', () => {
    const mixed = (text) => Buffer.concat([Buffer.from(text), Buffer.of(0xe9)]);
    expect(decode(mixed('à € '))).toBe('à € é');
    expect(decode(mixed('\uFEFFcaf'))).toBe('café');
  });

  test('is not misled by Windows-1252 that is UTF-8 by chance', () => {
    expect(decode(Buffer.from('«\u00A0café\u00A0»', 'latin1'))).toBe('« café »');
  });

  test('leaves a stray control character for the parser to point at', () => {
    expect(decode(Buffer.from('return\x01 1;'))).toBe('return\x01 1;');
  });

  test.each([
    'print("a\0b");',
    '\0skip;',
    '{\0}',
    'skip;\0',
    'print("a\0b", "c\0d", "e\0f", 1234);',
  ])('takes the zero bytes of %j for characters', (text) =>
    expect(decode(Buffer.from(text))).toBe(text),
  );

  test.each(Object.entries(UNICODE_SAVINGS))('keeps a zero character in %s', (_, save) => {
    expect(decode(save('print("a\0b");'))).toBe('print("a\0b");');
  });

  test('reads what is not UTF-8 as Windows-1252', () => {
    expect(decode(Uint8Array.of(0x93, 0xe9, 0x80, 0x9c, 0x94))).toBe('“é€œ”');
  });

  test('reads the shortest files', () => {
    expect([
      decode(Uint8Array.of()),
      decode(Buffer.from(';')),
      decode(Buffer.from(';', 'utf16le')),
    ]).toEqual(['', ';', ';']);
  });

  test.each([
    ['an image', Buffer.from('\x89PNG\r\n\x1a\n\0\0\0\rIHDR', 'latin1'), 'not a text file'],
    ['an archive', Buffer.from('PK\x03\x04\x14\0'), 'not a text file'],
    ['rich text', Buffer.from('{\\rtf1\\ansi return 1;}'), 'save the program as plain text'],
    ['zero bytes alone', Buffer.alloc(64), 'not a text file'],
    ['names in a table of zeros', Buffer.from('notes.txt'.padEnd(100, '\0')), 'not a text file'],
    ['UTF-32', Buffer.from('\xFF\xFE\0\0a\0\0\0;\0\0\0', 'latin1'), 'not a text file'],
    ['noise', NOISE, 'not a text file'],
    ['noise that starts like UTF-16', Buffer.concat([Buffer.of(9, 0, 7, 0), NOISE]), 'not a text'],
    ['a text past the limit', Buffer.alloc(LIMITS.source + 1, ' '), 'larger than'],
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
