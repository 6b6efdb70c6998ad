import type { Job } from '../../driver/analyse.ts';
import { UsageError } from '../../driver/errors.ts';
import { reportLines } from '../../driver/report.ts';
import type { Format } from '../../export/format-names.ts';
import { exported } from '../../export/formats.ts';
import type { Part } from '../../export/json/listing.ts';
import { visitIncludes } from '../../parser/source/includes.ts';
import type { Flags } from '../flags.ts';
import { print, printLines, STATUS, type CommandHost } from '../host.ts';
import { DiskIncludes, includePathIn } from '../io/includes.ts';
import { save, spare } from '../io/output.ts';
import { analyseFile, setupFor } from '../jobs.ts';

export async function derive(
  [name = '']: readonly string[],
  flags: Flags,
  host: CommandHost,
): Promise<number> {
  const part = partIn(flags);
  const output = flags.output === '-' ? undefined : flags.output;
  const format = (flags.format ?? 'text') as Format;
  const setup = await setupFor(name, flags, host);
  const [job, analysis] = analyseFile(name, setup, includePathIn(flags));
  if (output !== undefined) spareInputs(output, job, flags);
  const options = { ...part, standalone: flags.standalone, crop: flags.crop };
  const pieces = await exported(job, analysis, format, options);
  await (output === undefined ? print(host.stdout, pieces) : save(output, format, pieces));
  await printLines(host.stderr, await reportLines(job, analysis));
  return STATUS[analysis.verdict];
}

function spareInputs(output: string, { file, language }: Job, flags: Flags): void {
  spare(output, 'the program', [file.name]);
  spare(output, 'the rules file', flags.rules === undefined ? [] : [flags.rules]);
  const includes = new DiskIncludes(file, flags['include-path']);
  visitIncludes(file, language.lexicon, includes.find);
  spare(output, 'the included file', includes.paths);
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
