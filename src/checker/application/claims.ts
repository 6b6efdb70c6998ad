// Tries one claim of a rule, without deciding what follows from the answer.
import type { Span } from '../../base/span.ts';
import { both, MAYBE, NO, YES, type Truth } from '../../kernel/equal.ts';
import type { Fault, Frame } from '../../kernel/matcher.ts';
import type { Claim, ConditionClaim } from '../../kernel/rule.ts';
import { sequence, UNKNOWN, type Compound, type Term } from '../../kernel/term.ts';
import type { Rule } from '../../notation/rulebook.ts';
import { spanOf } from '../../parser/source/spans.ts';
import type { Derivation, Failure } from '../derivation.ts';
import { goalOf, within, type Goal } from '../goal.ts';
import { metavariable, OUTPUT } from '../holes.ts';
import { hasFailure, NONE } from '../nodes.ts';
import type { Run } from '../run.ts';
import type { PlannedJudgement, RulePlan } from '../selection/plan.ts';
import { partAt } from '../selection/restated.ts';
import type { FailureDetails, FailureSite } from './failure.ts';

/** One rule at work on one goal, as its premises see it. */
export interface RuleContext extends FailureSite {
  readonly run: Run;
  readonly plan: RulePlan;
  readonly rivals: readonly Rule[] | undefined;
  readonly isPastChoosing: boolean;
  undecided: boolean;
  turn: number | undefined;
  accepted(claim: Claim, answer: Answer, frame: Frame): Derivation;
  fail(details: FailureDetails, frame: Frame): Failure;
}

export interface Answer {
  readonly node: Derivation;
  readonly truth: Truth;
  readonly faults?: readonly Fault[];
  readonly expected?: Term;
  readonly found?: Term;
}

export function subgoal(
  { run, rule, goal }: RuleContext,
  question: PlannedJudgement,
  frame: Frame,
): Goal {
  const { claim, judgement, restated } = question;
  const args = new Array<Term>(claim.args.length);
  for (let at = 0, pattern; (pattern = claim.args[at]); at++) {
    const path = restated[at];
    args[at] = judgement.outputs.includes(at)
      ? OUTPUT
      : ((path && partAt(path, goal)) ?? run.system.build(pattern, frame));
  }
  const hints = claim.hints.length > 0 ? hintsIn(frame, claim.hints) : NONE;
  const given = judgement.auxiliary ? run.unspoiled(args) : args;
  return goalOf(judgement, given, hints, goal.place, run.nextSerial(), rule);
}

function hintsIn(frame: Frame, slots: readonly (number | null)[]): Term[] {
  return slots.map((slot) => (slot === null ? undefined : frame[slot]) ?? UNKNOWN);
}

/** Holds what a sub-derivation gave against what the claim asks. */
export function judged(
  by: RuleContext,
  question: PlannedJudgement,
  frame: Frame,
  child: Derivation,
): Answer {
  const { claim, judgement } = question;
  child.claim = claim;
  child.fit = 'fits';
  if (judgement.auxiliary && hasFailure(child)) {
    forget(by, claim, frame);
    return { node: child, truth: NO };
  }
  const matched = by.run.system.matchAll(
    claim.args,
    by.run.unspoiled(child.statement.args),
    frame,
    judgement.outputs,
  );
  const truth = judgement.auxiliary && child.status === 'blocked' ? both(matched, MAYBE) : matched;
  if (truth === NO) return mismatch(by, question, frame, child);
  if (truth === MAYBE) child.fit = 'undecided';
  return { node: child, truth };
}

function mismatch(
  by: RuleContext,
  { claim, judgement }: PlannedJudgement,
  frame: Frame,
  child: Derivation,
): Answer {
  child.fit = 'differs';
  const named = forget(by, claim, frame);
  const together = (args: readonly Term[]): Term => {
    const terms = judgement.outputs.map((position) => args[position] ?? UNKNOWN);
    return (terms.length === 1 && terms[0]) || sequence(terms);
  };
  const expected = together(claim.args.map((arg) => by.run.system.build(arg, named)));
  const found = together(child.statement.args);
  return { node: child, truth: NO, expected, found };
}

export function decided(by: RuleContext, claim: ConditionClaim, frame: Frame): Answer {
  const { run } = by;
  run.budget.addCondition();
  const { truth, value, faults, binding } = run.system.decide(claim, frame, run.spoiled);
  // A clash still gives a context to go on with. Other failures give nothing.
  const recovered = faults.length > 0 && value.kind !== 'hole';
  const shown = truth === NO && !recovered ? forget(by, claim, frame) : frame;
  const statement = run.system.quote(claim.statement, shown) as Compound;
  const node: Derivation = {
    kind: 'condition',
    statement,
    status: truth === NO ? 'failed' : truth === YES && !statement.hasHoles ? 'ok' : 'blocked',
    rule: undefined,
    values: NONE,
    premises: NONE,
    span: spanAmong(statement.args, by.goal.place),
    serial: run.nextSerial(),
    detail: binding && { binding },
    claim,
    fit: 'fits',
  };
  if (truth !== NO) return { node, truth };
  if (faults.length > 0) return { node, truth, faults };
  return {
    node,
    truth,
    expected: claim.result && run.system.build(claim.result, shown),
    found: value,
  };
}

/**
 * Makes unknown whatever a failed claim should have bound, since half a match is no evidence.
 * Returns a frame for showing the claim, in which those values go by their names.
 */
function forget({ rule }: RuleContext, { binds }: Claim, frame: Frame): Frame {
  const named = frame.slice();
  for (const slot of binds) {
    frame[slot] = UNKNOWN;
    named[slot] = metavariable(rule.variables[slot]?.name);
  }
  return named;
}

/** The place of the name that a side condition is about, or else of any part of it. */
function spanAmong(args: readonly Term[], place: Span | undefined): Span | undefined {
  for (const arg of args) {
    const span = within(place, spanOf(arg));
    if (span) return span;
    const name = arg.kind === 'compound' && arg.args.find((part) => part.kind === 'atom');
    if (name && within(place, name.span)) return name.span;
  }
  return undefined;
}
