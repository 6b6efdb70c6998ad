// The file that --output names.
import { closeSync, openSync } from 'node:fs';
import { UsageError } from '../../driver/errors.ts';
import { print } from '../host.ts';
import { causeOf } from './causes.ts';
import { outputTo } from './descriptors.ts';
import { overwrites } from './files.ts';
import { cleaned } from './terminal.ts';

/** Throws a `UsageError` if the output is one of these inputs. */
export function spare(output: string, what: string, inputs: readonly string[]): void {
  const input = inputs.find((path) => overwrites(output, path));
  if (input !== undefined) throw new UsageError(`--output would overwrite ${what} ${input}.`);
}

export async function save(path: string, format: string, pieces: Iterable<string>): Promise<void> {
  let descriptor: number;
  try {
    descriptor = openSync(path, 'w');
  } catch (error) {
    throw new UsageError(`Cannot write ${path}: ${causeOf(error)}.`);
  }
  try {
    const file = outputTo(descriptor);
    await print(file.isTerminal?.() ? cleaned(file, format) : file, pieces, path);
  } finally {
    closeSync(descriptor);
  }
}
