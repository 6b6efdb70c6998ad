// Builds a job from a setup and a program. The page, the command and the library all do it here.
import type { SourceFile } from '../base/span.ts';
import type { Includes } from '../parser/source/includes.ts';
import type { Job } from './analyse.ts';
import type { Setup } from './setup.ts';

export type JobOptions = Omit<Job, keyof Setup | 'file'>;

export function buildJob(setup: Setup, file: SourceFile, options: JobOptions = {}): Job & Setup {
  // The kernel needs every step of the derivation.
  return { ...setup, file, ...options, verdictOnly: options.verdictOnly && !options.verify };
}

/** The same for `lib/a`, `./lib//a` and `lib\a`. */
function tidied(path: string): string {
  const parts = path.split(/[\\/]/).filter((part) => part !== '' && part !== '.');
  return parts.join('/');
}

/** With an include path, the names are paths, and are searched as the command searches the disk. */
export function includesAmong(
  files: readonly SourceFile[],
  includePath?: readonly string[],
): Includes {
  const byName = new Map(files.map((file) => [includePath ? tidied(file.name) : file.name, file]));
  if (!includePath) return (name) => byName.get(name);
  return (name, from) =>
    [from.name.replace(/[^\\/]*$/, ''), ...includePath, '']
      .map((folder) => byName.get(tidied(`${folder}/${name}`)))
      .find((file) => file !== undefined);
}
