// Where edited rules come from: experiments, and the reader's own files.
import { languageNamed } from '../../languages/index.ts';
import type { About, Experiment } from '../../languages/language.ts';
import type { Shared } from '../../view/link.ts';
import { fromExample, fromFiles, readFile } from './sources.ts';

export const RULES_EXTENSION = '.rules';

export function isRulesFile({ name }: File): boolean {
  return name.toLowerCase().endsWith(RULES_EXTENSION);
}

export async function fromExperiment({ id }: About, experiment: Experiment): Promise<Shared> {
  const { loadExperiment } = await import('../../languages/experiments.ts');
  return {
    language: id,
    options: experiment.options ?? {},
    ...(await loadExperiment(id, experiment)),
  };
}

/** An experiment's edit ends with its program. Any other rules are the reader's, and stay. */
export async function rulesAfter(about: About, { rules }: Shared): Promise<string | undefined> {
  if (rules === undefined) return undefined;
  const experiments = (about.experiments ?? []).map((each) => fromExperiment(about, each));
  return (await Promise.all(experiments)).some((each) => each.rules === rules) ? undefined : rules;
}

/** Opens the programs among the files, under the rules file if there is one. Throws a `Refusal`. */
export async function fromFilesAndRules(files: readonly File[], present: Shared): Promise<Shared> {
  const programs = files.filter((file) => !isRulesFile(file));
  const file = files.find(isRulesFile);
  if (!file) return fromFiles(programs, present);
  const { text } = await readFile(file);
  const program = await (programs.length > 0
    ? fromFiles(programs, present)
    : suiting(file, present));
  const { loadOwnRules } = await import('../../languages/experiments.ts');
  return { ...program, rules: text === (await loadOwnRules(program.language)) ? undefined : text };
}

/** A download is named after its language, and a browser may add a number: `oat (1).rules`. */
async function suiting({ name }: File, present: Shared): Promise<Shared> {
  const about = languageNamed(name.replace(/\s*(\(\d+\))?\.[^.]*$/, ''));
  return about && about.id !== present.language ? fromExample(about) : present;
}
