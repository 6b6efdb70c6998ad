// Where edited rules come from: experiments, and the reader's own files.
import type { About } from '../../definition/language.ts';
import type { LinkContents } from '../../storage/link.ts';
import { fromExperiment } from './sources.ts';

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
