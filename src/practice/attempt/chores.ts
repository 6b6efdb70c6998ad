// Which lines are only bookkeeping. A line that fails is never one: that is the student's to find.
import type { Derivation } from '../../checker/derivation.ts';
import type { TypeSystem } from '../../definition/type-system.ts';
import { SEQUENCE_LABEL } from '../../kernel/term.ts';
import type { Rule } from '../../notation/rulebook.ts';
import type { Chore } from '../../storage/exercise.ts';
import { fitOf, GoalLine, type ConditionLine } from './line.ts';
import type { CheckerModels } from './models.ts';
import { openSlots } from './schema.ts';
import { boundAt, isContext, isWritable, type StudentTask } from './task.ts';

/** `always` is for what no student is asked, since it cannot be written down. */
export function choreIn(
  system: TypeSystem,
  models: CheckerModels,
  task: StudentTask,
): Chore | 'always' | undefined {
  switch (task.kind) {
    case 'rule':
      return task.line.step && choreOfRule(system, task.line, models.of(task.line));
    case 'outputs':
      return choreOfOutputs(system, task);
    case 'condition':
      return choreOfCondition(task.line, task.blanks.length > 0);
    default:
      return undefined;
  }
}

function choreOfRule(system: TypeSystem, goal: GoalLine, model: Derivation): Chore | undefined {
  const { rule, status, detail, statement } = model;
  if (!rule || detail?.rivals || detail?.repeats !== undefined) return undefined;
  if (openSlots(rule).length > 0) return undefined;
  if (walksList(system, rule)) return 'lists';
  const isLeaf = rule.printedCount === 0 && status === 'ok';
  return isLeaf && fitOf(system, goal, statement, goal.frame.slice()) !== 'differs'
    ? 'leaves'
    : undefined;
}

function choreOfCondition(line: ConditionLine, hasBlanks: boolean): Chore | undefined {
  const { step, claim, outcome, isGuard } = line;
  if (isGuard) return 'leaves';
  if (!outcome) return undefined;
  if (!hasBlanks && boundAt(line).length > 0) return 'contexts';
  const cannotFail = step?.rule?.always.includes(claim?.number ?? 0);
  return cannotFail || (!hasBlanks && step?.isFilledIn) ? 'leaves' : undefined;
}

function choreOfOutputs(
  system: TypeSystem,
  { line, rule, blanks }: Extract<StudentTask, { rule: Rule }>,
): Chore | 'always' | undefined {
  const { syntax } = system;
  const patterns = blanks.flatMap(({ index }) => rule.conclusion[index] ?? []);
  if (!patterns.every((each) => isWritable(syntax, system.quote(each, line.values))))
    return 'always';
  if (blanks.every(({ sort }) => isContext(syntax, sort))) return 'contexts';
  if (walksList(system, rule)) return 'lists';
  const [premise, ...others] = line.premises;
  const copies =
    (premise?.isWritten || (premise instanceof GoalLine && premise.isFilledIn)) &&
    others.length === 0 &&
    patterns.every(({ kind }) => kind === 'variable');
  return copies || line.isFilledIn || (line.isWritten && !premise) ? 'leaves' : undefined;
}

function walksList({ syntax, signature }: TypeSystem, { chain, judgement }: Rule): boolean {
  const { subject = 0 } = syntax.judgements[judgement] ?? {};
  const sort = syntax.forms[judgement]?.slots[subject];
  const isOverList = sort !== undefined && signature.admits(sort, SEQUENCE_LABEL);
  return chain || isOverList;
}
