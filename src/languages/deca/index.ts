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
    ...allCalled('an expression', 'Expression Target Or And Equality Relation Sum Product Prefix'),
    ...allCalled('an operator', 'OrOperator AndOperator EqualityOperator OrderOperator'),
    ...allCalled('an operator', 'SumOperator ProductOperator instanceof'),
    Class: 'a class',
    Member: 'a field or method',
    Parameter: 'a parameter',
    Declaration: 'a declaration',
    Instruction: 'an instruction',
    Assembly: 'a string',
    Name: 'a name',
  },
};
