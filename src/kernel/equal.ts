import { itemsOf, type Environment, type Term } from './term.ts';

/** Three-valued, because a hole neither equals nor differs from anything. */
export const YES = 0;
export const MAYBE = 1;
export const NO = 2;
export type Truth = typeof YES | typeof MAYBE | typeof NO;

export function both(a: Truth, b: Truth): Truth {
  return a > b ? a : b;
}

/** Rules can make terms of exponentially many shared parts. From here on, no pair is met twice. */
const MANY_PAIRS = 10_000;

/** Compares by content. Spans, and all else that is only for printing, do not count. */
export function equal(left: Term, right: Term): Truth {
  if (left === right) return left.hasHoles ? MAYBE : YES;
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
  if (a === b) return a.hasHoles ? MAYBE : YES;
  if (a.kind === 'hole' || b.kind === 'hole') return MAYBE;
  if (a.label !== b.label) return NO;
  if (a.kind === 'atom' && b.kind === 'atom') return a.text === b.text ? YES : NO;
  if (a.kind === 'environment' && b.kind === 'environment') return compareContexts(a, b, pending);
  if (a.kind === 'compound' && b.kind === 'compound' && a.args.length === b.args.length) {
    for (let index = 0; index < a.args.length; index++)
      pending.push(a.args[index] ?? a, b.args[index] ?? b);
    return YES;
  }
  if (a.kind === 'sequence' && b.kind === 'sequence' && a.length === b.length) {
    if (a.array === b.array && a.from === b.from && a.rest === b.rest)
      return a.hasHoles ? MAYBE : YES;
    const others = itemsOf(b);
    itemsOf(a).forEach((item, index) => pending.push(item, others[index] ?? b));
    return YES;
  }
  return NO;
}

function compareContexts(a: Environment, b: Environment, pending: Term[]): Truth {
  const values: Term[] = [];
  if (a.open !== b.open || a.under !== b.under || !haveOneShape(a.top, b.top, values)) {
    if (a.open || b.open) return MAYBE;
    if (a.size !== b.size) return NO;
    values.length = 0;
    for (const { name, value } of a.bindings()) {
      const other = b.get(name.text);
      if (!other) return NO;
      if (value !== other.value) values.push(value, other.value);
    }
  }
  for (const value of values) pending.push(value);
  return YES;
}

/** One operation, done twice, gives trees that share all but a few nodes. Only those are visited. */
function haveOneShape(a: Environment['top'], b: Environment['top'], values: Term[]): boolean {
  if (a === b) return true;
  if (!a || a.key !== b?.key) return false;
  if (a.val.value !== b.val.value) values.push(a.val.value, b.val.value);
  return haveOneShape(a.left, b.left, values) && haveOneShape(a.right, b.right, values);
}
