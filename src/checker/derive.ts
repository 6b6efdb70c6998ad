import { Refusal } from '../base/limits.ts';
import type { TypeSystem } from '../definition/type-system.ts';
import { UNKNOWN, type Term } from '../kernel/term.ts';
import { declared, type Judgement } from '../notation/syntax.ts';
import { Budget } from './budget/budget.ts';
import { ProgressEstimate } from './budget/progress.ts';
import { Repeats } from './budget/repeats.ts';
import type { Derivation } from './derivation.ts';
import { goalOf, subjectOf, type Goal, type GoalWork } from './goal.ts';
import { pruned } from './nodes.ts';
import { Run } from './run.ts';
import { workOn } from './selection/select.ts';

/** Of the time for a derivation that is counted first, about this much goes to the counting. */
const COUNTING_SHARE = 0.25;

export interface DeriveOptions {
  /** Keeps only what leads to a failure. The rest is derived and counted, and then let go. */
  readonly verdictOnly?: boolean;
  /** Characters, with the includes. If it is given, an outsize derivation is counted first. */
  readonly sourceLength?: number;
  readonly onProgress?: (fraction: number) => void;
}

/** Runs the rules over a program, and records all that they did. Throws a `Refusal` at a limit. */
export function derive(system: TypeSystem, program: Term, options?: DeriveOptions): Derivation {
  const start = declared(system.syntax.judgements, system.book.start);
  const { slots } = declared(system.syntax.forms, start.label);
  const args = slots.map((_, position) => (position === start.subject ? program : UNKNOWN));
  return deriveGoal(system, start, args, [], options);
}

/** As `derive`, for any judgement. The outputs among `args` are unknown. */
export function deriveGoal(
  system: TypeSystem,
  judgement: Judgement,
  args: readonly Term[],
  hints: readonly Term[],
  { verdictOnly = false, sourceLength = 0, onProgress }: DeriveOptions = {},
): Derivation {
  const root = goalOf(judgement, [...args], hints, undefined, 0);
  const estimate = onProgress && new ProgressEstimate(subjectOf(root));
  let isSurveyed = false;
  const budget: Budget = new Budget(root, () => {
    onProgress?.(counting + (1 - counting) * (estimate?.fraction ?? 0));
    if (isSurveyed || !budget.isOutOfProportion) return;
    isSurveyed = true;
    survey(system, root);
  });
  // Keeping it all could fill the memory before the count reached its limit.
  const counting = !verdictOnly && budget.isOutsize(sourceLength) ? COUNTING_SHARE : 0;
  if (counting > 0) {
    deriveGoal(system, judgement, args, hints, {
      verdictOnly: true,
      onProgress: onProgress && ((fraction) => onProgress(counting * fraction)),
    });
  }
  return solved(new Run(system, budget, verdictOnly), root, { estimate });
}

/**
 * Throws a `Refusal` if the derivation is past a limit. It counts a goal that comes again without
 * deriving it again, so it finds an exponential derivation out at once, and in little memory.
 */
function survey(system: TypeSystem, root: Goal): void {
  solved(new Run(system, new Budget(root), true), root, { repeats: new Repeats() });
}

interface Aids {
  readonly estimate?: ProgressEstimate;
  readonly repeats?: Repeats;
}

/** The work that waits for a sub-derivation is kept in a list, so that depth costs no stack. */
function solved(run: Run, root: Goal, { estimate, repeats }: Aids): Derivation {
  const { budget, verdictOnly } = run;
  const waiting: GoalWork[] = [];
  let work = workOn(run, root);
  let answer: Derivation | undefined;
  try {
    for (;;) {
      const next = work.resume(answer);
      if ('statement' in next) {
        const asker = waiting.pop();
        if (!asker) return next;
        work = asker;
        answer = verdictOnly ? pruned(next) : next;
        repeats?.end(answer, budget);
        budget.end(answer);
        continue;
      }
      answer = run.reuse(next) ?? repeats?.recall(next, budget);
      if (answer) continue;
      repeats?.begin(next, budget);
      estimate?.reach(next.span);
      budget.begin(next);
      waiting.push(work);
      work = workOn(run, next);
    }
  } catch (error) {
    throw error instanceof Refusal ? budget.withCulprit(error) : error;
  }
}
