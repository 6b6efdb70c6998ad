// From a caller's choice of language, options and rules to what the checker needs.
import { systemFor, type Job } from '../checker/analyse.ts';
import { RulesError, type Option, type RuleBook, type Settings } from '../kernel/rule.ts';
import type { SourceFile } from '../kernel/span.ts';
import { languageNamed, loadLanguage, unknownLanguage } from '../languages/index.ts';
import type { Language } from '../languages/language.ts';
import { FaultyRules, UsageError } from './errors.ts';

export type Setup = Required<Pick<Job, 'language' | 'rules' | 'options'>>;

/** With no options chosen yet. Throws a `UsageError`. */
export async function setUp(id: string, rules?: SourceFile): Promise<Setup> {
  if (!languageNamed(id)) throw new UsageError(unknownLanguage(id));
  const language = await loadLanguage(id);
  return { language, rules: rules ? await bookIn(rules, language) : language.rules, options: {} };
}

async function bookIn(file: SourceFile, language: Language): Promise<RuleBook> {
  const { readRules } = await import('../notation/read.ts');
  const { book, faults } = readRules(file.text);
  if (faults) throw new FaultyRules(file.name, faults);
  try {
    // All rules at once, so that no fault waits for the setting that would bring it out.
    systemFor(language, {}, { ...book, rules: book.rules.map((rule) => ({ ...rule, only: {} })) });
  } catch (error) {
    throw error instanceof RulesError ? new FaultyRules(file.name, [error]) : error;
  }
  return book;
}

/** Those that the user chooses. The program decides the inferred ones. */
export function optionsOf({ rules }: Setup): Option[] {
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
