// Judges a student's claim that a premise cannot hold.
import type { Derivation } from '../../checker/derivation.ts';
import { hasFailure } from '../../checker/nodes.ts';
import { equal, NO } from '../../kernel/equal.ts';
import { UNKNOWN } from '../../kernel/term.ts';
import { hasNoChoice } from '../exercise.ts';
import { ConditionLine, EitherLine, fitOf, GoalLine, tour, type AttemptLine } from './line.ts';
import type { CheckerModels } from './models.ts';
import { openSlots } from './schema.ts';

export type Blame =
  /** It cannot hold, and that is why the exercise has no derivation. */
  | { readonly kind: 'right' }
  /** It holds, or nothing shows that it does not. */
  | { readonly kind: 'wrong' }
  /** What the rule asks of it is not known yet. */
  | { readonly kind: 'early' }
  /** It cannot hold, but only because of a premise further up. */
  | { readonly kind: 'higher' }
  /** It cannot hold, but a move at `detour` led to it, and another would not have. */
  | { readonly kind: 'astray'; readonly detour: AttemptLine };

export function blameFor(models: CheckerModels, line: AttemptLine): Blame {
  const own = ownBlame(models, line);
  if (own.kind !== 'right' && own.kind !== 'higher') return own;
  for (let above = line; above.step; above = above.step) {
    if (above.alternative) return { kind: 'astray', detour: above.alternative };
    if (!isForced(models, above.step, above))
      return { kind: 'astray', detour: detourIn(models, above.step) };
  }
  return own;
}

/** Whatever the way that led to it. */
export function ownBlame(models: CheckerModels, line: AttemptLine): Blame {
  if (line instanceof ConditionLine) return { kind: line.outcome ? 'wrong' : 'right' };
  if (line instanceof EitherLine) {
    const fails = (side: AttemptLine): boolean =>
      ['right', 'higher'].includes(ownBlame(models, side).kind);
    return { kind: line.sides.every(fails) ? 'right' : 'wrong' };
  }
  if (!(line instanceof GoalLine)) return { kind: 'early' };
  const model = models.of(line);
  const fit = fitOf(models.system, line, model.statement, line.frame.slice());
  if (fit === 'differs') return { kind: 'right' };
  if (hasFailure(model)) return { kind: endsAt(line, model) ? 'right' : 'higher' };
  if (line.fit === 'differs') return { kind: 'astray', detour: detourIn(models, line) };
  return { kind: fit === 'undecided' && model.status === 'ok' ? 'early' : 'wrong' };
}

/** Whether there is nothing more to show: no rule, the same goal again, or a plain relation. */
function endsAt({ isRelation }: GoalLine, model: Derivation): boolean {
  return isRelation || !model.rule || model.detail?.repeats !== undefined || hasNoChoice(model);
}

/** Whether the step fails at this premise however it is taken. */
function isForced(models: CheckerModels, step: GoalLine, premise: AttemptLine): boolean {
  const model = models.of(step);
  // No rule derives it, so any rule that has its shape shows why. A relation has too many to try.
  if (!model.rule) return hasFailure(model) && !step.question.judgement.auxiliary;
  const twin = models.twinOf(premise);
  if (premise instanceof GoalLine && twin && hasFailure(twin)) return true;
  if (departs(step, model)) return false;
  if (hasNoChoice(model) || model.premises.some(hasNoChoice)) return true;
  return twin !== undefined && (twin.status === 'failed' || twin.fit === 'differs');
}

/** Whether the student took another rule than the checker, or chose another value. */
export function departs({ rule, opening }: GoalLine, model: Derivation): boolean {
  if (!rule) return false;
  if (rule !== model.rule) return !model.detail?.rivals?.includes(rule);
  return openSlots(rule).some(
    (slot) => equal(opening[slot] ?? UNKNOWN, model.values[slot] ?? UNKNOWN) === NO,
  );
}

/** The step itself, or else the one above it that has given something other than the checker's. */
function detourIn(models: CheckerModels, step: GoalLine): GoalLine {
  if (departs(step, models.of(step))) return step;
  for (const { line } of tour(step)) {
    if (!(line instanceof GoalLine) || !line.rule || !line.isGiven) continue;
    const model = models.of(line);
    if (departs(line, model) && equal(line.statement, model.statement) === NO) return line;
  }
  return step;
}
