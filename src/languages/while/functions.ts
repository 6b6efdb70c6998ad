// What the rules ask about lists of declarations: DV, DP, udef, upd, and what `assume` lines give.
import { fails, holds, partial, total, type Functions } from '../../definition/functions.ts';
import type { Fault, FunctionResult } from '../../kernel/matcher.ts';
import {
  compound,
  emptyEnvironment,
  itemsOf,
  sequence,
  type Atom,
  type Environment,
  type Sequence,
  type Term,
} from '../../kernel/term.ts';

const PROCEDURE = compound('proc', []);

function nameOf(declaration: Term | undefined): Atom | undefined {
  const name = declaration?.kind === 'compound' ? declaration.args[0] : undefined;
  return name?.kind === 'atom' ? name : undefined;
}

function namesIn(declarations: Sequence): Atom[] {
  return itemsOf(declarations).flatMap((declaration) => nameOf(declaration) ?? []);
}

/** The rules ask about every tail of a list. The tails share an array, so it is indexed once. */
const indexes = new WeakMap<readonly Term[], { from: number; places: Map<string, number[]> }>();

/** Where the list's array declares a name, in ascending order, from the list's start at least. */
function placesOf(name: Atom, { array, from }: Sequence): readonly number[] {
  let index = indexes.get(array);
  if (!index || from < index.from) {
    indexes.set(array, (index = { from, places: new Map<string, number[]>() }));
    for (let place = from; place < array.length; place++) {
      const text = nameOf(array[place])?.text ?? '';
      // Most names come once, and a list that has grown has room for 17.
      if (!index.places.get(text)?.push(place)) index.places.set(text, [place]);
    }
  }
  return index.places.get(name.text) ?? [];
}

function firstFrom(ascending: readonly number[], least: number): number {
  let [low, high] = [0, ascending.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((ascending[middle] ?? least) < least) low = middle + 1;
    else high = middle;
  }
  return ascending[low] ?? Infinity;
}

function undeclared(name: Atom, declarations: Sequence): FunctionResult {
  // Edited rules may have built the list, in several arrays.
  const list = declarations.rest ? sequence(itemsOf(declarations)) : declarations;
  const { array, from, length } = list;
  const place = firstFrom(placesOf(name, list), from);
  return place < from + length ? fails([{ culprit: nameOf(array[place]) }]) : holds();
}

function distinct(declarations: Sequence): FunctionResult {
  let seen = emptyEnvironment();
  const faults: Fault[] = [];
  for (const name of namesIn(declarations)) {
    const earlier = seen.get(name.text);
    if (earlier) faults.push({ culprit: name, earlier });
    else seen = seen.with(name, PROCEDURE);
  }
  return faults.length > 0 ? fails(faults) : holds();
}

function markAll(context: Environment, procedures: Sequence): Environment {
  return namesIn(procedures).reduce((marked, name) => marked.with(name, PROCEDURE), context);
}

function pairsIn(assumptions: Sequence): Sequence {
  return sequence(
    itemsOf(assumptions).map((each) =>
      each.kind === 'compound' ? compound('Pair', each.args) : each,
    ),
  );
}

export const functions: Functions = {
  undeclared: partial(['name', 'sequence'], undeclared),
  distinct: partial(['sequence'], distinct),
  markAll: total(['context', 'sequence'], markAll),
  pairsIn: total(['sequence'], pairsIn),
};
