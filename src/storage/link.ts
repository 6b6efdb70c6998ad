// What a link carries in its fragment: `1.`, and then JSON, as zlib, as base64url.
import { strFromU8, strToU8, Unzlib, zlibSync } from 'fflate';
import { LIMITS } from '../base/limits.ts';
import type { SourceFile } from '../base/span.ts';
import type { Settings } from '../notation/rulebook.ts';
import type { Folds, SavedView } from '../view/navigation/saved-view.ts';
import { exerciseIn, type Exercise } from './exercise.ts';

export interface LinkContents {
  readonly language: string;
  readonly options: Settings;
  /** The main file, and then those that it includes. */
  readonly files: SourceFile[];
  /** The text of a rules file, in place of the language's own. */
  readonly rules?: string;
  readonly moment?: SavedView;
  /** The page opens for practice, and shows nothing of the checker's derivation. */
  readonly exercise?: Exercise;
  /** The tree, unless it is one of these. */
  readonly view?: 'outline' | 'rules';
  /** The name of the file whose tab is on show. */
  readonly file?: string;
  /** For the compact page that a course's own page frames. */
  readonly embed?: boolean;
}

/** A link that cannot be made or opened. The message says why. */
export class LinkError extends Error {}

/** Only a change that older releases would misread needs a new one. They ignore new fields. */
const VERSION = 1;
/** Bytes of JSON: room for the largest source that is checked, with its escapes and its rules. */
export const MAX_UNPACKED = 4 * LIMITS.source;
/** Characters. Chromium opens no longer address, and shows a blank page in its place. */
export const LONGEST_ADDRESS = 2 * 2 ** 20;
/** Deflate expands at most about a thousandfold, so one step passes the limit by 4 MB at most. */
const STEP = 4096;
/** Packing more bytes than this as tightly as can be would stall the page as the address changes. */
const LONG = 32_000;
const CHECKSUM_BYTES = 4;

const damaged = (): LinkError =>
  new LinkError('This link is damaged. Perhaps only a part of it was copied.');
const tooLarge = (): LinkError =>
  new LinkError(`This link holds more than ${MAX_UNPACKED / 2 ** 20} MB, which is the limit.`);

/** The fragment, without `#`. Throws a `LinkError` rather than make one that would not open. */
export function encodeLink(contents: LinkContents): string {
  const bytes = strToU8(JSON.stringify(contents));
  if (bytes.length > MAX_UNPACKED) throw tooLarge();
  return `${VERSION}.${toBase64Url(zlibSync(bytes, { level: bytes.length > LONG ? 3 : 9 }))}`;
}

/** Takes a fragment with or without its `#`. Throws a `LinkError`. */
export function decodeLink(fragment: string): LinkContents {
  const [prefix, version] = /^#?([1-9]\d{0,3})\./.exec(fragment) ?? [];
  if (prefix === undefined) throw damaged();
  if (Number(version) > VERSION) {
    throw new LinkError('This link was made by a newer version of Vdash. Open it with that one.');
  }
  try {
    return linkContentsIn(JSON.parse(unpack(fromBase64Url(fragment.slice(prefix.length)))));
  } catch (error) {
    throw error instanceof LinkError ? error : damaged();
  }
}

function toBase64Url(bytes: Uint8Array): string {
  return btoa(strFromU8(bytes, true)).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

function fromBase64Url(text: string): Uint8Array {
  return strToU8(atob(text.replaceAll('-', '+').replaceAll('_', '/')), true);
}

function unpack(packed: Uint8Array): string {
  const decoder = new TextDecoder();
  let [text, size, checksum] = ['', 0, 1];
  const stream = new Unzlib((bytes, isLast) => {
    if ((size += bytes.length) > MAX_UNPACKED) throw tooLarge();
    checksum = adler32(checksum, bytes);
    text += decoder.decode(bytes, { stream: !isLast });
  });
  for (let at = 0; at < packed.length; at += STEP) {
    stream.push(packed.subarray(at, at + STEP), at + STEP >= packed.length);
  }
  // fflate skips the checksum, and without it a mistyped link could open as another program.
  const stated = new DataView(packed.slice(-CHECKSUM_BYTES).buffer).getInt32(0);
  if (checksum !== stated) throw damaged();
  return text;
}

/** The checksum of RFC 1950, carried on over more bytes. */
function adler32(before: number, bytes: Uint8Array): number {
  const modulus = 65521;
  let [low, high] = [before & 0xffff, before >>> 16];
  for (const byte of bytes) {
    low = (low + byte) % modulus;
    high = (high + low) % modulus;
  }
  return (high << 16) | low;
}

/** Checks what was read from a link or from storage. Throws a `LinkError`. */
export function linkContentsIn(json: unknown): LinkContents {
  const {
    language,
    options = {},
    files,
    rules,
    moment,
    exercise,
    view,
    file,
    embed,
  } = asRecord(json);
  if (!Array.isArray(files) || files.length === 0) throw damaged();
  return {
    language: asString(language),
    options: Object.fromEntries(
      Object.entries(asRecord(options)).map(([name, value]) => [name, asString(value)]),
    ),
    files: files
      .map(asRecord)
      .map(({ name, text }) => ({ name: asString(name), text: asString(text) })),
    ...(rules !== undefined && { rules: asString(rules) }),
    ...(moment !== undefined && { moment: savedViewIn(moment) }),
    ...(exercise !== undefined && { exercise: required(exerciseIn(exercise)) }),
    ...((view === 'outline' || view === 'rules') && { view }),
    ...(typeof file === 'string' && { file }),
    ...(embed === true && { embed }),
  };
}

function foldsIn(json: unknown): Folds {
  const { focus, open, selected, flat } = asRecord(json);
  if (!Array.isArray(open) || typeof focus !== 'number') throw damaged();
  return { focus, open: open.map(asString), selected: asString(selected), flat: flat !== false };
}

function savedViewIn(json: unknown): SavedView {
  const { brief, target, step, coarse, within, told, glance } = asRecord(json);
  return {
    ...foldsIn(json),
    ...(brief === true && { brief }),
    ...(typeof target === 'number' && { target }),
    ...(typeof step === 'number' && { step }),
    ...(typeof within === 'number' && { within }),
    ...(typeof told === 'number' && { told }),
    ...(coarse === true && { coarse }),
    ...(glance !== undefined && { glance: foldsIn(glance) }),
  };
}

function required<Value>(value: Value | undefined): Value {
  if (value === undefined) throw damaged();
  return value;
}

function asRecord(value: unknown): Record<string, unknown> {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) throw damaged();
  return value as Record<string, unknown>;
}

function asString(value: unknown): string {
  if (typeof value !== 'string') throw damaged();
  return value;
}

/** The characters of its program and its rules. */
export function lengthOf({ files, rules = '' }: LinkContents): number {
  return files.reduce((sum, { text }) => sum + text.length, rules.length);
}
