// From a caller's choice of language, options and rules to what the checker needs.
import type { SourceFile } from '../base/span.ts';
import { languageNamed, loadLanguage, unknownLanguage } from '../languages/index.ts';
import type { Option, Settings } from '../notation/rulebook.ts';
import type { Job } from './analyse.ts';
import { FaultyRules, UsageError } from './errors.ts';

export interface Setup extends Required<Pick<Job, 'language' | 'rules' | 'options'>> {
  /** About a rules file that runs all the same, each as `file:line: warning: message`. */
  readonly warnings?: readonly string[];
}

/** With no options chosen yet. Throws a `UsageError`. */
export async function setUp(id: string, rules?: SourceFile): Promise<Setup> {
  if (!languageNamed(id)) throw new UsageError(unknownLanguage(id));
  const language = await loadLanguage(id);
  if (!rules) return { language, rules: language.rules, options: {} };
  const { readEdited } = await import('./edited.ts');
  const { book, faults, warnings } = await readEdited(language, rules.text);
  if (faults) throw new FaultyRules(rules.name, faults);
  const lines = warnings.map(({ line, message }) => `${rules.name}:${line}: warning: ${message}`);
  return { language, rules: book, options: {}, warnings: lines };
}

/** Those that the user chooses. The program decides the inferred ones. */
export function optionsOf({ rules }: Pick<Setup, 'rules'>): Option[] {
  return rules.options.filter(({ inferred }) => !inferred);
}

/** Throws a `UsageError` for an option or a value that the rules do not declare. */
export function withOptions(setup: Setup, options: Settings): Setup {
  const offered = optionsOf(setup);
  for (const [name, value] of Object.entries(options)) {
    const values = offered.find((option) => option.name === name)?.values;
    if (!values) {
      const names = offered.map((option) => option.name).join(', ');
      const choice = names ? `Choose from ${names}.` : 'It has none.';
      throw new UsageError(`${setup.language.about.name} has no option “${name}”. ${choice}`);
    }
    if (!values.includes(value)) {
      throw new UsageError(`${name} cannot be “${value}”. Choose from ${values.join(', ')}.`);
    }
  }
  return { ...setup, options };
}

/** Each as `name=value`. */
export function settingsText(settings: Settings): string[] {
  return Object.entries(settings).map(([name, value]) => `${name}=${value}`);
}
