// Chooses the rule for a goal: by its conclusion, then by its guards, and then for good.
import { MAYBE, NO } from '../../kernel/equal.ts';
import { Application } from '../application/application.ts';
import type { Derivation } from '../derivation.ts';
import { subjectOf, type Goal, type GoalTask, type GoalWork } from '../goal.ts';
import { unruled } from '../nodes.ts';
import type { Run } from '../run.ts';
import { candidate } from './candidates.ts';
import { gapFor } from './gaps.ts';
import type { RulePlan } from './plan.ts';

export function workOn(run: Run, goal: Goal): GoalWork {
  if (isHopeless(goal)) return { resume: () => unruled(goal, 'blocked') };
  const plans = run.index.plansFor(goal);
  // Most goals leave nothing to choose.
  const only = plans.length === 1 ? plans[0] : undefined;
  return (only && !only.isRecursive && applicationOf(run, only, goal)) || choice(run, goal, plans);
}

function choice(run: Run, goal: Goal, plans: readonly RulePlan[]): GoalWork {
  const candidates: Application[] = [];
  for (const plan of plans) {
    const application = applicationOf(run, plan, goal);
    if (!application) continue;
    const isSure = plan.rule.guardCount === 0 && !application.undecided && !plan.isRecursive;
    if (isSure && candidates.length === 0) return application;
    candidates.push(application);
  }
  const first = candidates[0];
  if (first && candidates.length === 1 && !first.plan.isRecursive) return first;
  // A copy has no spare room.
  return new Choice(run, goal, candidates.slice());
}

/** Nothing, if the rule's conclusion does not fit. */
function applicationOf(run: Run, plan: RulePlan, goal: Goal): Application | undefined {
  const { frame, truth } = candidate(run.system, plan.rule, goal);
  if (truth === NO) return undefined;
  const application = new Application(run, plan, goal, frame);
  application.undecided = truth === MAYBE;
  return application;
}

/**
 * Tries the guards of each candidate in turn, and then goes on as the first whose guards hold. In
 * `a.b.c…` one waits at every link, and generators would take several times the memory.
 */
class Choice implements GoalWork {
  /** How many candidates have a guard that fails. */
  private rejected = 0;
  private chosen: GoalWork | undefined = undefined;

  constructor(
    private readonly run: Run,
    private readonly goal: Goal,
    private readonly candidates: readonly Application[],
  ) {}

  resume(answer: Derivation | undefined): Goal | Derivation {
    if (this.chosen) return this.chosen.resume(answer);
    const { run, candidates } = this;
    for (let next; (next = candidates[this.rejected]); this.rejected++, answer = undefined) {
      // A lone candidate has nothing to be chosen over, so its guards fail like other premises.
      const goal = candidates.length > 1 && next.resumeGuards(answer);
      if (goal) return goal;
      if (!next.failures) break;
      for (const premise of next.premises) run.keep(premise);
    }
    return (this.chosen = this.commit()).resume(undefined);
  }

  private commit(): GoalWork {
    const { run, goal, candidates, rejected } = this;
    const application = candidates[rejected];
    if (!application) return workOf(unmatched(run, goal, candidates));
    if (application.undecided && rejected + 1 < candidates.length)
      application.rivals = candidates.slice(rejected + 1).map(({ rule }) => rule);
    return application.plan.isRecursive ? workOf(watched(application)) : application;
  }
}

function workOf(task: GoalTask<Derivation>): GoalWork {
  return { resume: (answer) => (answer ? task.next(answer) : task.next()).value };
}

/** Every candidate was rejected, or there was none. */
function* unmatched(run: Run, goal: Goal, rejected: readonly Application[]): GoalTask<Derivation> {
  const gap = yield* gapFor(run, goal, rejected);
  if (!(gap instanceof Application)) return gap;
  const application = new Application(
    run,
    gap.plan,
    goal,
    candidate(run.system, gap.rule, goal).frame,
  );
  if (gap.plan.isRecursive) return yield* watched(application);
  yield* application.task(false);
  return application.conclude();
}

/** Applies a rule that can lead back to its own goal. */
function* watched(application: Application): GoalTask<Derivation> {
  const { run, rule, goal } = application;
  const obstacle = run.open.watch(rule, goal);
  if (obstacle === 'endless')
    return unruled(goal, 'blocked', { premises: [], detail: { endless: true } });
  if (obstacle) {
    application.fail({ kind: 'cycle', claim: 0 });
    return application.conclude({ repeats: obstacle.serial });
  }
  yield* application.task(false);
  run.open.unwatch(rule, goal);
  return application.conclude();
}

/** There is no program text to go on with, or only a relation between unknowns to ask about. */
function isHopeless(goal: Goal): boolean {
  const { auxiliary, inputs } = goal.judgement;
  if (auxiliary) return inputs.some((index) => goal.args[index]?.hasHoles);
  return subjectOf(goal).kind === 'hole';
}
