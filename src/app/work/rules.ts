// Where edited rules come from: experiments, and the reader's own files.
import { Refusal } from '../../base/limits.ts';
import type { About } from '../../definition/language.ts';
import { languageNamed } from '../../languages/index.ts';
import type { LinkContents } from '../../storage/link.ts';
import { withFiles } from './files.ts';
import { fromExample, fromExperiment, readFile } from './sources.ts';

export const RULES_EXTENSION = '.rules';

export function isRulesFile({ name }: File): boolean {
  return name.toLowerCase().endsWith(RULES_EXTENSION);
}

/** An experiment's edit ends with its program. Any other rules are the reader's, and stay. */
export async function rulesAfter(
  about: About,
  { rules }: LinkContents,
): Promise<string | undefined> {
  if (rules === undefined) return undefined;
  const experiments = (about.experiments ?? []).map((each) => fromExperiment(about, each));
  return (await Promise.all(experiments)).some((each) => each.rules === rules) ? undefined : rules;
}

/** Opens the programs among the files, under the rules file if there is one. Throws a `Refusal`. */
export async function fromFilesAndRules(
  files: readonly File[],
  present: LinkContents,
): Promise<LinkContents> {
  const backup = files.find(({ name }) => name.toLowerCase().endsWith('.json'));
  if (backup)
    throw new Refusal(
      `${backup.name} is no program. For saved work, press “Earlier” and then “Restore from a file”.`,
    );
  const programs = await Promise.all(files.filter((file) => !isRulesFile(file)).map(readFile));
  const file = files.find(isRulesFile);
  if (!file) return withFiles(present, programs);
  const { text } = await readFile(file);
  const program =
    programs.length > 0 ? withFiles(present, programs) : await programForRules(file, present);
  const { loadOwnRules } = await import('../../languages/experiments.ts');
  return { ...program, rules: text === (await loadOwnRules(program.language)) ? undefined : text };
}

/** A download is named after its language, and a browser may add a number: `oat (1).rules`. */
async function programForRules({ name }: File, present: LinkContents): Promise<LinkContents> {
  const about = languageNamed(name.replace(/\s*(\(\d+\))?\.[^.]*$/, ''));
  return about && about.id !== present.language ? fromExample(about) : present;
}
