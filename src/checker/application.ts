import { MAYBE, NO } from '../kernel/compare.ts';
import type { Derivation, Detail, Failure } from '../kernel/derivation.ts';
import type { Compiled, Frame } from '../kernel/pattern.ts';
import type { Claim, JudgementClaim } from '../kernel/rule.ts';
import type { LinkedRule } from '../kernel/system.ts';
import { compound, placed, UNKNOWN, type Term } from '../kernel/term.ts';
import { Claims, type Answer } from './claims.ts';
import { nodesFor } from './composite.ts';
import { failureOf, type Mishap } from './failure.ts';
import type { Goal, Task, Work } from './goal.ts';
import { excused, node, NONE, statusAbove } from './nodes.ts';

/**
 * One rule at work on one goal. A failed premise is recorded, and the rest still run. It is no
 * generator, because making one for every goal would double the time of a derivation.
 */
export class Application extends Claims implements Work {
  failures: Failure[] | undefined = undefined;
  /** An unknown kept one of its own premises from being decided. */
  undecided = false;
  /** Rules that an unknown kept from being told apart from this one. */
  rivals: readonly LinkedRule[] | undefined = undefined;
  /** The turn of the loop that is running, from 0. */
  turn: number | undefined = undefined;
  /** What stands above the bar for each printed premise: a node for a claim, or else a list. */
  private readonly above = new Array<Derivation | Derivation[]>(this.rule.printedCount);
  /** How many premises have run, in the rule's order. */
  private done = 0;
  /** The work on the next of them, if it is more than a claim and has begun. */
  private composite: Task<Derivation[]> | undefined = undefined;

  /** In printed order. */
  get premises(): readonly Derivation[] {
    const { above } = this;
    for (const entry of above as readonly unknown[])
      if (entry === undefined || Array.isArray(entry)) return flattened(above);
    return above as Derivation[];
  }

  resume(answer: Derivation | undefined): Goal | Derivation {
    return this.advance(false, answer) ?? this.conclude();
  }

  /** Runs the guards up to the first that fails, or else all the premises that remain. */
  *task(guardsOnly: boolean): Task<void> {
    let goal = this.advance(guardsOnly, undefined);
    while (goal) goal = this.advance(guardsOnly, yield goal);
  }

  /** Takes note of the answer to a claim, and gives the node that shows it. */
  accepted(claim: Claim<Compiled>, answer: Answer, frame: Frame): Derivation {
    const { node: premise, truth } = answer;
    if (truth === MAYBE) this.undecided = true;
    if (truth !== NO) return premise;
    if (this.rivals) {
      // This may not be the right rule, so its failing is no news.
      this.undecided = true;
      return excused(premise);
    }
    const { faults, expected, found } = answer;
    for (const fault of faults?.length ? faults : [undefined])
      this.fail({ kind: 'claim', claim: claim.number, premise, expected, found, fault }, frame);
    return premise;
  }

  fail(mishap: Mishap, frame: Frame = this.frame): Failure {
    const failure = failureOf(this, frame, mishap, this.run.nextSerial());
    (this.failures ??= []).push(failure);
    for (const slot of failure.message?.spoils ?? NONE) {
      const value = frame[slot];
      if (value?.kind === 'atom') this.run.spoiled.add(value);
      frame[slot] = UNKNOWN;
    }
    return failure;
  }

  conclude(extra?: Detail): Derivation {
    const { failures, rivals, premises, goal } = this;
    const statement = compound(goal.judgement.label, this.concluded());
    const undecided = this.undecided || statement.partial || rivals !== undefined;
    return node({
      kind: 'judgement',
      statement,
      status: failures ? 'failed' : statusAbove(premises, undecided),
      rule: this.rule,
      values: this.frame,
      premises,
      span: goal.span,
      serial: goal.serial,
      detail: failures || rivals ? { failures: failures ?? NONE, rivals, ...extra } : extra,
    });
  }

  /** The goal's arguments, with its outputs filled in. */
  private concluded(): readonly Term[] {
    const { judgement, span, args: given } = this.goal;
    if (judgement.outputs.length === 0) return given;
    const args = given.slice();
    for (const index of judgement.outputs) {
      // With rivals this may not be the right rule, so what it gives is no evidence.
      const output = this.rivals
        ? UNKNOWN
        : (this.rule.conclusion[index]?.build(this.frame) ?? UNKNOWN);
      args[index] = index === judgement.marks ? placed(output, span) : output;
    }
    return args;
  }

  /** Runs premises until one has a goal to ask. `answer` derives the goal that it gave last. */
  private advance(guardsOnly: boolean, answer: Derivation | undefined): Goal | undefined {
    const { rule, frame } = this;
    const end = guardsOnly ? rule.guardCount : rule.order.length;
    for (; this.done < end; this.done++, answer = undefined) {
      if (guardsOnly && this.failures && !answer) break;
      const index = rule.order[this.done] ?? 0;
      const premise = rule.premises[index];
      if (premise?.kind === 'judgement') {
        if (!answer) return this.subgoal(premise, frame);
        this.record(index, this.answered(premise, answer, frame));
      } else if (premise?.kind === 'condition') {
        this.record(index, this.accepted(premise, this.condition(premise, frame), frame));
      } else if (premise) {
        this.composite ??= nodesFor(this, premise);
        const state = answer ? this.composite.next(answer) : this.composite.next();
        if (!state.done) return state.value;
        this.composite = undefined;
        this.record(index, state.value);
      }
    }
    return undefined;
  }

  answered(claim: JudgementClaim<Compiled>, child: Derivation, frame: Frame): Derivation {
    return this.accepted(claim, this.judgement(claim, frame, child), frame);
  }

  private record(index: number, nodes: Derivation | Derivation[]): void {
    if (index < this.rule.printedCount) {
      this.above[index] = nodes;
      return;
    }
    // A proposal is no part of the derivation, unless it is the one that failed.
    for (const each of Array.isArray(nodes) ? nodes : [nodes]) {
      if (this.failures?.some(({ premise }) => premise === each))
        this.above[index] = flattened([this.above[index], each]);
      else this.run.keep(each);
    }
  }
}

/** The result is kept for good, and unlike a grown array it has no spare room. */
function flattened(entries: readonly (Derivation | Derivation[] | undefined)[]): Derivation[] {
  return ([] as Derivation[]).concat(...entries.filter((entry) => entry !== undefined));
}
