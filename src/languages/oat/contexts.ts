// OAT's contexts: the stack of scopes Γ, and the class signatures Σ.
import { fails, holds, UNDECIDED } from '../../definition/functions.ts';
import { absent, lookup } from '../../definition/library.ts';
import { equal, YES } from '../../kernel/equal.ts';
import type { FunctionResult } from '../../kernel/matcher.ts';
import {
  emptyEnvironment,
  UNKNOWN,
  type Atom,
  type Compound,
  type Environment,
  type Term,
} from '../../kernel/term.ts';

/** Scopes that a lookup searches one by one. Those further out are merged, once. */
const NEAR = 8;

const mergedStacks = new WeakMap<Term, Environment>();

/** A scope that a failure left unknown may hold any name. */
function scopeOf(term: Term | undefined): Environment {
  return term?.kind === 'environment' ? term : emptyEnvironment(true);
}

/** All that a stack `Γ; γ` makes visible, as one scope. */
function merged(stack: Term): Environment {
  const pending: Compound[] = [];
  let outer = stack;
  for (; outer.kind === 'compound' && !mergedStacks.has(outer); outer = outer.args[0] ?? UNKNOWN) {
    pending.push(outer);
  }
  let visible = mergedStacks.get(outer) ?? scopeOf(outer);
  for (const inner of pending.reverse()) {
    visible = scopeOf(inner.args[1]).over(visible);
    mergedStacks.set(inner, visible);
  }
  return visible;
}

/** The innermost binding of a name in a stack of scopes. */
export function innermost(stack: Term, name: Atom): FunctionResult {
  let outer = stack;
  for (let depth = 0; depth < NEAR && outer.kind === 'compound'; depth++) {
    const scope = scopeOf(outer.args[1]);
    if (scope.open || scope.get(name.text)) return lookup(scope, name);
    outer = outer.args[0] ?? UNKNOWN;
  }
  return lookup(merged(outer), name);
}

/** The culprit of a clash is the type that the name has already, so a message can tell its kind. */
export function absentFromBoth(
  first: Environment,
  second: Environment,
  name: Atom,
): FunctionResult {
  const earlier = first.get(name.text) ?? second.get(name.text);
  if (earlier) return fails([{ culprit: earlier.value, earlier }]);
  return absent(first.open ? first : second, name);
}

/** Extends a context. After two declarations that differ, nothing is known about the name. */
export function declare(context: Environment, name: Atom, value: Term): Environment {
  const earlier = context.get(name.text);
  if (!earlier) return context.with(name, value);
  return context.with(earlier.name, equal(earlier.value, value) === YES ? value : UNKNOWN, true);
}

/** The `ext` of a class's signature: `None` or `<: cid`. */
export function extensionOf(classes: Environment, name: Atom): FunctionResult {
  const found = lookup(classes, name);
  return found.value.kind === 'compound' ? holds(found.value.args[0], found.binding) : found;
}

export function parentDeclared(classes: Environment, { args: [parent] }: Compound): FunctionResult {
  if (!parent) return holds();
  if (parent.kind !== 'atom') return UNDECIDED;
  const { faults, binding } = lookup(classes, parent);
  return faults.length > 0 ? fails(faults) : holds(undefined, binding);
}

/** The class and its ancestors, nearest first. Nothing, if a mistake has broken the line. */
export function lineage(classes: Environment, name: Atom): Atom[] | undefined {
  const line = [name];
  // Edited rules could let a cycle in, so no line may outgrow the classes.
  for (let child = name; line.length <= classes.weight; line.push(child)) {
    const extension = extensionOf(classes, child).value;
    if (extension.kind !== 'compound') return undefined;
    const [parent] = extension.args;
    if (parent?.kind !== 'atom') return parent ? undefined : line;
    child = parent;
  }
  return undefined;
}

/** The places of Φ and Θ in a signature `ext {Φ; typs; Θ}`. */
export const [FIELDS, METHODS] = [1, 3];

/** The owner `Some cid`, if that class declares or inherits such a member. */
export function withMember(part: number, classes: Environment, owner: Compound, name: Atom): Term {
  const [own] = owner.args;
  const isMember = (own?.kind === 'atom' ? lineage(classes, own) : undefined)?.some(({ text }) => {
    const signature = classes.get(text)?.value;
    return signature?.kind === 'compound' && scopeOf(signature.args[part]).get(name.text);
  });
  return isMember ? owner : UNKNOWN;
}
