// Reads programs, and the files that they include, from the disk.
import { closeSync, openSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, normalize, resolve } from 'node:path';
import { UsageError } from '../export/errors.ts';
import { Refusal } from '../kernel/limits.ts';
import type { SourceFile } from '../kernel/span.ts';
import { decode, MAX_BYTES } from '../parser/text.ts';
import type { Includes } from '../parser/tokens.ts';
import { readBlock } from './descriptors.ts';

export const STANDARD_INPUT = '-';

const BLOCK = 1 << 16;

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file or folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  EADDRINUSE: 'it is in use',
};

export function causeOf(error: unknown): string {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return CAUSES[code] ?? message;
}

/** Whether both paths lead to one file, be it through a link or in another case. */
export function isSameFile(a: string, b: string): boolean {
  try {
    return realpathSync.native(a) === realpathSync.native(b);
  } catch {
    // Some drives cannot tell real paths.
    return resolve(a) === resolve(b);
  }
}

/** Throws a `UsageError` if it cannot be read, and a `Refusal` if it is too large or not text. */
export function readSource(name: string): SourceFile {
  let bytes: Uint8Array;
  try {
    bytes = name === STANDARD_INPUT ? readBounded(0) : readNamed(name);
  } catch (error) {
    throw new UsageError(`Cannot read ${name}: ${causeOf(error)}.`);
  }
  return { name, text: decode(bytes) };
}

function readNamed(name: string): Uint8Array {
  const descriptor = openSync(name, 'r');
  try {
    return readBounded(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

/** Stops just past the limit, since a pipe tells no size and may never end. */
function readBounded(descriptor: number): Uint8Array {
  const blocks: Uint8Array[] = [];
  const block = Buffer.alloc(BLOCK);
  for (let size = 0; size <= MAX_BYTES;) {
    const count = readBlock(descriptor, block);
    if (count === 0) break;
    blocks.push(Buffer.from(block.subarray(0, count)));
    size += count;
  }
  return Buffer.concat(blocks);
}

/** Reads includes beside their includer, and never from outside its folder, even by a link. */
export function includesOnDisk(main?: SourceFile, read = new Map<string, SourceFile>()): Includes {
  // However its path was spelled, a cycle that comes back to the program finds the same file.
  if (main) read.set(normalize(main.name), main);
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
      read.set(path, readIncluded(path));
    }
    return read.get(path);
  };
}

function readIncluded(path: string): SourceFile {
  try {
    return readSource(path);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    throw new Refusal(`The included file \`${basename(path)}\` was not read. ${error.message}`);
  }
}
