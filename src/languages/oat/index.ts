import { partial, total } from '../../definition/functions.ts';
import type { Language } from '../language.ts';
import { allCalled } from '../phrases.ts';
import { about } from './about.ts';
import {
  absentFromBoth,
  declare,
  extensionOf,
  FIELDS,
  innermost,
  METHODS,
  parentDeclared,
  withMember,
} from './contexts.ts';
import grammar from './grammar.ne';
import { hint } from './hints.ts';
import { join, supertype } from './join.ts';
import { lexicon } from './tokens.ts';
import rules from './typing.rules';

export const language: Language = {
  about,
  lexicon,
  grammar,
  rules,
  functions: {
    innermost: partial(['term', 'name'], innermost),
    absentFromBoth: partial(['context', 'context', 'name'], absentFromBoth),
    declare: total(['context', 'name', 'term'], declare),
    extensionOf: partial(['context', 'name'], extensionOf),
    parentDeclared: partial(['context', 'compound'], parentDeclared),
    withField: total(['context', 'compound', 'name'], (...args) => withMember(FIELDS, ...args)),
    withMethod: total(['context', 'compound', 'name'], (...args) => withMember(METHODS, ...args)),
    join: partial(['context', 'sequence'], join),
    supertype: partial(['context', 'sequence'], supertype),
  },
  hint,
  phrases: {
    ...allCalled(
      'an expression',
      'Expression BitAnd Or And Equality Order Shift Sum Product Unary',
    ),
    ...allCalled('an operator', '[|] [&] | & == != < <= > >= << >> >>> + - *'),
    ...allCalled('a declaration', 'Global Declaration'),
    ...allCalled('a statement', 'Statement Closed Simple Head ClosedHead'),
    Field: 'a field',
    Constructor: 'a constructor',
    Function: 'a method',
    Type: 'a type',
    Reference: 'a reference type',
    Name: 'a name',
    ClassName: 'a class name',
  },
};
