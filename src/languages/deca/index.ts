import type { Language } from '../language.ts';
import { about } from './about.ts';
import grammar from './grammar.ne';
import { hint } from './hints.ts';
import { lexicon } from './tokens.ts';
import rules from './typing.rules';

const OPERANDS = [
  'Expression',
  'Target',
  'Or',
  'And',
  'Equality',
  'Relation',
  'Sum',
  'Product',
  'Prefix',
];
const OPERATORS = ['Or', 'And', 'Equality', 'Order', 'Sum', 'Product'].map(
  (level) => `${level}Operator`,
);

export const language: Language = {
  about,
  lexicon,
  grammar,
  rules,
  functions: {},
  hint,
  phrases: {
    ...Object.fromEntries(OPERANDS.map((name) => [name, 'an expression'])),
    ...Object.fromEntries([...OPERATORS, 'instanceof'].map((name) => [name, 'an operator'])),
    Class: 'a class',
    Member: 'a field or method',
    Parameter: 'a parameter',
    Declaration: 'a declaration',
    Instruction: 'an instruction',
    Assembly: 'a string',
    Name: 'a name',
  },
};
