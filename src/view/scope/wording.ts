// A value in the words that the rules file gives for it.
import { matchCases } from '../../checker/application/failure.ts';
import type { TypeSystem } from '../../definition/type-system.ts';
import { compile, type Compiled } from '../../kernel/pattern.ts';
import type { Term } from '../../kernel/term.ts';
import type { Sentence, Wording } from '../../notation/rulebook.ts';
import type { Printer } from '../../print/printer.ts';
import { unmarked, type Text } from '../../print/text.ts';
import { filled } from '../explain/sentences.ts';

type WordingCase = Wording['readings'][number];

const compiledReadings = new WeakMap<WordingCase, Sentence<Compiled>>();

function compiled(reading: WordingCase, system: TypeSystem): Sentence<Compiled> {
  const known = compiledReadings.get(reading) ?? {
    ...reading,
    cases: reading.cases.map((each) => ({ ...each, pattern: compile(each.pattern, system) })),
  };
  compiledReadings.set(reading, known);
  return known;
}

/** `role` is the sort of the context that binds the value, or the input that it is the value of. */
export function wordingOf({ system: { book } }: Printer, role: string): Wording | undefined {
  return Object.hasOwn(book.wordings, role) ? book.wordings[role] : undefined;
}

/** Nothing, where the file has no words for it. */
export function inWords(printer: Printer, role: string, value: Term): Text | undefined {
  for (const reading of wordingOf(printer, role)?.readings ?? []) {
    const frame = matchCases(compiled(reading, printer.system), [value]);
    if (frame) return unmarked(filled(printer, reading.text, frame, reading.variables, undefined));
  }
  return undefined;
}
