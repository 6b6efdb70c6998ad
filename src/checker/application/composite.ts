// The premises that are more than one claim: loops, ∀, “if … then” and ∨.
import { MAYBE, NO, YES } from '../../kernel/equal.ts';
import type { Compiled, Frame } from '../../kernel/pattern.ts';
import type { Claim, Each, Either, Forall, Guarded, Premise } from '../../kernel/rule.ts';
import { compound, itemsOf, unknown } from '../../kernel/term.ts';
import { BUILT_IN } from '../../notation/syntax.ts';
import type { Derivation } from '../derivation.ts';
import type { GoalTask } from '../goal.ts';
import { mergeLatest, node, statusAbove } from '../nodes.ts';
import type { Application } from './application.ts';
import { decided, judged, subgoal, type Answer } from './claims.ts';
import { Loop } from './loop.ts';

/** Runs a premise, and adds the nodes that it puts above the bar to `nodes`. */
export function nodesFor(
  owner: Application,
  premise: Premise<Compiled>,
  frame: Frame,
  nodes: Derivation[],
): GoalTask<Derivation[]> {
  switch (premise.kind) {
    case 'each':
      return each(owner, premise, frame, nodes);
    case 'forall':
      return forall(owner, premise, frame, nodes);
    case 'guarded':
      return guarded(owner, premise, frame.slice(), nodes);
    case 'either':
      return either(owner, premise, frame, nodes);
    default:
      return all(owner, [premise], frame, nodes);
  }
}

function* all(
  owner: Application,
  premises: readonly Premise<Compiled>[],
  frame: Frame,
  nodes: Derivation[],
): GoalTask<Derivation[]> {
  for (const premise of premises) {
    if (premise.kind === 'judgement') {
      const question = owner.plan.questionOf(premise);
      const child = yield subgoal(owner, question, frame);
      nodes.push(owner.accepted(question.claim, judged(owner, question, frame, child), frame));
    } else if (premise.kind === 'condition')
      nodes.push(owner.accepted(premise, decided(owner, premise, frame), frame));
    else yield* nodesFor(owner, premise, frame, nodes);
  }
  return nodes;
}

function* each(
  owner: Application,
  premise: Each<Compiled>,
  frame: Frame,
  nodes: Derivation[],
): GoalTask<Derivation[]> {
  const loop = new Loop(owner, premise, frame, nodes);
  for (let turn = 0; turn < (loop.length ?? 0); turn++) {
    const inner = loop.enter(turn);
    yield* all(owner, premise.body, inner, nodes);
    loop.leave(inner);
    if (owner.run.verdictOnly && owner.isPastChoosing) mergeLatest(nodes);
  }
  loop.finish();
  return nodes;
}

function* forall(
  owner: Application,
  { variable, range, body }: Forall<Compiled>,
  frame: Frame,
  nodes: Derivation[],
): GoalTask<Derivation[]> {
  const serial = owner.run.nextSerial();
  const items = range.build(frame);
  const premises: Derivation[] = [];
  for (const item of items.kind === 'sequence' ? itemsOf(items) : []) {
    const inner = frame.slice();
    inner[variable] = item;
    yield* all(owner, body, inner, premises);
  }
  const name = unknown(owner.rule.variables[variable]?.name);
  const statement = compound(BUILT_IN.forall.label, [name, items]);
  const status = statusAbove(premises, items.partial);
  nodes.push(node({ kind: 'forall', statement, status, premises, serial }));
  return nodes;
}

function* guarded(
  owner: Application,
  { guards, body }: Guarded<Compiled>,
  frame: Frame,
  nodes: Derivation[],
): GoalTask<Derivation[]> {
  for (const guard of guards) {
    const answer = decided(owner, guard, frame);
    nodes.push(answer.truth === NO ? denied(answer.node) : owner.accepted(guard, answer, frame));
    if (answer.truth !== YES) return nodes;
  }
  return yield* all(owner, body, frame, nodes);
}

/** A guard that is false asks for nothing more, so it counts as holding. */
function denied(guard: Derivation): Derivation {
  return { ...guard, status: 'ok', detail: { binding: guard.detail?.binding, denied: true } };
}

function* ask(owner: Application, claim: Claim<Compiled>, frame: Frame): GoalTask<Answer> {
  if (claim.kind === 'condition') return decided(owner, claim, frame);
  const question = owner.plan.questionOf(claim);
  return judged(owner, question, frame, yield subgoal(owner, question, frame));
}

function* either(
  owner: Application,
  { sides }: Either<Compiled>,
  frame: Frame,
  nodes: Derivation[],
): GoalTask<Derivation[]> {
  const serial = owner.run.nextSerial();
  const left = yield* ask(owner, sides[0], frame);
  const right = left.truth === YES ? undefined : yield* ask(owner, sides[1], frame);
  // The better side stands for both, and the other is drawn only when neither holds.
  const { truth, node: best } = right && right.truth < left.truth ? right : left;
  const premises = truth === NO && right ? [left.node, right.node] : [best];
  const shown = sides.map((side) =>
    side.kind === 'condition'
      ? side.statement.quote(frame)
      : compound(
          side.judgement,
          side.args.map((arg) => arg.build(frame)),
        ),
  );
  const status = truth === NO ? 'failed' : statusAbove(premises, truth === MAYBE);
  const statement = compound(BUILT_IN.either.label, shown);
  const made = node({ kind: 'either', statement, status, premises, serial });
  nodes.push(owner.accepted(sides[0], { node: made, truth }, frame));
  return nodes;
}
