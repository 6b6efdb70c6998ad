import type { Language } from '../language.ts';
import { about } from './about.ts';
import { functions } from './functions.ts';
import grammar from './grammar.ne';
import { hint } from './hints.ts';
import { lexicon } from './tokens.ts';
import rules from './typing.rules';

function alike(phrase: string, ...symbols: string[]): Record<string, string> {
  return Object.fromEntries(symbols.map((symbol) => [symbol, phrase]));
}

export const language: Language = {
  about,
  lexicon,
  grammar,
  rules,
  functions,
  hint,
  phrases: {
    ...alike('a statement', 'Statement', 'Closed', 'Open', 'ClosedEnd', 'OpenEnd', 'Branch'),
    ...alike('an expression', 'Expression', 'Sum', 'Product', 'Signed', 'Postfix'),
    ...alike('an operator', 'Relation', 'Additive', 'Multiplicative', '||'),
    Class: 'a class',
    Member: 'a field or method',
    Parameter: 'a parameter',
    Type: 'a type',
    Name: 'a name',
  },
};
