import type { Language } from '../language.ts';
import { allCalled } from '../phrases.ts';
import { about } from './about.ts';
import { adjust, infer } from './dialect.ts';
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
  adjust,
  infer,
  hint,
  phrases: {
    ...allCalled('an expression', 'Expression Conjunction Negation Sum Product Atom'),
    ...allCalled('an operator', 'Or And Relation Additive Multiplicative'),
    Statement: 'a statement',
    Type: 'a type',
    Name: 'a name',
    doOne: '`do`',
    doUntilOd: '`do`',
    elseOne: '`else`',
    elseUntilFi: '`else`',
  },
};
