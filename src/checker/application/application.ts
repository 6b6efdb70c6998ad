import { MAYBE, NO, YES } from '../../kernel/equal.ts';
import type { Frame } from '../../kernel/matcher.ts';
import type { Claim } from '../../kernel/rule.ts';
import { compound, UNKNOWN, type Term } from '../../kernel/term.ts';
import type { Rule } from '../../notation/rulebook.ts';
import { placed } from '../../parser/source/spans.ts';
import type { Derivation, Failure, NodeDiagnostics } from '../derivation.ts';
import type { Goal, GoalTask, GoalWork } from '../goal.ts';
import { asBlocked, NONE, statusAbove } from '../nodes.ts';
import type { Run } from '../run.ts';
import type { RulePlan } from '../selection/plan.ts';
import { decided, judged, subgoal, type Answer, type RuleContext } from './claims.ts';
import { CompositePremise } from './composite.ts';
import { failureOf, type FailureDetails } from './failure.ts';

/** What one premise puts above the bar. */
type PremiseNodes = Derivation | Derivation[];

/**
 * One rule at work on one goal. A failed premise is recorded, and the rest still run. There is one
 * for every node, which is too many for each to be a generator.
 */
export class Application implements RuleContext, GoalWork {
  readonly rule: Rule;
  failures: Failure[] | undefined = undefined;
  /** An unknown kept one of its own premises from being decided. */
  undecided = false;
  /** Rules that an unknown kept from being told apart from this one. */
  rivals: readonly Rule[] | undefined = undefined;
  /** The turn of the loop that is running, from 0. */
  turn: number | undefined = undefined;
  private readonly above: PremiseNodes[];
  /** How many of the plan's steps have run. */
  private done = 0;
  /** The work on the next step, if that is more than a claim and has begun. */
  private composite: GoalTask<Derivation[]> | undefined = undefined;

  constructor(
    readonly run: Run,
    readonly plan: RulePlan,
    readonly goal: Goal,
    /** The values of the rule's metavariables. A loop or a ∀ works on a copy. */
    readonly frame: Frame,
  ) {
    this.rule = plan.rule;
    this.above = new Array<PremiseNodes>(plan.rule.printedCount);
  }

  /** In printed order. The array is kept for good, so unlike a grown one it has no spare room. */
  get premises(): readonly Derivation[] {
    const { above, plan } = this;
    if (above.length === 0) return NONE;
    if (plan.isPlain && this.done === above.length) return above as Derivation[];
    return ([] as Derivation[]).concat(...above.filter(Boolean));
  }

  /** The premise in hand is no guard or proposal, whose derivations are asked for again. */
  get isPastChoosing(): boolean {
    const { done, plan, rule } = this;
    return done >= rule.guardCount && (plan.steps[done]?.index ?? 0) < rule.printedCount;
  }

  resume(answer: Derivation | undefined): Goal | Derivation {
    return this.advance(false, answer) ?? this.conclude();
  }

  /** As `resume`, but it gives nothing once its guards have all run, or one has failed. */
  resumeGuards(answer: Derivation | undefined): Goal | undefined {
    return this.advance(true, answer);
  }

  /** Runs the guards up to the first that fails, or else all the premises that remain. */
  *task(guardsOnly: boolean): GoalTask<void> {
    let goal = this.advance(guardsOnly, undefined);
    while (goal) goal = this.advance(guardsOnly, yield goal);
  }

  /** Takes note of the answer to a claim, and gives the node that shows it. */
  accepted(claim: Claim, answer: Answer, frame: Frame): Derivation {
    const { node: premise, truth } = answer;
    if (truth === YES) return premise;
    if (truth === MAYBE || this.rivals) {
      this.undecided = true;
      // With rivals this may not be the right rule, so its failing is no news.
      return truth === NO ? asBlocked(premise) : premise;
    }
    const { faults = [undefined], expected, found } = answer;
    for (const fault of faults)
      this.fail({ kind: 'claim', claim: claim.number, premise, expected, found, fault }, frame);
    return premise;
  }

  fail(details: FailureDetails, frame: Frame = this.frame): Failure {
    const failure = failureOf(this, frame, details, this.run.nextSerial());
    (this.failures ??= []).push(failure);
    for (const slot of failure.message?.spoils ?? NONE) {
      const value = frame[slot];
      if (value?.kind === 'atom') this.run.spoiled.add(value);
      frame[slot] = UNKNOWN;
    }
    return failure;
  }

  conclude(extra?: NodeDiagnostics): Derivation {
    const { failures, rivals, premises, goal } = this;
    const statement = compound(goal.judgement.label, this.concluded());
    return {
      kind: 'judgement',
      statement,
      status: failures ? 'failed' : statusAbove(premises, this.undecided || statement.hasHoles),
      rule: this.rule,
      values: this.frame,
      premises,
      span: goal.span,
      serial: goal.serial,
      detail: (failures ?? rivals) ? { failures: failures ?? NONE, rivals, ...extra } : extra,
      claim: undefined,
      fit: 'fits',
    };
  }

  /** The goal's arguments, with the outputs filled in. */
  private concluded(): readonly Term[] {
    const { judgement, span, args } = this.goal;
    if (judgement.outputs.length === 0) return args;
    const concluded = args.slice();
    for (const position of judgement.outputs) {
      // With rivals this may not be the right rule, so what it gives is no evidence.
      const pattern = this.rivals ? undefined : this.rule.conclusion[position];
      const output = pattern ? this.run.system.build(pattern, this.frame) : UNKNOWN;
      concluded[position] = position === judgement.marks ? placed(output, span) : output;
    }
    return concluded;
  }

  /** Runs premises until one has a goal to ask. `answer` derives the goal that it gave last. */
  private advance(guardsOnly: boolean, answer: Derivation | undefined): Goal | undefined {
    const { plan, frame } = this;
    for (let step; (step = plan.steps[this.done]); this.done++, answer = undefined) {
      if (guardsOnly && !answer && (this.failures || this.done === this.rule.guardCount)) break;
      const { premise, question } = step;
      let nodes: PremiseNodes;
      if (question) {
        if (!answer) return subgoal(this, question, frame);
        nodes = this.accepted(question.claim, judged(this, question, frame, answer), frame);
      } else if (premise.kind === 'condition') {
        nodes = this.accepted(premise, decided(this, premise, frame), frame);
      } else {
        this.composite ??= new CompositePremise(this).derive(premise, frame);
        const state = answer ? this.composite.next(answer) : this.composite.next();
        if (!state.done) return state.value;
        this.composite = undefined;
        nodes = state.value;
      }
      this.above[step.index] =
        step.index < this.rule.printedCount ? nodes : this.withoutProposals(nodes);
    }
    return undefined;
  }

  /** A proposal is no part of the derivation, unless it is the one that failed. */
  private withoutProposals(above: PremiseNodes): Derivation[] {
    const nodes = Array.isArray(above) ? above : [above];
    const failed = nodes.filter((each) => this.failures?.some(({ premise }) => premise === each));
    for (const each of nodes) if (!failed.includes(each)) this.run.keep(each);
    return failed;
  }
}
