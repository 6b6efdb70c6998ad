// Tries one claim of a rule, without deciding what follows from the answer.
import { both, MAYBE, NO, YES, type Truth } from '../kernel/compare.ts';
import { decide } from '../kernel/condition.ts';
import type { Derivation, Status } from '../kernel/derivation.ts';
import type { Fault } from '../kernel/functions.ts';
import type { Compiled, Frame } from '../kernel/pattern.ts';
import type { Claim, ConditionClaim, JudgementClaim } from '../kernel/rule.ts';
import type { Span } from '../kernel/span.ts';
import { declared, type Judgement } from '../kernel/syntax.ts';
import type { LinkedRule } from '../kernel/system.ts';
import { sequence, spanOf, unknown, UNKNOWN, type Compound, type Term } from '../kernel/term.ts';
import { goalOf, within, type Goal } from './goal.ts';
import { hasFailure, node, NONE } from './nodes.ts';
import { restated } from './restated.ts';
import type { Run } from './run.ts';

export interface Answer {
  readonly node: Derivation;
  readonly truth: Truth;
  readonly faults?: readonly Fault[];
  readonly expected?: Term;
  readonly found?: Term;
}

const STATUS: Readonly<Record<Truth, Status>> = { [YES]: 'ok', [MAYBE]: 'blocked', [NO]: 'failed' };

/** Answers the claims of one rule, for one goal. */
export class Claims {
  constructor(
    readonly run: Run,
    readonly rule: LinkedRule,
    readonly goal: Goal,
    /** The values of the rule's metavariables. A loop or a ∀ works on a copy. */
    readonly frame: Frame,
  ) {}

  subgoal(claim: JudgementClaim<Compiled>, frame: Frame): Goal {
    const judgement = this.judgementOf(claim);
    const args = new Array<Term>(claim.args.length);
    for (const index of judgement.outputs) args[index] = UNKNOWN;
    for (const index of judgement.inputs) {
      const arg = claim.args[index];
      const term = arg ? (restated(arg, this.rule, this.goal) ?? arg.build(frame)) : UNKNOWN;
      args[index] = judgement.auxiliary ? this.unspoiled(term) : term;
    }
    const hints =
      claim.hints.length > 0
        ? claim.hints.map((slot) => (slot === null ? UNKNOWN : (frame[slot] ?? UNKNOWN)))
        : NONE;
    return goalOf(judgement, args, hints, this.goal.place, this.run.nextSerial(), this.rule);
  }

  /** Holds what a sub-derivation gave against what the claim asks. */
  judgement(claim: JudgementClaim<Compiled>, frame: Frame, child: Derivation): Answer {
    const { outputs, auxiliary } = this.judgementOf(claim);
    child.claim = claim;
    child.fit = 'fits';
    if (auxiliary && hasFailure(child)) {
      this.forget(claim, frame);
      return { node: child, truth: NO };
    }
    let truth: Truth = auxiliary && child.status === 'blocked' ? MAYBE : YES;
    for (const index of outputs) {
      const output = this.unspoiled(child.statement.args[index] ?? UNKNOWN);
      truth = both(truth, claim.args[index]?.match(output, frame) ?? NO);
    }
    if (truth === MAYBE) child.fit = 'undecided';
    if (truth !== NO) return { node: child, truth };

    child.fit = 'differs';
    const named = this.forget(claim, frame);
    const together = (terms: Term[]): Term => (terms.length === 1 && terms[0]) || sequence(terms);
    const expected = together(outputs.map((index) => claim.args[index]?.build(named) ?? UNKNOWN));
    const found = together(outputs.map((index) => child.statement.args[index] ?? UNKNOWN));
    return { node: child, truth, expected, found };
  }

  condition(claim: ConditionClaim<Compiled>, frame: Frame): Answer {
    this.run.meter.addCondition();
    const { truth, value, faults, binding } = decide(claim, frame, this.run.spoiled);
    // A clash still gives a context to go on with. Other failures give nothing.
    const recovered = faults.length > 0 && value.kind !== 'unknown';
    const shown = truth === NO && !recovered ? this.forget(claim, frame) : frame;
    const statement = claim.statement.quote(shown) as Compound;
    const made = node({
      kind: 'condition',
      statement,
      status: STATUS[truth === YES && statement.partial ? MAYBE : truth],
      serial: this.run.nextSerial(),
      span: spanAmong(statement.args, this.goal.place),
      detail: binding && { binding },
    });
    made.claim = claim;
    if (truth !== NO || faults.length > 0) return { node: made, truth, faults };
    return { node: made, truth, expected: claim.result?.build(shown), found: value };
  }

  /**
   * Makes unknown whatever a failed claim should have bound, since half a match is no evidence.
   * Returns a frame for showing the claim, in which those values go by their names.
   */
  private forget({ binds }: Claim<Compiled>, frame: Frame): Frame {
    const named = frame.slice();
    for (const slot of binds) {
      frame[slot] = UNKNOWN;
      named[slot] = unknown(this.rule.variables[slot]?.name);
    }
    return named;
  }

  /** A name that has had its error, such as an undeclared type, decides nothing more. */
  private unspoiled(term: Term): Term {
    return term.kind === 'atom' && this.run.spoiled.has(term) ? UNKNOWN : term;
  }

  private judgementOf(claim: JudgementClaim<Compiled>): Judgement {
    return declared(this.run.system.syntax.judgements, claim.judgement);
  }
}

/** The place of the name that a side condition is about, or else of any part of it. */
function spanAmong(args: readonly Term[], place: Span | undefined): Span | undefined {
  for (const arg of args) {
    const span = within(place, spanOf(arg));
    if (span) return span;
    const name = arg.kind === 'compound' && arg.args.find((part) => part.kind === 'atom');
    if (name && within(place, name.span)) return name.span;
  }
  return undefined;
}
