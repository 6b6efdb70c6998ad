// Reads programs, and the files that they include, from the disk.
import { readFileSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { SourceFile } from '../kernel/span.ts';
import { decode, MAX_BYTES, tooLarge } from '../parser/text.ts';
import type { Includes } from '../parser/tokens.ts';

const STANDARD_INPUT = '-';

/** A file that cannot be read. The message names it and the cause. */
export class Unreadable extends Error {}

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
};

export function causeOf(error: unknown): string {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return CAUSES[code] ?? message;
}

/** Throws `Unreadable`, or a `Refusal` for a file that is too large or not text. */
export function readSource(name: string): SourceFile {
  let bytes: Uint8Array | undefined;
  try {
    if (name === STANDARD_INPUT) bytes = readFileSync(0);
    else if (statSync(name).size <= MAX_BYTES) bytes = readFileSync(name);
  } catch (error) {
    throw new Unreadable(`Cannot read ${name}: ${causeOf(error)}.`);
  }
  if (!bytes) throw tooLarge();
  return { name, text: decode(bytes) };
}

/** Reads includes beside their includer, and never from outside its folder, even by a link. */
export function includesOnDisk(read: Map<string, SourceFile> = new Map()): Includes {
  return (name, from) => {
    if (name !== basename(name) || name.includes('\\')) return undefined;
    const folder = dirname(from.name);
    const path = join(folder, name);
    if (!read.has(path)) {
      try {
        const isInside = dirname(realpathSync(path)) === realpathSync(folder);
        if (!isInside || !statSync(path).isFile()) return undefined;
      } catch {
        return undefined;
      }
      read.set(path, readSource(path));
    }
    return read.get(path);
  };
}
