// Finds included files on the disk: beside their includer, and then on the include path.
import { realpathSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { Refusal } from '../../base/limits.ts';
import type { SourceFile } from '../../base/span.ts';
import { UsageError } from '../../driver/errors.ts';
import { hasFolder, type IncludeAdvice, type Includes } from '../../parser/source/includes.ts';
import type { Flags } from '../flags.ts';
import { causeOf } from './causes.ts';
import { readSource, STANDARD_INPUT } from './files.ts';

export const includeAdvice: IncludeAdvice = (name) =>
  hasFolder(name)
    ? 'Write its name without a folder, and give the folder with --include-path.'
    : 'Put it beside this file, or give its folder with --include-path.';

/** Throws a `UsageError`, since a mistyped folder would let the standard library stand in unasked. */
export function includePathIn({ 'include-path': folders = [] }: Flags): readonly string[] {
  for (const folder of folders) {
    let cause = 'it is not a folder';
    try {
      if (statSync(folder).isDirectory()) continue;
    } catch (error) {
      cause = causeOf(error);
    }
    throw new UsageError(`Cannot look for includes in ${folder}: ${cause}.`);
  }
  return folders;
}

/** One program's includes. It reads from no other folder, even by a link. */
export class DiskIncludes {
  /** Of the files that were found so far, even those that were then refused. */
  readonly paths: string[] = [];
  /** By real folder and name, so that a file is the same one however its path is spelled. */
  private readonly files = new Map<string, SourceFile>();
  private readonly realFolders = new Map<string, string>();

  constructor(
    private readonly main: SourceFile,
    private readonly includePath: readonly string[] = [],
  ) {}

  readonly find: Includes = (name, from) => {
    if (hasFolder(name) || name.includes('\0')) return undefined;
    const folders = [dirname(from.name), ...this.includePath];
    try {
      for (const folder of folders) {
        const file = this.fileIn(folder, name, folders);
        if (file) return file;
      }
      return undefined;
    } catch (error) {
      const isWorded = error instanceof Refusal || error instanceof UsageError;
      const reason = isWorded ? error.message : `Cannot look for it: ${causeOf(error)}.`;
      throw new Refusal(`The included file \`${name}\` was not read. ${reason}`);
    }
  };

  private fileIn(folder: string, name: string, allowed: readonly string[]): SourceFile | undefined {
    const key = join(this.real(folder), name);
    const known = this.files.get(key);
    if (known) return known;
    const path = join(folder, name);
    if (!statSync(path, { throwIfNoEntry: false })?.isFile()) return undefined;
    this.paths.push(path);
    const home = dirname(realpathSync(path));
    if (!allowed.some((each) => this.real(each) === home))
      throw new Refusal('It is a link into another folder. Give that one with --include-path.');
    // A name of `-` is a file here, and not standard input.
    const source = path === STANDARD_INPUT ? `./${path}` : path;
    const file = this.isMain(folder, name) ? this.main : readSource(source);
    this.files.set(key, file);
    return file;
  }

  private isMain(folder: string, name: string): boolean {
    const path = this.main.name;
    const isNamesake = path !== STANDARD_INPUT && name === basename(path);
    return isNamesake && this.real(folder) === this.real(dirname(path));
  }

  private real(folder: string): string {
    const real = this.realFolders.get(folder) ?? realpathSync(folder);
    this.realFolders.set(folder, real);
    return real;
  }
}
