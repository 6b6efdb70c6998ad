// Chooses the rule for a goal: by its conclusion, then by its guards, and then for good.
import { MAYBE, NO } from '../kernel/compare.ts';
import type { Derivation } from '../kernel/derivation.ts';
import { Application } from './application.ts';
import { candidate } from './candidates.ts';
import { gapFor } from './gaps.ts';
import { subjectOf, type Goal, type Task, type Work } from './goal.ts';
import { unruled } from './nodes.ts';
import type { Plan } from './plan.ts';
import type { Run } from './run.ts';

export function workOn(run: Run, goal: Goal): Work {
  if (isHopeless(goal)) return { resume: () => unruled(goal, 'blocked') };
  const plans = run.index.plansFor(goal);
  // Most goals leave nothing to choose.
  const only = plans.length === 1 ? plans[0] : undefined;
  return (only && !only.isRecursive && applicationOf(run, only, goal)) || choice(run, goal, plans);
}

function choice(run: Run, goal: Goal, plans: readonly Plan[]): Work {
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
  const task = solve(run, goal, candidates);
  return { resume: (answer) => (answer ? task.next(answer) : task.next()).value };
}

/** Nothing, if the rule's conclusion does not fit. */
function applicationOf(run: Run, plan: Plan, goal: Goal): Application | undefined {
  const { frame, truth } = candidate(plan.rule, goal, plan.matchInputs);
  if (truth === NO) return undefined;
  const application = new Application(run, plan, goal, frame);
  application.undecided = truth === MAYBE;
  return application;
}

function* solve(run: Run, goal: Goal, candidates: readonly Application[]): Task<Derivation> {
  const rejected: Application[] = [];
  let chosen: Application | undefined;
  for (const application of candidates) {
    // A lone candidate has nothing to be chosen over, so its guards fail like other premises.
    if (candidates.length > 1 && application.rule.guardCount > 0) yield* application.task(true);
    if (application.failures) {
      for (const premise of application.premises) run.keep(premise);
      rejected.push(application);
      continue;
    }
    const later = application.undecided ? candidates.slice(rejected.length + 1) : [];
    if (later.length > 0) application.rivals = later.map((each) => each.rule);
    chosen = application;
    break;
  }
  if (!chosen) {
    const gap = yield* gapFor(run, goal, rejected);
    if (!(gap instanceof Application)) return gap;
    chosen = new Application(run, gap.plan, goal, candidate(gap.rule, goal).frame);
  }

  const isWatched = chosen.plan.isRecursive;
  const obstacle = isWatched ? run.recursion.enter(chosen.rule, goal) : undefined;
  if (obstacle === 'endless')
    return unruled(goal, 'blocked', { premises: [], detail: { endless: true } });
  if (obstacle) {
    chosen.fail({ kind: 'cycle', claim: 0 });
    return chosen.conclude({ repeats: obstacle.serial });
  }
  yield* chosen.task(false);
  if (isWatched) run.recursion.leave(chosen.rule, goal);
  return chosen.conclude();
}

/** There is no program text to go on with, or only a relation between unknowns to ask about. */
function isHopeless(goal: Goal): boolean {
  const { auxiliary, inputs } = goal.judgement;
  if (auxiliary) return inputs.some((index) => goal.args[index]?.partial);
  return subjectOf(goal).kind === 'unknown';
}
