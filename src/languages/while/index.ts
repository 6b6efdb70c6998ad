import type { Language } from '../language.ts';
import { about } from './about.ts';
import { adjust, infer } from './dialect.ts';
import { functions } from './functions.ts';
import grammar from './grammar.ne';
import { hint } from './hints.ts';
import { lexicon } from './tokens.ts';
import rules from './typing.rules';

const OPERANDS = ['Expression', 'Conjunction', 'Negation', 'Sum', 'Product', 'Atom'];
const OPERATORS = ['Or', 'And', 'Relation', 'Additive', 'Multiplicative'];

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
    ...Object.fromEntries(OPERANDS.map((name) => [name, 'an expression'])),
    ...Object.fromEntries(OPERATORS.map((name) => [name, 'an operator'])),
    Statement: 'a statement',
    Type: 'a type',
    Name: 'a name',
    doOne: '`do`',
    doUntilOd: '`do`',
    elseOne: '`else`',
    elseUntilFi: '`else`',
  },
};
