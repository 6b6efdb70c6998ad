// The files that a link carries.
import { basename } from 'node:path';
import { Refusal } from '../../base/limits.ts';
import type { SourceFile } from '../../base/span.ts';
import type { Language } from '../../definition/language.ts';
import { tokensOf } from '../../parser/lexer/tokens.ts';
import { SyntaxFault } from '../../parser/lexicon.ts';
import { notingBundled, visitIncludes, type Includes } from '../../parser/source/includes.ts';
import { STANDARD_INPUT } from './files.ts';
import { DiskIncludes } from './includes.ts';

/**
 * The program and its includes, without their folders, which are not for others to see. The page
 * has the standard library itself. Throws a `Refusal`.
 */
export function carriedFiles(
  main: SourceFile,
  { about, lexicon }: Language,
  includePath: readonly string[],
): SourceFile[] {
  const mainName = main.name === STANDARD_INPUT ? `program${about.extension}` : basename(main.name);
  const own = new Map([[mainName, main]]);
  const bundled = new Set<SourceFile>();
  const find = notingBundled(new DiskIncludes(main, includePath).find, lexicon, bundled);
  const found = new Set<SourceFile>();
  const includes: Includes = (name, from) => {
    const file = find(name, from);
    if (file) found.add(file);
    return file;
  };
  try {
    const tokens = tokensOf(main, lexicon, includes);
    while (!tokens.next().done);
  } catch (error) {
    if (!(error instanceof SyntaxFault)) throw error;
    // A faulty program is worth sharing too, with all that it will need once it is mended.
    visitIncludes(main, lexicon, includes);
  }
  for (const file of [...found, ...bundled]) {
    const name = basename(file.name);
    const namesake = own.get(name);
    if (namesake && namesake.text !== file.text) {
      const other = bundled.has(file) ? 'the standard library’s' : file.name;
      throw new Refusal(
        `A link holds one file of each name, but ${namesake.name} and ${other} differ. Rename one.`,
      );
    }
    if (!namesake && !bundled.has(file)) own.set(name, file);
  }
  return [...own].map(([name, { text }]) => ({ name, text }));
}
