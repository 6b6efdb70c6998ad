// The places where Deca's tree has another shape than its text.
import { spanBetween } from '../../base/span.ts';
import {
  atom,
  compound,
  itemsOf,
  sequence,
  type Compound,
  type Sequence,
  type Term,
} from '../../kernel/term.ts';
import { node, type SemanticAction } from '../../parser/actions.ts';
import { spanOf } from '../../parser/source/spans.ts';
import { nested } from '../nested.ts';

const compoundsOf = (list: unknown): readonly Compound[] => itemsOf(list as Sequence) as Compound[];

export const objectClass: SemanticAction<Term> = () => atom('name', 'Object');

/** It stands at the method's name, where the reader would have written it. */
export const implicitThis: SemanticAction<Term> = ([name]) =>
  compound('this', [], spanOf(name as Term));

export const declarator = node('Declarator', 0, 1);

/** `int a, b = 1;` is one declaration for each name. All of them share the symbols at `common`. */
export function declarations(label: string, ...common: number[]): SemanticAction<Sequence> {
  return (data, whole) => {
    const shared = common.map((index) => data[index] as Term);
    const declarators = compoundsOf(data.at(-2));
    return sequence(
      declarators.map(({ args, span }, index) => {
        const start = index === 0 ? whole : span;
        const end = index === declarators.length - 1 ? whole : span;
        return compound(label, [...shared, ...args], spanBetween(start, end));
      }),
    );
  };
}

/** Fields and methods may alternate in the text, and are two lists in the tree. */
export function membersOf(index: number, label: string): SemanticAction<Term> {
  return (data) => sequence(compoundsOf(data[index]).filter((member) => member.label === label));
}

/** Each `else if` is an else branch that holds one nested `if`. */
export const ifChain = nested('IfThenElse', (inner) => sequence([inner]));

/** `a = b = 1` groups to the right. A right-recursive grammar would take quadratic time. */
export const assignments = nested('Assign');
