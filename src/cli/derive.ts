import { writeFile } from 'node:fs/promises';
import { UsageError } from '../export/errors.ts';
import type { Format } from '../export/format-names.ts';
import { exported, terminated } from '../export/formats.ts';
import { hintedErrorLines } from '../export/hinted.ts';
import type { Part } from '../export/listing.ts';
import type { SourceFile } from '../kernel/span.ts';
import type { Flags } from './commands.ts';
import { causeOf, isSameFile } from './files.ts';
import { chunked, print, STATUS, type Host } from './host.ts';
import { analyseFile, setupFor } from './jobs.ts';

export async function derive(
  [name = '']: readonly string[],
  flags: Flags,
  host: Host,
): Promise<number> {
  const part = partIn(flags);
  const output = flags.output === '-' ? undefined : flags.output;
  spare(output, 'the program', [name]);
  spare(output, 'the rules file', flags.rules === undefined ? [] : [flags.rules]);
  const setup = await setupFor(name, flags, host);
  const read = new Map<string, SourceFile>();
  const [job, analysis] = analyseFile(name, setup, { read });
  spare(output, 'the included file', [...read.keys()]);
  const options = { ...part, standalone: flags.standalone };
  const pieces = await exported(job, analysis, (flags.format ?? 'text') as Format, options);
  await (output === undefined ? print(host.stdout, pieces) : save(output, pieces));
  await print(host.stderr, terminated(await hintedErrorLines(job, analysis)));
  return STATUS[analysis.verdict];
}

function spare(output: string | undefined, what: string, inputs: readonly string[]): void {
  const input = inputs.find((path) => output !== undefined && isSameFile(path, output));
  if (input !== undefined) throw new UsageError(`--output would overwrite ${what} ${input}.`);
}

function partIn({ at, depth, brief }: Flags): Part {
  if (at !== undefined && !/^[1-9]\d*(?::[1-9]\d*)?$/.test(at)) {
    throw new UsageError(`--at takes LINE or LINE:COLUMN, counted from 1, and not “${at}”.`);
  }
  if (depth !== undefined && !/^[1-9]\d*$/.test(depth)) {
    throw new UsageError(`--depth takes a whole number from 1, and not “${depth}”.`);
  }
  const [line, column] = at?.split(':').map(Number) ?? [];
  return {
    at: line === undefined ? undefined : { line, column },
    depth: depth === undefined ? undefined : Number(depth),
    brief,
  };
}

async function save(path: string, pieces: Iterable<string>): Promise<void> {
  try {
    await writeFile(path, chunked(pieces));
  } catch (error) {
    throw new UsageError(`Cannot write ${path}: ${causeOf(error)}.`);
  }
}
