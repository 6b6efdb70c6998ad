// From a file's name and the flags to a job for the checker.
import { Refusal } from '../base/limits.ts';
import type { SourceFile } from '../base/span.ts';
import { analyse, type Analysis, type Job } from '../driver/analyse.ts';
import { UsageError } from '../driver/errors.ts';
import { buildJob, type JobOptions } from '../driver/job.ts';
import { setUp, withOptions, type Setup } from '../driver/setup.ts';
import { languageOfFile, languages } from '../languages/index.ts';
import type { Settings } from '../notation/rulebook.ts';
import { warn } from './complain.ts';
import type { Flags } from './flags.ts';
import type { CommandHost } from './host.ts';
import { readSource, STANDARD_INPUT } from './io/files.ts';
import { DiskIncludes, includeAdvice } from './io/includes.ts';

export function languageFor(name: string, { language }: Flags): string | undefined {
  return language ?? languageOfFile(name)?.id;
}

export function noLanguage(name: string): UsageError {
  const what = name === STANDARD_INPUT ? 'standard input' : name;
  const ids = languages.map(({ id }) => id).join(', ');
  return new UsageError(`Cannot tell the language of ${what}. Give --language with one of ${ids}.`);
}

export function settingsIn({ option = [] }: Flags): Settings {
  return Object.fromEntries(
    option.map((setting) => {
      const [, name, value] = /^([^=]+)=(.*)$/.exec(setting) ?? [];
      if (name !== undefined && value !== undefined) return [name, value];
      throw new UsageError(`--option takes NAME=VALUE, and not “${setting}”.`);
    }),
  );
}

export function rulesIn({ rules }: Flags, names: readonly string[]): SourceFile | undefined {
  if ([rules, ...names].filter((name) => name === STANDARD_INPUT).length > 1) {
    throw new UsageError('Standard input can be read only once.');
  }
  if (rules === undefined) return undefined;
  try {
    return readSource(rules);
  } catch (error) {
    throw error instanceof Refusal ? new UsageError(`${rules}: ${error.message}`) : error;
  }
}

/** Tells of any warnings about the rules. */
export async function setupFor(name: string, flags: Flags, host: CommandHost): Promise<Setup> {
  const id = languageFor(name, flags);
  if (id === undefined) throw noLanguage(name);
  const setup = withOptions(await setUp(id, rulesIn(flags, [name])), settingsIn(flags));
  warn(host, setup);
  return setup;
}

/** A file that is too large, or is not text, gets a verdict like any other. */
export function analyseFile(
  name: string,
  setup: Setup,
  includePath: readonly string[],
  options?: JobOptions,
): [Job, Analysis] {
  let file: SourceFile = { name, text: '' };
  try {
    file = readSource(name);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const span = { file, start: 0, end: 0 };
    const timings = { parse: 0, derive: 0 };
    return [buildJob(setup, file), { verdict: 'refused', message: error.message, span, timings }];
  }
  const includes = new DiskIncludes(file, includePath).find;
  const job = buildJob(setup, file, { ...options, includes, includeAdvice });
  return [job, analyse(job)];
}
