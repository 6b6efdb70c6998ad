// Bytes to text, so that a file reads the same however it was saved.
import { LIMITS, Refusal } from '../kernel/limits.ts';

/** UTF-8 takes at most this many bytes for one character of a string. */
const BYTES_PER_CHARACTER = 3;
export const MAX_BYTES = LIMITS.source * BYTES_PER_CHARACTER;

export function tooLarge(): Refusal {
  const megabytes = LIMITS.source / 1024 / 1024;
  return new Refusal(`The source is larger than ${megabytes} MB, which is the limit.`);
}

/** Reads UTF-8 or UTF-16, and anything else as Windows-1252. Throws a `Refusal` for non-text. */
export function decode(bytes: Uint8Array): string {
  if (bytes.length > MAX_BYTES) throw tooLarge();
  const text = decodeAs(utf16Order(bytes), bytes);
  // eslint-disable-next-line no-control-regex -- these never occur in text, and often elsewhere
  if (/[\0-\x08]/.test(text)) throw new Refusal('This is not a text file.');
  return normalise(text);
}

/** One kind of line break and of space, and no byte-order mark. Lines and columns are kept. */
export function normalise(text: string): string {
  return text
    .replace(/^\uFEFF/, '')
    .replace(/\r\n?/g, '\n')
    .replace(/[\u00A0\u2007\u202F]/g, ' ');
}

/** By the byte-order mark, or else by the zero byte beside each ASCII character. */
function utf16Order(bytes: Uint8Array): string | undefined {
  const [a, b, c, d] = bytes;
  if ((a === 0xff && b === 0xfe) || (a && b === 0 && !d)) return 'utf-16le';
  if ((a === 0xfe && b === 0xff) || (a === 0 && b && !c)) return 'utf-16be';
  return undefined;
}

// Node 20 reads Windows-1252 as Latin-1, which differs in just these 32 places.
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ';

function decodeAs(encoding: string | undefined, bytes: Uint8Array): string {
  if (encoding) return new TextDecoder(encoding).decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder('latin1')
      .decode(bytes)
      .replace(/[\x80-\x9F]/g, (character) => WINDOWS_1252.charAt(character.charCodeAt(0) - 0x80));
  }
}
