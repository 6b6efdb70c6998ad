import type { Environment } from './environment.ts';
import { itemAt, type Term } from './term.ts';

/** Three-valued, because an unknown neither equals nor differs from anything. */
export const YES = 0;
export const MAYBE = 1;
export const NO = 2;
export type Truth = typeof YES | typeof MAYBE | typeof NO;

export function both(a: Truth, b: Truth): Truth {
  return a > b ? a : b;
}

/** Rules can make terms of exponentially many shared parts. From here on, no pair is met twice. */
const MANY_PAIRS = 10_000;

/** Compares by content. Spans and parentheses do not count. */
export function equal(left: Term, right: Term): Truth {
  if (left === right) return left.partial ? MAYBE : YES;
  const pending: Term[] = [];
  let truth = compareTops(left, right, pending);
  let met: Map<Term, Set<Term>> | undefined;
  for (let pairs = 0; truth !== NO; pairs++) {
    const b = pending.pop();
    const a = pending.pop();
    if (!a || !b) break;
    if (pairs === MANY_PAIRS) met = new Map();
    if (met?.get(a)?.has(b)) continue;
    met?.set(a, (met.get(a) ?? new Set<Term>()).add(b));
    truth = both(truth, compareTops(a, b, pending));
  }
  return truth;
}

/** Compares the outermost layer, and leaves the pairs beneath it on `pending`. */
function compareTops(a: Term, b: Term, pending: Term[]): Truth {
  if (a === b) return a.partial ? MAYBE : YES;
  if (a.kind === 'unknown' || b.kind === 'unknown') return MAYBE;
  if (a.label !== b.label) return NO;
  if (a.kind === 'atom' && b.kind === 'atom') return a.text === b.text ? YES : NO;
  if (a.kind === 'environment' && b.kind === 'environment') return compareContexts(a, b, pending);
  if (a.kind === 'compound' && b.kind === 'compound' && a.args.length === b.args.length) {
    for (let index = 0; index < a.args.length; index++)
      pending.push(a.args[index] ?? a, b.args[index] ?? b);
    return YES;
  }
  if (a.kind === 'sequence' && b.kind === 'sequence' && a.length === b.length) {
    if (a.array === b.array && a.from === b.from) return a.partial ? MAYBE : YES;
    for (let index = 0; index < a.length; index++) pending.push(itemAt(a, index), itemAt(b, index));
    return YES;
  }
  return NO;
}

function compareContexts(a: Environment, b: Environment, pending: Term[]): Truth {
  if (madeAlike(a, b)) return YES;
  if (a.open || b.open) return MAYBE;
  if (a.size !== b.size) return NO;
  for (const { name, value } of a.bindings()) {
    const other = b.get(name.text);
    if (!other) return NO;
    if (value !== other.value) pending.push(value, other.value);
  }
  return YES;
}

/** The same pure operation on the same terms: a shortcut past comparing every binding. */
function madeAlike({ origin: a }: Environment, { origin: b }: Environment): boolean {
  if (!a || a.label !== b?.label) return false;
  return a.args.every((arg, index) => {
    const other = b.args[index];
    if (arg === other) return true;
    if (!other || extendsAnother(arg)) return false;
    return equal(arg, other) === YES;
  });
}

/** Comparing such a context here would recurse along all that it extends. */
function extendsAnother(term: Term): boolean {
  if (term.kind !== 'environment') return false;
  return term.origin?.args.some(({ kind }) => kind === 'environment') ?? true;
}
