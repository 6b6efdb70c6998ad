// From what programs write to the abstract syntax of the handout.
import { spanBetween, type Span } from '../../base/span.ts';
import {
  atom,
  compound,
  sequence,
  type Compound,
  type Sequence,
  type Term,
} from '../../kernel/term.ts';
import { list, node, sugar, type SemanticAction } from '../../parser/actions.ts';
import type { Token } from '../../parser/lexicon.ts';
import { spanOf } from '../../parser/source/spans.ts';
import { nested } from '../nested.ts';

function number(value: number, span: Span): Compound {
  return compound('Number', [atom('integer', String(value), span)], span);
}

export function truthValue(word: string, value: number): SemanticAction<Term> {
  return sugar(`\`${word}\` stands for \`${value}\`.`, (_, span) => number(value, span));
}

export const noSuperclass = sugar('A class without `extends` extends `none`.', node('none'));

export const noElse = sugar(
  'An `if` without `else` stands for one with `else { }`.',
  (data, span) => node('Compound', list())(data, { ...span, start: span.end }),
);

const ROUTINE = 'A method without a result type returns None, and its body ends in `empty`.';

export const routine: SemanticAction<Term> = sugar(ROUTINE, (data, span) => {
  const [, name, parameters, open, statements, close] = data as [
    Token,
    Term,
    Sequence,
    Token,
    Sequence,
    Token,
  ];
  const result = { ...compound('None', [], spanOf(name)), sugar: ROUTINE };
  const empty = { ...compound('empty', [], spanBetween(close, close)), sugar: ROUTINE };
  const body = compound('Block', [statements, empty], spanBetween(open, close));
  return compound('Def', [name, parameters, result, { ...body, sugar: ROUTINE }], span);
});

const DISJUNCTION = '`p || q` stands for `!(!p ∧ !q)`.';

export const disjunction: SemanticAction<Term> = (data, span) => {
  const [left, operator, right] = data as [Term, Token, Term];
  const made = (label: string, args: Term[], place: Span | undefined): Compound => ({
    ...compound(label, args, place),
    sugar: DISJUNCTION,
  });
  const not = (term: Term): Compound => {
    const isOperation = term.label === 'Binary' || term.label === 'Unary';
    const operand = isOperation ? { ...term, parenthesised: true } : term;
    return made('Unary', [compound('!', [], operator), operand], spanOf(term));
  };
  return not(made('Binary', [not(left), compound('∧', [], operator), not(right)], span));
};

const STRING =
  'A string stands for the list of its character codes: `"hi"` is `new Cons(104, new Cons(105, new Nil()))`.';

/** Every part stands at the whole string, so a missing class is one error, not one a character. */
export const string: SemanticAction<Term> = ([token], span) => {
  const instance = (name: string, ...args: Term[]): Term => ({
    ...compound('New', [atom('name', name, span), sequence(args)], span),
    sugar: STRING,
  });
  return [...(token as Token).text.slice(1, -1)].reduceRight((rest, character) => {
    const code = { ...number(character.codePointAt(0) ?? 0, span), sugar: STRING };
    return instance('Cons', code, rest);
  }, instance('Nil'));
};

/** Branches and a last statement, as nested conditionals. */
export const ifChain = nested('If');
