import { equal, MAYBE, NO, YES, type Truth } from '../kernel/equal.ts';
import type { Fault, FunctionResult } from '../kernel/matcher.ts';
import {
  emptyEnvironment,
  itemsOf,
  UNKNOWN,
  type Atom,
  type Binding,
  type Environment,
  type Sequence,
  type Term,
} from '../kernel/term.ts';
import { fails, holds, partial, total, UNDECIDED, type Functions } from './functions.ts';

export function lookup(context: Environment, name: Atom): FunctionResult {
  const binding = context.get(name.text);
  if (binding) return holds(binding.value, binding);
  return context.open ? UNDECIDED : fails([{ culprit: name }]);
}

export function absent(context: Environment, name: Atom): FunctionResult {
  const earlier = context.get(name.text);
  if (earlier) return fails([{ culprit: name, earlier }]);
  return context.open ? UNDECIDED : holds();
}

/** Two declarations of one name: the later is at fault. */
function clash(a: Binding, b: Binding): Fault {
  const [first, second] = [a.name.span, b.name.span];
  const aIsLater =
    first && (!second || (first.order ?? first.start) > (second.order ?? second.start));
  return aIsLater ? { culprit: a.name, earlier: b } : { culprit: b.name, earlier: a };
}

/** After a clash the name stays declared, and keeps its value only if both sides agree on it. */
export function disjointUnion(left: Environment, right: Environment): FunctionResult {
  const [small, large] = left.size < right.size ? [left, right] : [right, left];
  let union = left.followedBy(right);
  const faults: Fault[] = [];
  for (const binding of small.bindings()) {
    const other = large.get(binding.name.text);
    if (!other) continue;
    const fault = small === left ? clash(binding, other) : clash(other, binding);
    const value = equal(binding.value, other.value) === YES ? other.value : UNKNOWN;
    union = union.with(fault.earlier?.name ?? other.name, value, true);
    faults.push(fault);
  }
  return faults.length > 0 ? fails(faults, union) : holds(union);
}

function redefine(context: Environment, name: Atom, value: Term): Environment {
  const earlier = context.get(name.text);
  if (earlier?.contested) return context.with(earlier.name, UNKNOWN, true);
  return context.with(earlier?.name ?? name, value);
}

function extendAll(context: Environment, pairs: Sequence): Environment {
  return itemsOf(pairs).reduce<Environment>((extended, pair) => {
    const [name, value] = pair.kind === 'compound' ? pair.args : [];
    return name?.kind === 'atom' && value ? extended.with(name, value) : extended;
  }, context);
}

function outcomeOf(truth: Truth, expected: Truth, culprit: Term): FunctionResult {
  if (truth === MAYBE) return UNDECIDED;
  return truth === expected ? holds() : fails([{ culprit }]);
}

function isAmong(term: Term, items: Sequence): Truth {
  const truths = itemsOf(items).map((item) => equal(term, item));
  if (truths.includes(YES)) return YES;
  return truths.includes(MAYBE) ? MAYBE : NO;
}

/** The functions that every rules file may call. docs/notation.md describes them. */
export const library: Functions = {
  empty: total([], () => emptyEnvironment()),
  single: total(['name', 'term'], (name, value) => emptyEnvironment().with(name, value)),
  extend: total(['context', 'name', 'term'], (context, name, value) => context.with(name, value)),
  extendAll: total(['context', 'sequence'], extendAll),
  redefine: total(['context', 'name', 'term'], redefine),
  overlay: total(['context', 'context'], (top, base) => top.over(base)),
  disjointUnion: partial(['context', 'context'], disjointUnion),
  lookup: partial(['context', 'name'], lookup),
  absent: partial(['context', 'name'], absent),
  different: partial(['term', 'term'], (a, b) => outcomeOf(equal(a, b), NO, a)),
  member: partial(['term', 'sequence'], (a, items) => outcomeOf(isAmong(a, items), YES, a)),
  notMember: partial(['term', 'sequence'], (a, items) => outcomeOf(isAmong(a, items), NO, a)),
};
