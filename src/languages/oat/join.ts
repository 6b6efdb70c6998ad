// The join of types: their least common supertype. The handout uses it without defining it.
import { fails, holds, UNDECIDED } from '../../definition/functions.ts';
import { equal, YES } from '../../kernel/equal.ts';
import type { FunctionResult } from '../../kernel/matcher.ts';
import {
  compound,
  itemsOf,
  UNKNOWN,
  type Atom,
  type Environment,
  type Sequence,
  type Term,
} from '../../kernel/term.ts';
import { lineage } from './contexts.ts';

const NULLABLE = 'ref?';

const nullable = (reference: Term): Term => compound(NULLABLE, [reference]);

/** The `ref` of `ref` or `ref?`. Other types have none. */
function referenceIn(type: Term): Term | undefined {
  if (type.kind === 'compound' && type.label === NULLABLE) return type.args[0];
  return ['bot', 'bool', 'int'].includes(type.label) ? undefined : type;
}

function nearestAncestor(classes: Environment, a: Atom, b: Atom): Term | undefined {
  const [left, right] = [lineage(classes, a), lineage(classes, b)];
  if (!left || !right) return UNKNOWN;
  const names = new Set(right.map(({ text }) => text));
  return left.find(({ text }) => names.has(text));
}

function joinReferences(classes: Environment, a: Term, b: Term): Term | undefined {
  if (equal(a, b) === YES) return a;
  return a.kind === 'atom' && b.kind === 'atom' ? nearestAncestor(classes, a, b) : undefined;
}

function joinTwo(classes: Environment, a: Term, b: Term): Term | undefined {
  if (equal(a, b) === YES) return a;
  const [left, right] = [referenceIn(a), referenceIn(b)];
  // A class that is not declared gets its error where it is named. It could stand for any type.
  if ([left, right].some((ref) => ref?.kind === 'atom' && !classes.get(ref.text))) return UNKNOWN;
  if (a.label === 'bot') return right && nullable(right);
  if (b.label === 'bot') return left && nullable(left);
  const joined = left && right && joinReferences(classes, left, right);
  return joined && (left !== a || right !== b) ? nullable(joined) : joined;
}

/** Fails if there are no types, or if nothing is above them all. */
export function join(classes: Environment, types: Sequence): FunctionResult {
  let joined: Term | undefined;
  // Types that are known may clash whatever the unknown ones are.
  for (const type of itemsOf(types).filter(({ hasHoles }) => !hasHoles)) {
    joined = joined ? joinTwo(classes, joined, type) : type;
    if (!joined) return fails();
    if (joined.hasHoles) return UNDECIDED;
  }
  if (types.hasHoles) return UNDECIDED;
  return joined ? holds(joined) : fails();
}

/** A type that the rules can put above all of these: the join, but no rule derives `bot <: bot`. */
export function supertype(classes: Environment, types: Sequence): FunctionResult {
  const joined = join(classes, types);
  return joined.value.label === 'bot' ? holds(nullable(compound('string', []))) : joined;
}
