// What a move does to its line, once it is allowed.
import { candidate } from '../../checker/selection/candidates.ts';
import type { LinkedRule, TypeSystem } from '../../definition/type-system.ts';
import { compound } from '../../kernel/term.ts';
import { verifyStep } from '../../kernel/verify.ts';
import { WaitingLine, type AttemptLine, type ConditionLine, type GoalLine } from './line.ts';
import { openSlots, statementOf } from './schema.ts';
import { outputsOf, type FillTask } from './task.ts';

export function apply(goal: GoalLine, rule: LinkedRule): void {
  goal.rule = rule;
  goal.opening = candidate(rule, goal.question).frame;
  goal.unchosen = openSlots(rule);
}

/** Fills the blanks with the rule's own terms, which know their places in the code. */
export function give(task: FillTask): void {
  if (task.kind === 'condition') return decide(task.line);
  const { line, rule, blanks } = task;
  const args = line.statement.args.slice();
  outputsOf(line, rule).forEach((output, at) => (args[blanks[at]?.index ?? 0] = output));
  line.statement = compound(line.statement.label, args);
  line.isGiven = true;
}

export function decide(line: ConditionLine): void {
  const { claim, outcome, binding } = line;
  if (claim && outcome) line.statement = statementOf(claim, outcome);
  line.detail = { binding, denied: !outcome };
  line.isGiven = true;
  line.status = 'ok';
}

/** Marks a step as proved if its premises are, and the kernel has no objection to it. */
export function certify(system: TypeSystem, step: GoalLine): void {
  const isComplete = areProved(step.premises) && step.isGiven && step.unchosen.length === 0;
  if (isComplete && !verifyStep(system, step)) step.status = 'ok';
}

/** A ∀ or a ∨ has no rule of its own, and is proved once all above it is. */
function areProved(lines: readonly AttemptLine[]): boolean {
  for (const line of lines) {
    const isGroup = line.kind === 'forall' || (line.kind === 'either' && line.isGiven);
    if (isGroup && !(line instanceof WaitingLine) && areProved(line.premises)) line.status = 'ok';
  }
  return lines.every(({ status, fit }) => status === 'ok' && fit === 'fits');
}
