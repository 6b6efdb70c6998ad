// What a move does to its line, once it is allowed.
import { candidate } from '../../checker/selection/candidates.ts';
import { verifyStep } from '../../checker/verify.ts';
import type { TypeSystem } from '../../definition/type-system.ts';
import { compound } from '../../kernel/term.ts';
import { Theorem } from '../../kernel/theorem.ts';
import type { Rule } from '../../notation/rulebook.ts';
import { areProved, GoalLine, type ConditionLine } from './line.ts';
import { openSlots, statementOf } from './schema.ts';
import { outputsOf, type FillTask } from './task.ts';

export function apply(system: TypeSystem, goal: GoalLine, rule: Rule): void {
  goal.rule = rule;
  goal.opening = candidate(system, rule, goal.question).frame;
  goal.unchosen = openSlots(rule);
}

/** Fills the blanks with the rule's own terms, which know their places in the code. */
export function give(system: TypeSystem, task: FillTask): void {
  if (task.kind === 'condition') return decide(system, task.line);
  const { line, rule, blanks } = task;
  const args = line.statement.args.slice();
  outputsOf(system, line, rule).forEach((output, at) => (args[blanks[at]?.index ?? 0] = output));
  line.statement = compound(line.statement.label, args);
  line.isGiven = true;
}

export function decide(system: TypeSystem, line: ConditionLine): void {
  const { claim, outcome, binding } = line;
  if (claim && outcome) line.statement = statementOf(system, claim, outcome);
  line.detail = { binding, denied: !outcome };
  line.isGiven = true;
}

/** Asks the kernel for a step's theorem, once its premises have theirs. */
export function certify(system: TypeSystem, step: GoalLine): void {
  if (!areProved(step.premises) || !step.isGiven || step.unchosen.length > 0) return;
  const result = verifyStep(system, step, (line) =>
    line instanceof GoalLine ? line.theorem : undefined,
  );
  if (result instanceof Theorem) step.theorem = result;
}
