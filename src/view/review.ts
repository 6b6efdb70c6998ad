// What the editor of the rules shows about their text, and about its effect on the examples.
import { analyse } from '../checker/analyse.ts';
import type { Settings } from '../kernel/rule.ts';
import type { SourceFile } from '../kernel/span.ts';
import { readEdited } from '../languages/edited.ts';
import { loadLanguage } from '../languages/index.ts';
import type { Verdict } from '../languages/language.ts';
import type { Warning } from '../notation/warnings.ts';
import { sheetRule, type SheetRule } from './sheet.ts';

export interface Draft {
  readonly language: string;
  readonly rules: string;
}

export interface Proofs {
  readonly faults: readonly { readonly line: number; readonly message: string }[];
  readonly warnings: readonly Warning[];
  /** Each rule that can be read, by the line of its bar. */
  readonly typeset: ReadonlyMap<number, SheetRule>;
}

export interface Trial extends Draft {
  readonly files: readonly SourceFile[];
  readonly options: Settings | undefined;
}

export async function proofread({ language, rules }: Draft): Promise<Proofs> {
  const {
    faults = [],
    warnings,
    rules: read,
  } = await readEdited(await loadLanguage(language), rules);
  return {
    faults: faults.map(({ line, message }) => ({ line, message })),
    warnings,
    typeset: new Map(read.map((rule) => [rule.line, sheetRule(rule)])),
  };
}

export async function verdictOf({ language: id, rules, files, options }: Trial): Promise<Verdict> {
  const language = await loadLanguage(id);
  const { book } = await readEdited(language, rules);
  const [file] = files;
  if (!book || !file) return 'refused';
  const includes = (name: string): SourceFile | undefined =>
    files.find((each) => each.name === name);
  return analyse({ language, file, options, rules: book, includes }).verdict;
}
