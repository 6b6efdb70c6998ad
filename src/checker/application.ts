import { MAYBE, NO, YES } from '../kernel/compare.ts';
import type { Derivation, Detail, Failure } from '../kernel/derivation.ts';
import type { Compiled, Frame } from '../kernel/pattern.ts';
import type { Claim, Each, Either, Forall, Guarded, Premise } from '../kernel/rule.ts';
import { BUILT_IN } from '../kernel/syntax.ts';
import type { LinkedRule } from '../kernel/system.ts';
import {
  compound,
  itemAt,
  itemsOf,
  placed,
  sequence,
  UNKNOWN,
  type Sequence,
  type Term,
} from '../kernel/term.ts';
import { Claims, type Answer } from './claims.ts';
import { failureOf, type Mishap } from './failure.ts';
import type { Goal, Task } from './goal.ts';
import { node, statusAbove } from './nodes.ts';
import type { Run } from './run.ts';

/** One rule at work on one goal. A failed premise is recorded, and the rest still run. */
export class Application {
  readonly failures: Failure[] = [];
  /** An unknown kept one of its own premises from being decided. */
  undecided = false;
  /** Rules that an unknown kept from being told apart from this one. */
  rivals: readonly LinkedRule[] | undefined;
  /** The nodes above the bar, for each premise. */
  private readonly above: Derivation[][] = [];
  private readonly claims: Claims;
  private done = 0;
  private turn: number | undefined;

  constructor(
    private readonly run: Run,
    readonly rule: LinkedRule,
    private readonly goal: Goal,
    private readonly frame: Frame,
  ) {
    this.claims = new Claims(run, rule, goal);
  }

  get premises(): Derivation[] {
    // The result is kept for good, and unlike a grown array it has no spare room.
    return ([] as Derivation[]).concat(...this.above.filter(Boolean));
  }

  /** Runs the guards up to the first that fails, or else all the premises that remain. */
  *advance(guardsOnly: boolean): Task<void> {
    const { order, premises, guardCount, printedCount } = this.rule;
    const end = guardsOnly ? guardCount : order.length;
    while (this.done < end && !(guardsOnly && this.failures.length > 0)) {
      const index = order[this.done++] ?? 0;
      const premise = premises[index];
      const nodes: Derivation[] = [];
      if (premise?.kind === 'judgement') {
        // The commonest case is spelled out here, which saves it a generator of its own.
        const child = yield this.claims.subgoal(premise, this.frame);
        this.accept(premise, this.claims.judgement(premise, this.frame, child), this.frame, nodes);
      } else if (premise) yield* this.premise(premise, this.frame, nodes);
      this.above[index] = index < printedCount ? nodes : this.withoutProposals(nodes);
    }
  }

  fail(mishap: Mishap, frame: Frame = this.frame): void {
    const serial = this.run.nextSerial();
    const failure = failureOf(this.rule, frame, this.goal, { turn: this.turn, ...mishap }, serial);
    this.failures.push(failure);
    for (const slot of failure.message?.spoils ?? []) {
      const value = frame[slot];
      if (value?.kind === 'atom') this.run.spoiled.add(value);
      frame[slot] = UNKNOWN;
    }
  }

  conclude(extra?: Detail): Derivation {
    const { judgement, span, serial } = this.goal;
    const args = this.goal.args.slice();
    for (const index of judgement.outputs) {
      // With rivals this may not be the right rule, so what it gives is no evidence.
      const output = this.rivals
        ? UNKNOWN
        : (this.rule.conclusion[index]?.build(this.frame) ?? UNKNOWN);
      args[index] = index === judgement.marks ? placed(output, span) : output;
    }
    const { failures, rivals, premises } = this;
    const statement = compound(judgement.label, args);
    const undecided = this.undecided || statement.partial || rivals !== undefined;
    return node({
      kind: 'judgement',
      statement,
      status: failures.length > 0 ? 'failed' : statusAbove(premises, undecided),
      rule: this.rule,
      values: this.frame,
      premises,
      span,
      serial,
      detail: failures.length > 0 || rivals ? { failures, rivals, ...extra } : extra,
    });
  }

  /** A proposal is no part of the derivation, unless it is the one that failed. */
  private withoutProposals(nodes: readonly Derivation[]): Derivation[] {
    const failed = nodes.filter((each) => this.failures.some(({ premise }) => premise === each));
    for (const each of nodes) if (!failed.includes(each)) this.run.keep(each);
    return failed;
  }

  private *all(
    premises: readonly Premise<Compiled>[],
    frame: Frame,
    nodes: Derivation[],
  ): Task<void> {
    for (const premise of premises) yield* this.premise(premise, frame, nodes);
  }

  private *premise(premise: Premise<Compiled>, frame: Frame, nodes: Derivation[]): Task<void> {
    switch (premise.kind) {
      case 'each':
        return yield* this.each(premise, frame, nodes);
      case 'forall':
        return yield* this.forall(premise, frame, nodes);
      case 'guarded':
        return yield* this.guarded(premise, frame.slice(), nodes);
      case 'either':
        return yield* this.either(premise, frame, nodes);
      default:
        this.accept(premise, yield* this.ask(premise, frame), frame, nodes);
    }
  }

  private *ask(claim: Claim<Compiled>, frame: Frame): Task<Answer> {
    if (claim.kind === 'condition') return this.claims.condition(claim, frame);
    return this.claims.judgement(claim, frame, yield this.claims.subgoal(claim, frame));
  }

  private accept(claim: Claim<Compiled>, answer: Answer, frame: Frame, nodes: Derivation[]): void {
    const { node: premise, truth, faults, expected, found } = answer;
    if (truth === NO && this.rivals) {
      // This may not be the right rule, so its failing is no news.
      this.undecided = true;
      nodes.push(excused(premise));
      return;
    }
    nodes.push(premise);
    if (truth === MAYBE) this.undecided = true;
    if (truth !== NO) return;
    for (const fault of faults?.length ? faults : [{}]) {
      this.fail({ kind: 'claim', claim: claim.number, premise, expected, found, ...fault }, frame);
    }
  }

  private *each(each: Each<Compiled>, frame: Frame, nodes: Derivation[]): Task<void> {
    const { given, collected, threads, body } = each;
    const sequences = this.aligned(each, frame, nodes);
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
      this.turn = index;
      yield* this.all(body, inner, nodes);
      collected.forEach(({ element }, which) => columns[which]?.push(inner[element] ?? UNKNOWN));
      contexts = threads.map(({ after }) => inner[after] ?? UNKNOWN);
    }
    this.turn = undefined;
    const ran = length !== undefined;
    collected.forEach(
      ({ whole }, which) => (frame[whole] = ran ? sequence(columns[which] ?? []) : UNKNOWN),
    );
    threads.forEach(({ final }, which) => {
      const found = (ran && contexts[which]) || UNKNOWN;
      const truth = final.match(found, frame);
      if (truth === MAYBE) this.undecided = true;
      if (truth === NO)
        this.fail(
          { kind: 'claim', claim: each.number, expected: final.build(frame), found },
          frame,
        );
    });
  }

  /**
   * The sequences of a loop, where they are known. When their lengths differ, pairing them up
   * would only breed errors, so just the one of program text is kept, for the mistakes inside it.
   */
  private aligned(
    { given, number }: Each<Compiled>,
    frame: Frame,
    nodes: Derivation[],
  ): (Sequence | undefined)[] {
    const sequences = given.map(({ whole }) => {
      const value = frame[whole];
      return value?.kind === 'sequence' ? value : undefined;
    });
    if (sequences.includes(undefined)) this.undecided = true;
    const found = sequences.find((items) => items);
    const expected = sequences.find((items) => items && items.length !== found?.length);
    if (!found || !expected) return sequences;

    const statement = compound(BUILT_IN.sameLength.label, [found, expected]);
    const premise = node({
      kind: 'condition',
      statement,
      status: 'failed',
      serial: this.run.nextSerial(),
    });
    nodes.push(this.rivals ? excused(premise) : premise);
    if (!this.rivals) this.fail({ kind: 'length', claim: number, premise }, frame);
    const { sorts } = this.run.system.syntax;
    const code = given.findIndex(
      ({ element }) => sorts[this.rule.variables[element]?.sort ?? '']?.style === 'code',
    );
    return sequences.map((items, which) => (which === code ? items : undefined));
  }

  private *forall(forall: Forall<Compiled>, frame: Frame, nodes: Derivation[]): Task<void> {
    const serial = this.run.nextSerial();
    const range = forall.range.build(frame);
    const premises: Derivation[] = [];
    for (const item of range.kind === 'sequence' ? itemsOf(range) : []) {
      const inner = frame.slice();
      inner[forall.variable] = item;
      yield* this.all(forall.body, inner, premises);
    }
    const variable = { ...UNKNOWN, name: this.rule.variables[forall.variable]?.name };
    const statement = compound(BUILT_IN.forall.label, [variable, range]);
    const status = statusAbove(premises, range.partial);
    nodes.push(node({ kind: 'forall', statement, status, premises, serial }));
  }

  private *guarded(
    { guards, body }: Guarded<Compiled>,
    frame: Frame,
    nodes: Derivation[],
  ): Task<void> {
    for (const guard of guards) {
      const answer = this.claims.condition(guard, frame);
      const detail = { ...answer.node.detail, denied: true };
      if (answer.truth === NO) nodes.push({ ...answer.node, status: 'ok', detail });
      else this.accept(guard, answer, frame, nodes);
      if (answer.truth !== YES) return;
    }
    yield* this.all(body, frame, nodes);
  }

  private *either({ sides }: Either<Compiled>, frame: Frame, nodes: Derivation[]): Task<void> {
    const serial = this.run.nextSerial();
    const left = yield* this.ask(sides[0], frame);
    const right = left.truth === YES ? undefined : yield* this.ask(sides[1], frame);
    // The better side stands for both, and the other is drawn only when neither holds.
    const best = right && right.truth < left.truth ? right : left;
    const premises = best.truth === NO && right ? [left.node, right.node] : [best.node];
    const shown = sides.map((side) =>
      side.kind === 'condition'
        ? side.statement.quote(frame)
        : compound(
            side.judgement,
            side.args.map((arg) => arg.build(frame)),
          ),
    );
    const status = best.truth === NO ? 'failed' : statusAbove(premises, best.truth === MAYBE);
    const statement = compound(BUILT_IN.either.label, shown);
    const either = node({ kind: 'either', statement, status, premises, serial });
    this.accept(sides[0], { node: either, truth: best.truth }, frame, nodes);
  }
}

/** A premise that would have failed, as one that could not be decided. */
function excused(premise: Derivation): Derivation {
  if (premise.fit === 'differs') return { ...premise, fit: 'undecided' };
  return { ...premise, status: 'blocked', rule: undefined, premises: [], detail: undefined };
}
