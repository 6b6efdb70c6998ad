import { contains, type Span } from '../base/span.ts';
import { equal, YES } from '../kernel/equal.ts';
import { UNKNOWN, type Term } from '../kernel/term.ts';
import type { Rule } from '../notation/rulebook.ts';
import type { Judgement } from '../notation/syntax.ts';
import { spanOf } from '../parser/source/spans.ts';
import type { Derivation } from './derivation.ts';

/** A judgement to derive. Its outputs are unknown until a rule gives them. */
export interface Goal {
  readonly judgement: Judgement;
  readonly args: readonly Term[];
  readonly hints: readonly Term[];
  readonly span: Span | undefined;
  /** Its span, or that of the nearest goal below that has one. */
  readonly place: Span | undefined;
  readonly serial: number;
  /** The rule whose premise it is. */
  readonly asker?: Rule;
}

/** Work on a goal asks for its sub-derivations instead of calling for them. */
export interface GoalWork {
  /** Gives the next goal to derive, or at last its own derivation. `answer` derives the last goal. */
  resume(answer: Derivation | undefined): Goal | Derivation;
}

/** A part of such work. */
export type GoalTask<Result> = Generator<Goal, Result, Derivation>;

export function goalOf(
  judgement: Judgement,
  args: readonly Term[],
  hints: readonly Term[],
  below: Span | undefined,
  serial: number,
  asker?: Rule,
): Goal {
  const own = spanOf(args[judgement.subject]);
  // The types that an auxiliary judgement relates may come from declarations far away.
  const span = judgement.auxiliary ? within(below, own) : own;
  return { judgement, args, hints, span, place: span ?? below, serial, asker };
}

export function within(outer: Span | undefined, span: Span | undefined): Span | undefined {
  return outer && span && contains(outer, span) ? span : undefined;
}

export function subjectOf({ judgement, args }: Goal): Term {
  return args[judgement.subject] ?? UNKNOWN;
}

export function hasInputsOf({ judgement, args }: Goal, others: readonly Term[]): boolean {
  const same = (index: number): boolean => {
    const [a = UNKNOWN, b = UNKNOWN] = [args[index], others[index]];
    return a === b || equal(a, b) === YES;
  };
  return same(judgement.subject) && judgement.inputs.every(same);
}

export function isDerivedBy(goal: Goal, { statement }: Derivation): boolean {
  return statement.label === goal.judgement.label && hasInputsOf(goal, statement.args);
}
