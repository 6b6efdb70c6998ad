// A language's glossary as styled text, for the rule sheet in all its forms.
import { glossaryOf } from '../../languages/glossaries.ts';
import { literal, merged, quoted, symbol, type Text } from '../../print/text.ts';

export interface GlossaryEntry {
  readonly symbols: Text;
  readonly meaning: Text;
}

/** A word that is not the subscript of a turnstile. */
const WORD = /(?<![\p{L}_])(\p{L}[\p{L}\p{M}_]*[′₀-₉]*)/u;

export function glossaryEntries(language: string): GlossaryEntry[] {
  return glossaryOf(language).map(([symbols, meaning]) => ({
    symbols: merged(
      symbols
        .split(WORD)
        .flatMap((part, index) => (index % 2 ? symbol(part, 'variable') : literal(part, 'math'))),
    ),
    meaning: quoted(meaning),
  }));
}
