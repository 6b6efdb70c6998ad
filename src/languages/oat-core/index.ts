import type { Language } from '../language.ts';
import { allCalled } from '../phrases.ts';
import { about } from './about.ts';
import grammar from './grammar.ne';
import { hint } from './hints.ts';
import { lexicon } from './tokens.ts';
import rules from './typing.rules';

export const language: Language = {
  about,
  lexicon,
  grammar,
  rules,
  functions: {},
  hint,
  phrases: {
    Statement: 'a statement',
    ...allCalled('an expression', 'Expression Sum Product Atom'),
    ...allCalled('an operator', 'Equality Additive Multiplicative'),
    Type: 'a type',
    Name: 'a name',
  },
};
