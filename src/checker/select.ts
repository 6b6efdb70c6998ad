// Chooses the rule for a goal: by its conclusion, then by its guards, and then for good.
import { MAYBE, NO, YES } from '../kernel/compare.ts';
import type { Derivation, Failure, Rejection } from '../kernel/derivation.ts';
import { claimsOf } from '../kernel/rule.ts';
import { compound } from '../kernel/term.ts';
import { Application } from './application.ts';
import { candidate } from './candidates.ts';
import { subjectOf, type Goal, type Task, type Work } from './goal.ts';
import { node } from './nodes.ts';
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
    const rejections = rejectionsOf(run, goal, rejected);
    const explained = yield* explainGap(run, goal, rejections, rejected);
    if (explained) return explained;
    // Rules that all fail at a premise they share are one rule as far as that mistake goes.
    const [first] = rejected;
    if (!first || new Set(rejected.map(failedPremise)).size > 1) {
      return unexplainedGap(run, goal, rejections, rejected);
    }
    chosen = new Application(run, first.plan, goal, candidate(first.rule, goal).frame);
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

function unruled(
  { judgement, args, span, serial }: Goal,
  status: Derivation['status'],
  rest?: Pick<Derivation, 'premises' | 'detail'>,
): Derivation {
  const statement = compound(judgement.label, args);
  return node({ kind: 'judgement', statement, status, span, serial, ...rest });
}

function failedPremise({ rule, failures }: Application): string {
  const index = rule.premises.findIndex((premise) =>
    claimsOf(premise).some(({ number }) => number === failures?.[0]?.claim),
  );
  return (rule.printed.premises[index] ?? []).map(({ text }) => text).join('');
}

function rejectionsOf(run: Run, goal: Goal, rejected: readonly Application[]): Rejection[] {
  const near = run.index.plansFor(goal).map(({ rule }) => rule);
  const all = run.system.rules.filter(({ judgement }) => judgement === goal.judgement.label);
  return (near.length > 0 ? near : all).map((rule) => ({
    rule,
    failure: rejected.find((application) => application.rule === rule)?.failures?.[0],
  }));
}

/** What the rejected rules derived about the program, so that mistakes in there still show. */
function leftOver(run: Run, rejected: readonly Application[]): Derivation[] {
  const { judgements } = run.system.syntax;
  const premises = rejected.at(-1)?.premises ?? [];
  return premises
    .filter(
      ({ kind, statement }) => kind === 'judgement' && !judgements[statement.label]?.auxiliary,
    )
    .map((premise) => ({ ...premise, claim: undefined, fit: 'fits' }));
}

/** Uses the first of the file's `no rule` blocks that fits. */
function* explainGap(
  run: Run,
  goal: Goal,
  rejections: readonly Rejection[],
  rejected: readonly Application[],
): Task<Derivation | undefined> {
  for (const gap of run.system.gaps) {
    if (gap.judgement !== goal.judgement.label) continue;
    const { frame, truth } = candidate(gap, goal);
    if (truth !== YES) continue;
    const account = new Application(run, run.index.planOf(gap), goal, frame);
    yield* account.task(true);
    if (account.failures || account.undecided) {
      for (const premise of account.premises) run.keep(premise);
      continue;
    }
    const failure = account.fail({ kind: 'gap', claim: 0 });
    const blamed = run.system.rules.find(({ name }) => name === gap.gap?.blames);
    const made = account.conclude({ failures: [{ ...failure, rule: blamed }], rejections });
    const premises = gap.premises.length > 0 ? made.premises : leftOver(run, rejected);
    return node({ ...made, rule: undefined, values: undefined, premises });
  }
  return undefined;
}

function unexplainedGap(
  run: Run,
  goal: Goal,
  rejections: readonly Rejection[],
  rejected: readonly Application[],
): Derivation {
  const failure: Failure = {
    kind: 'gap',
    rule: undefined,
    claim: 0,
    premise: undefined,
    message: undefined,
    values: [],
    variables: [],
    expected: undefined,
    found: undefined,
    span: goal.place,
    related: undefined,
    serial: run.nextSerial(),
  };
  const detail = { failures: [failure], rejections };
  return unruled(goal, 'failed', { premises: leftOver(run, rejected), detail });
}
