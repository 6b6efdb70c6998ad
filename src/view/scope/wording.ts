// A value in the words that the rules file gives for it.
import { matchCases } from '../../checker/application/failure.ts';
import type { Term } from '../../kernel/term.ts';
import type { Wording } from '../../notation/rulebook.ts';
import type { Printer } from '../../print/printer.ts';
import { unmarked, type Text } from '../../print/text.ts';
import { filled } from '../explain/sentences.ts';

/** `role` is the sort of the context that binds the value, or the input that it is the value of. */
export function wordingOf({ system: { book } }: Printer, role: string): Wording | undefined {
  return Object.hasOwn(book.wordings, role) ? book.wordings[role] : undefined;
}

/** Nothing, where the file has no words for it. */
export function inWords(printer: Printer, role: string, value: Term): Text | undefined {
  for (const reading of wordingOf(printer, role)?.readings ?? []) {
    const frame = matchCases(printer.system, reading, [value]);
    if (frame) return unmarked(filled(printer, reading.text, frame, reading.variables, undefined));
  }
  return undefined;
}
