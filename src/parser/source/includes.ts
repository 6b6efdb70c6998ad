// Finds the file that an `#include` names.
import { Refusal } from '../../base/limits.ts';
import type { SourceFile } from '../../base/span.ts';
import { tokenAt, type Lexicon, type Token } from '../lexicon.ts';

/** Finds the user's file of that name, for the one that includes it. It may throw a `Refusal`. */
export type Includes = (name: string, from: SourceFile) => SourceFile | undefined;

/** What to do about a missing file, as a sentence. That depends on where the files come from. */
export type IncludeAdvice = (name: string) => string;

export class MissingInclude extends Refusal {
  constructor(
    private readonly wanted: string,
    directive: Token,
  ) {
    super(`The included file \`${wanted}\` is missing.`, directive);
  }

  advised(advice: IncludeAdvice): string {
    return `${this.message} ${advice(this.wanted)}`;
  }
}

export function hasFolder(name: string): boolean {
  return /[\\/]/.test(name);
}

export function nameIn(directive: Token): string {
  return /"([^"]*)"/.exec(directive.text)?.[1] ?? '';
}

/** The user's own file wins over the library's. Throws a `Refusal` that points at the directive. */
export function includedBy(
  directive: Token,
  includes: Includes,
  library: readonly SourceFile[] = [],
): SourceFile {
  const name = nameIn(directive);
  let file: SourceFile | undefined;
  try {
    file = includes(name, directive.file);
  } catch (error) {
    throw error instanceof Refusal ? new Refusal(error.message, directive) : error;
  }
  file ??= library.find((each) => each.name === name);
  if (!file) throw new MissingInclude(name, directive);
  return file;
}

/** The same lookup, which also notes each file of the library that stands in for the user's. */
export function notingBundled(
  includes: Includes | undefined,
  { library }: Lexicon,
  bundled: Set<SourceFile>,
): Includes {
  return (name, from) => {
    const own = includes?.(name, from);
    const standIn = own ? undefined : library?.find((each) => each.name === name);
    if (standIn) bundled.add(standIn);
    return own;
  };
}

/** Asks for every file that the program names, even past a fault at which the parser would stop. */
export function visitIncludes(main: SourceFile, lexicon: Lexicon, includes: Includes): void {
  const files = new Map([[main.name, main]]);
  for (const file of files.values()) {
    for (const lexeme of lexicon.scan(file.text)) {
      if (lexeme.type !== 'inclusion') continue;
      try {
        const found = includes(nameIn(tokenAt(file, lexeme)), file);
        if (found) files.set(found.name, found);
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
      }
    }
  }
}
