// Accounts for a goal that no rule derives.
import { YES } from '../../kernel/equal.ts';
import { claimsOf } from '../../notation/rulebook.ts';
import { Application } from '../application/application.ts';
import type { Derivation, Failure, Rejection } from '../derivation.ts';
import type { Goal, GoalTask } from '../goal.ts';
import { node, unruled } from '../nodes.ts';
import type { Run } from '../run.ts';
import { candidate } from './candidates.ts';

/**
 * The node that says so. But rules that all fail at a premise they share are one rule as far as
 * that mistake goes, and then it gives the first of them.
 */
export function* gapFor(
  run: Run,
  goal: Goal,
  rejected: readonly Application[],
): GoalTask<Derivation | Application> {
  const rejections = rejectionsOf(run, goal, rejected);
  const explained = yield* explainGap(run, goal, rejections, rejected);
  const shared = new Set(rejected.map(failedPremise)).size === 1 ? rejected[0] : undefined;
  return explained ?? shared ?? unexplainedGap(run, goal, rejections, rejected);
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
): GoalTask<Derivation | undefined> {
  for (const gap of run.system.gaps) {
    if (gap.judgement !== goal.judgement.label) continue;
    const { frame, truth } = candidate(run.system, gap, goal);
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
