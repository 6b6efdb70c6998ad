import type { Language } from '../language.ts';
import { allCalled } from '../phrases.ts';
import { about } from './about.ts';
import { functions } from './functions.ts';
import grammar from './grammar.ne';
import { hint } from './hints.ts';
import { lexicon } from './tokens.ts';
import rules from './typing.rules';

export const language: Language = {
  about,
  lexicon,
  grammar,
  rules,
  functions,
  hint,
  phrases: {
    ...allCalled('a statement', 'Statement Closed Open ClosedEnd OpenEnd Branch'),
    ...allCalled('an expression', 'Expression Sum Product Signed Postfix'),
    ...allCalled('an operator', 'Relation Additive Multiplicative ||'),
    Class: 'a class',
    Member: 'a field or method',
    Parameter: 'a parameter',
    Type: 'a type',
    Name: 'a name',
  },
};
