import { both, MAYBE, NO, YES, type Truth } from './equal.ts';
import { NO_FAULTS } from './functions.ts';
import type { Compiled, Frame, Trace } from './pattern.ts';
import type { ConditionClaim } from './rule.ts';
import type { Term } from './term.ts';

export interface Decision extends Trace {
  readonly truth: Truth;
  /** The value of the expression. After a fault, the best one to go on with. */
  readonly value: Term;
}

/** Evaluates a side condition, and binds the metavariables of its result in `frame`. */
export function decide(
  { expression, result }: ConditionClaim<Compiled>,
  frame: Frame,
  spoiled?: ReadonlySet<Term>,
): Decision {
  const trace: Trace = { faults: NO_FAULTS, binding: undefined, spoiled };
  const value = expression.build(frame, trace);
  const matched = result ? result.match(value, frame) : YES;
  const truth = trace.faults.length > 0 ? NO : both(matched, value.partial ? MAYBE : YES);
  return { faults: trace.faults, binding: trace.binding, truth, value };
}
