// Bytes to text, so that a file reads the same however it was saved.
import { LIMITS, Refusal } from '../../base/limits.ts';

/** UTF-8 takes at most this many bytes for one character of a string, and for its mark. */
const BYTES_PER_CHARACTER = 3;
export const MAX_BYTES = (LIMITS.source + 1) * BYTES_PER_CHARACTER;

export function tooLarge(): Refusal {
  const megabytes = LIMITS.source / 1024 / 1024;
  return new Refusal(`The source is larger than ${megabytes} MB, which is the limit.`);
}

/** Reads UTF-8, UTF-16 or Windows-1252. Throws a `Refusal` for what is too large or is not text. */
export function decode(bytes: Uint8Array): string {
  if (bytes.length > MAX_BYTES) throw tooLarge();
  const order = utf16Order(bytes);
  const rough = new TextDecoder(order ?? 'utf-8').decode(bytes);
  requireText(rough, order !== undefined);
  const text = normalise(!order && rough.includes(UNREADABLE) ? decodeLegacy(bytes) : rough);
  if (text.length > LIMITS.source) throw tooLarge();
  return text;
}

/** One kind of line break and of space, and no byte-order mark. Lines and columns are kept. */
export function normalise(text: string): string {
  return text
    .replace(/^\uFEFF+/, '')
    .replace(/\r\n?/g, '\n')
    .replace(/[\u00A0\u2007\u202F]/g, ' ');
}

/** By the byte-order mark, or else by the zero byte beside each ASCII character. */
function utf16Order(bytes: Uint8Array): string | undefined {
  const [a, b, c, d] = bytes;
  const isSingle = bytes.length === 2;
  if ((a === 0xff && b === 0xfe) || (a && b === 0 && (d === 0 || isSingle))) return 'utf-16le';
  if ((a === 0xfe && b === 0xff) || (a === 0 && b && (c === 0 || isSingle))) return 'utf-16be';
  return undefined;
}

/** Their files can be all printable. The first is what TextEdit and WordPad save by default. */
const DOCUMENTS = [
  ['{\\rtf', 'rich text'],
  ['%PDF-', 'a PDF document'],
] as const;

/** A few may stray into a program, where the parser points at them. Random bytes have one in ten. */
// eslint-disable-next-line no-control-regex
const CONTROLS = /[\x01-\x08\x0E-\x1A\x1C-\x1F]/g;
const CONTROL_SHARE = 1 / 50;
/** The same with zero bytes, which a string may well hold. Other binary files are full of them. */
const ZERO_SHARE = 1 / 10;

function requireText(text: string, isUtf16: boolean): void {
  const notText = (reason: string): Refusal => new Refusal(`This is not a text file. ${reason}`);
  const [, kind] = DOCUMENTS.find(([signature]) => text.startsWith(signature)) ?? [];
  if (kind) throw notText(`It is ${kind}: save the program as plain text.`);
  const count = (sought: string | RegExp): number =>
    text.length - text.replaceAll(sought, '').length;
  const exceeds = (found: number, share: number): boolean =>
    found > Math.max(1, text.length * share);
  // Read as UTF-16, random bytes give few controls, but one broken character in thirty.
  const controls = count(CONTROLS) + (isUtf16 ? count(UNREADABLE) : 0);
  if (exceeds(controls, CONTROL_SHARE) || exceeds(controls + count('\0'), ZERO_SHARE))
    throw notText('It is full of control characters.');
}

const UNREADABLE = '\uFFFD';
// Node 20 reads Windows-1252 as Latin-1, which differs in just these 32 places.
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ';

/** Windows-1252, or UTF-8 in which another editor has left a few letters of it. */
function decodeLegacy(bytes: Uint8Array): string {
  const legacy = new TextDecoder('latin1')
    .decode(bytes)
    .replace(/[\x80-\x9F]/g, (character) => WINDOWS_1252.charAt(character.charCodeAt(0) - 0x80));
  const utf8 = new TextDecoder('utf-8', { ignoreBOM: true });
  let votes = 0;
  const mixed = legacy.replace(/\P{ASCII}+/gu, (run, at: number) => {
    const read = utf8.decode(bytes.subarray(at, at + run.length));
    const isValid = !read.includes(UNREADABLE);
    votes += isValid ? 1 : -1;
    return isValid ? read : run;
  });
  // Now and then a run of Windows-1252 is valid UTF-8 by chance.
  return votes > 0 || mixed.startsWith('\uFEFF') ? mixed : legacy;
}
