// The premises that are more than one claim: loops, ∀, “if … then” and ∨.
import { MAYBE, NO, YES } from '../kernel/compare.ts';
import type { Derivation } from '../kernel/derivation.ts';
import type { Compiled, Frame } from '../kernel/pattern.ts';
import type { Claim, Each, Either, Forall, Guarded, Premise } from '../kernel/rule.ts';
import { BUILT_IN } from '../kernel/syntax.ts';
import {
  compound,
  itemAt,
  itemsOf,
  sequence,
  unknown,
  UNKNOWN,
  type Sequence,
  type Term,
} from '../kernel/term.ts';
import type { Application } from './application.ts';
import { decided, judged, subgoal, type Answer } from './claims.ts';
import type { Task } from './goal.ts';
import { excused, node, statusAbove } from './nodes.ts';

/** Runs a premise, and adds the nodes that it puts above the bar to `nodes`. */
export function nodesFor(
  owner: Application,
  premise: Premise<Compiled>,
  frame: Frame,
  nodes: Derivation[],
): Task<Derivation[]> {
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
): Task<Derivation[]> {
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
  loop: Each<Compiled>,
  frame: Frame,
  nodes: Derivation[],
): Task<Derivation[]> {
  const { given, collected, threads, body } = loop;
  const sequences = aligned(owner, loop, frame, nodes);
  const length = sequences.find((items) => items)?.length;
  const columns = collected.map((): Term[] => []);
  let contexts = threads.map(({ initial }) => initial.build(frame));
  for (let index = 0; index < (length ?? 0); index++) {
    const inner = frame.slice();
    given.forEach(({ element }, which) => {
      const items = sequences[which];
      inner[element] = items ? itemAt(items, index) : UNKNOWN;
    });
    threads.forEach(({ before }, which) => (inner[before] = contexts[which]));
    owner.turn = index;
    yield* all(owner, body, inner, nodes);
    collected.forEach(({ element }, which) => columns[which]?.push(inner[element] ?? UNKNOWN));
    contexts = threads.map(({ after }) => inner[after] ?? UNKNOWN);
  }
  owner.turn = undefined;
  const ran = length !== undefined;
  collected.forEach(
    ({ whole }, which) => (frame[whole] = ran ? sequence(columns[which] ?? []) : UNKNOWN),
  );
  threads.forEach(({ final }, which) => {
    const found = (ran && contexts[which]) || UNKNOWN;
    const truth = final.match(found, frame);
    if (truth === MAYBE) owner.undecided = true;
    if (truth === NO)
      owner.fail({ kind: 'claim', claim: loop.number, expected: final.build(frame), found }, frame);
  });
  return nodes;
}

/**
 * The sequences of a loop, where they are known. When their lengths differ, pairing them up
 * would only breed errors, so just the one of program text is kept, for the mistakes inside it.
 */
function aligned(
  owner: Application,
  { given, number }: Each<Compiled>,
  frame: Frame,
  nodes: Derivation[],
): (Sequence | undefined)[] {
  const sequences = given.map(({ whole }) => {
    const value = frame[whole];
    return value?.kind === 'sequence' ? value : undefined;
  });
  if (sequences.includes(undefined)) owner.undecided = true;
  const found = sequences.find((items) => items);
  const expected = sequences.find((items) => items && items.length !== found?.length);
  if (!found || !expected) return sequences;

  const { run, rule, rivals } = owner;
  const statement = compound(BUILT_IN.sameLength.label, [found, expected]);
  const premise = node({
    kind: 'condition',
    statement,
    status: 'failed',
    serial: run.nextSerial(),
  });
  nodes.push(rivals ? excused(premise) : premise);
  if (!rivals) owner.fail({ kind: 'length', claim: number, premise }, frame);
  const { sorts } = run.system.syntax;
  const code = given.findIndex(
    ({ element }) => sorts[rule.variables[element]?.sort ?? '']?.style === 'code',
  );
  return sequences.map((items, which) => (which === code ? items : undefined));
}

function* forall(
  owner: Application,
  { variable, range, body }: Forall<Compiled>,
  frame: Frame,
  nodes: Derivation[],
): Task<Derivation[]> {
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
): Task<Derivation[]> {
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

function* ask(owner: Application, claim: Claim<Compiled>, frame: Frame): Task<Answer> {
  if (claim.kind === 'condition') return decided(owner, claim, frame);
  const question = owner.plan.questionOf(claim);
  return judged(owner, question, frame, yield subgoal(owner, question, frame));
}

function* either(
  owner: Application,
  { sides }: Either<Compiled>,
  frame: Frame,
  nodes: Derivation[],
): Task<Derivation[]> {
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
