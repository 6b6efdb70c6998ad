import { Refusal } from '../base/limits.ts';
import type { TypeSystem } from '../definition/type-system.ts';
import type { Term } from '../kernel/term.ts';
import { declared, type Judgement } from '../notation/syntax.ts';
import { Budget } from './budget/budget.ts';
import { ProgressEstimate } from './budget/progress.ts';
import type { Derivation } from './derivation.ts';
import { goalOf, subjectOf, type Goal } from './goal.ts';
import { OUTPUT } from './holes.ts';
import { pruned } from './nodes.ts';
import { Run } from './run.ts';
import { workOn } from './selection/select.ts';

export interface DeriveOptions {
  /** Keeps only what leads to a failure. The rest is derived and counted, and then let go. */
  readonly verdictOnly?: boolean;
  readonly onProgress?: (fraction: number) => void;
}

/** Runs the rules over a program, and records all that they did. Throws a `Refusal` at a limit. */
export function derive(system: TypeSystem, program: Term, options?: DeriveOptions): Derivation {
  const start = declared(system.syntax.judgements, system.book.start);
  const { slots } = declared(system.syntax.forms, start.label);
  const args = slots.map((_, position) => (position === start.subject ? program : OUTPUT));
  return deriveGoal(system, start, args, [], options);
}

/** As `derive`, for any judgement. The outputs among `args` are holes. */
export function deriveGoal(
  system: TypeSystem,
  judgement: Judgement,
  args: readonly Term[],
  hints: readonly Term[],
  { verdictOnly = false, onProgress }: DeriveOptions = {},
): Derivation {
  const root = goalOf(judgement, args, hints, undefined, 0);
  const estimate = onProgress && new ProgressEstimate(subjectOf(root));
  // A derivation that is kept whole, or grows exponentially, would fill the memory or take long
  // before it reached a limit. So a dry run counts it first, and throws if it is past one.
  let isCounted = false;
  const count = (): void => {
    if (!isCounted) solved(new Run(system, new Budget(root), true, true), root);
    isCounted = true;
  };
  const budget: Budget = new Budget(root, () => {
    onProgress?.(estimate?.fraction ?? 0);
    if (budget.isOutOfProportion) count();
  });
  if (!verdictOnly && budget.isOutsize) count();
  return solved(new Run(system, budget, verdictOnly, false), root, estimate);
}

function solved(run: Run, root: Goal, estimate?: ProgressEstimate): Derivation {
  const { open, verdictOnly } = run;
  let work = workOn(run, root);
  let answer: Derivation | undefined;
  try {
    for (;;) {
      const next = work.resume(answer);
      if ('statement' in next) {
        answer = verdictOnly ? pruned(next) : next;
        const asker = open.pop(answer);
        if (!asker) return next;
        work = asker;
      } else if (!(answer = run.reuse(next) ?? open.recall(next))) {
        estimate?.reach(next.span);
        open.push(next, work);
        work = workOn(run, next);
      }
    }
  } catch (error) {
    throw error instanceof Refusal ? open.withCulprit(error) : error;
  }
}
