// Reads a rules file that takes the place of a language's own.
import type { Language } from '../definition/language.ts';
import { library } from '../definition/library.ts';
import { TypeSystem } from '../definition/type-system.ts';
import { languages, loadLanguage } from '../languages/index.ts';
import { likeness } from '../notation/edit/align.ts';
import { Original } from '../notation/edit/original.ts';
import { RulesReader, type RulesReading } from '../notation/read/read.ts';
import { didYouMean } from '../notation/read/typos.ts';
import { RulesError, type RuleBook } from '../notation/rulebook.ts';

/** A file that has this much of a language's syntax is for that language. */
const FAMILIAR = 0.6;

interface EditSession {
  readonly reader: RulesReader;
  last?: { readonly source: string; readonly reading: Promise<RulesReading> };
}

const editings = new WeakMap<Language, EditSession>();

/** The book that it gives can be run under every setting. The same text gives the same book. */
export function readEdited(language: Language, source: string): Promise<RulesReading> {
  const editing = editings.get(language) ?? {
    reader: new RulesReader(new Original(language.rules.source)),
  };
  editings.set(language, editing);
  if (editing.last?.source !== source)
    editing.last = { source, reading: suited(language, editing.reader.read(source)) };
  return editing.last.reading;
}

async function suited(language: Language, reading: RulesReading): Promise<RulesReading> {
  const { book, rules, warnings } = reading;
  if (!book) return reading;
  const owner = await ownerOf(book, language);
  if (owner !== language) {
    const message = `These rules are for ${owner.about.name}, and not for ${language.about.name}.`;
    return { rules, warnings: [], faults: [new RulesError(1, message)] };
  }
  try {
    // All rules at once, so that no fault waits for the setting that would bring it out.
    new TypeSystem(
      { ...book, rules: rules.map((rule) => ({ ...rule, only: {} })) },
      language.functions,
    );
    return reading;
  } catch (error) {
    if (!(error instanceof RulesError)) throw error;
    return { rules, warnings, faults: [withFunctionMeant(error, book, language)] };
  }
}

/** Linking only says that a function is unknown. */
function withFunctionMeant(
  { line, message }: RulesError,
  { syntax }: RuleBook,
  { functions }: Language,
): RulesError {
  const known = Object.keys({ ...library, ...functions });
  const [unknown = ''] = Object.values(syntax.forms)
    .flatMap((form) => (form.line === line && form.call ? form.call.name : []))
    .filter((name) => !known.includes(name));
  return new RulesError(line, message + didYouMean(unknown, known));
}

/** A file does not name its language, so the syntax that it declares must tell. */
async function ownerOf({ syntax }: RuleBook, expected: Language): Promise<Language> {
  const fit = ({ rules }: Language): number =>
    likeness(Object.keys(syntax.forms), Object.keys(rules.syntax.forms));
  if (fit(expected) >= FAMILIAR) return expected;
  const all = await Promise.all(languages.map(({ id }) => loadLanguage(id)));
  return all.find((language) => fit(language) >= FAMILIAR) ?? expected;
}
