// Reads programs and rules files from the disk.
import { closeSync, fstatSync, openSync, realpathSync, statSync } from 'node:fs';
import type { SourceFile } from '../../base/span.ts';
import { UsageError } from '../../driver/errors.ts';
import { decode, MAX_BYTES } from '../../parser/source/decode.ts';
import { causeOf } from './causes.ts';
import { readBlock } from './descriptors.ts';

export const STANDARD_INPUT = '-';

const BLOCK = 1 << 16;

/** Whether writing to a path would change that input, be it through a link or in another case. */
export function overwrites(output: string, input: string): boolean {
  try {
    const written = statSync(output, { bigint: true });
    // A terminal may well be both read and written.
    if (!written.isFile()) return false;
    // Some drives do not number their files.
    if (written.ino === 0n) return realpathSync(output) === realpathSync(input);
    const read =
      input === STANDARD_INPUT ? fstatSync(0, { bigint: true }) : statSync(input, { bigint: true });
    return written.dev === read.dev && written.ino === read.ino;
  } catch {
    // One of them is not there.
    return false;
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
