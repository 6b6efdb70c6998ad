// What the editor of the rules shows about their text, and about its effect on the examples.
import type { SourceFile } from '../base/span.ts';
import type { Verdict } from '../definition/language.ts';
import { loadLanguage } from '../languages/index.ts';
import type { Warning } from '../notation/read/warnings.ts';
import type { Settings } from '../notation/rulebook.ts';
import { sheetRule, type SheetRule } from '../view/sheet/sheet.ts';
import { analyse } from './analyse.ts';
import { readEdited } from './edited.ts';
import { buildJob, includesAmong } from './job.ts';
import { setUp } from './setup.ts';

export interface RulesDraft {
  readonly language: string;
  readonly rules: string;
}

export interface RulesDiagnostics {
  readonly faults: readonly { readonly line: number; readonly message: string }[];
  readonly warnings: readonly Warning[];
  /** Each rule that can be read, by the line of its bar. */
  readonly typeset: ReadonlyMap<number, SheetRule>;
}

export interface ExampleRun extends RulesDraft {
  readonly files: readonly SourceFile[];
  readonly options: Settings | undefined;
}

export async function proofread({ language, rules }: RulesDraft): Promise<RulesDiagnostics> {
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

/** For rules in which `proofread` has found no fault. */
export async function verdictOf({
  language,
  rules,
  files,
  options = {},
}: ExampleRun): Promise<Verdict> {
  const [file] = files;
  if (!file) return 'refused';
  const setup = { ...(await setUp(language, { name: 'rules', text: rules })), options };
  return analyse(buildJob(setup, file, { includes: includesAmong(files) })).verdict;
}
