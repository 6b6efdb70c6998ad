// Holds a derivation to the limits while it grows.
import { formatCount, LIMITS, Refusal } from '../../base/limits.ts';
import { MemoryGauge } from '../../base/memory.ts';
import type { LinkedRule } from '../../definition/type-system.ts';
import type { Term } from '../../kernel/term.ts';
import type { Derivation } from '../derivation.ts';
import type { Goal } from '../goal.ts';
import { subterms } from './subterms.ts';

/** Goals and side conditions between two inspections: a few milliseconds of work. */
const INTERVAL = 4096;
/** The bundled rules go at most a quarter as deep. Rules that loop pass any such bound. */
const DEPTH_PER_TERM = 20;
/** Ordinary code takes fewer than ten. */
const GOALS_PER_TERM = 200;
/** Typical code takes two or three. */
const USUAL_GOALS_PER_TERM = 4;
/** Every program counts as having so many terms, which leaves a small one ample room. */
const LEAST_TERMS = 100;

/** A refusal that names the rules to look at. */
class Runaway extends Refusal {}

export class Budget {
  goals = 0;
  private conditions = 0;
  private failures = 0;
  private untilInspection = INTERVAL;
  /** The goals that wait on one another, the latest last. */
  private readonly open: Goal[] = [];
  private readonly memory = new MemoryGauge();
  /** The terms of the root are counted only as far as a question needs. */
  private readonly uncounted: Iterator<Term, undefined>;
  private terms = LEAST_TERMS;

  constructor(
    root: Goal,
    private readonly onInspection?: () => void,
  ) {
    this.uncounted = subterms(root.args);
  }

  /** Whether there have been far more goals than a program of this size should take. */
  get isOutOfProportion(): boolean {
    return !this.hasTerms(this.goals / GOALS_PER_TERM);
  }

  /** Whether the program is so long that ordinary code of its length comes near the limit. */
  isOutsize(sourceLength: number): boolean {
    const terms = LIMITS.applications / USUAL_GOALS_PER_TERM;
    // Its length spares a short program the counting.
    return sourceLength > terms && this.hasTerms(terms);
  }

  begin(goal: Goal): void {
    if (this.open.push(goal) > LIMITS.depth)
      throw pastLimit('is deeper than', LIMITS.depth, 'rule applications');
    this.addGoals(1);
  }

  end({ status, detail }: Derivation): void {
    const goal = this.open.pop();
    // An auxiliary judgement fails as a matter of course, where it chooses between rules.
    if (status !== 'failed' || goal?.judgement.auxiliary) return;
    this.failures += detail?.failures?.length ?? 0;
    if (this.failures > LIMITS.failures)
      throw pastLimit('has more than', LIMITS.failures, 'premises that fail');
  }

  addGoals(count: number): void {
    if ((this.goals += count) > LIMITS.applications)
      throw pastLimit('has more than', LIMITS.applications, 'rule applications');
    if (--this.untilInspection === 0) this.inspect();
  }

  addCondition(): void {
    if (++this.conditions > LIMITS.conditions)
      throw pastLimit('has more than', LIMITS.conditions, 'side conditions');
    if (--this.untilInspection === 0) this.inspect();
  }

  /** For open goals that are alike, and that each new one is compared with. */
  checkRecurrence(count: number): void {
    if (!this.hasTerms(count))
      throw endless(`asks about the same code more than ${formatCount(this.terms)} times`);
  }

  /** The refusal, with the rules that most of the open goals come from. */
  withCulprit(refusal: Refusal): Refusal {
    const names = busiest(this.open.flatMap(({ asker }) => asker ?? []));
    if (refusal instanceof Runaway || names.length === 0) return refusal;
    const subject = names.length === 1 ? 'rule at work was' : 'rules at work were';
    return new Runaway(`${refusal.message} The ${subject} ${names.join(' and ')}.`);
  }

  private inspect(): void {
    this.untilInspection = INTERVAL;
    if (!this.hasTerms(this.open.length / DEPTH_PER_TERM))
      throw endless(`is deeper than ${formatCount(this.terms * DEPTH_PER_TERM)} rule applications`);
    this.memory.check();
    this.onInspection?.();
  }

  private hasTerms(count: number): boolean {
    while (this.terms < count) {
      const term = this.uncounted.next().value;
      if (!term) return false;
      this.terms += term.kind === 'environment' ? term.weight : 1;
    }
    return true;
  }
}

function pastLimit(verb: string, limit: number, unit: string): Refusal {
  return new Refusal(`The derivation ${verb} ${formatCount(limit)} ${unit}, which is the limit.`);
}

function endless(symptom: string): Refusal {
  return new Refusal(
    `The rules seem to loop: the derivation ${symptom}, which is the limit for a program of this size.`,
  );
}

/** The name of the commonest rule, or else of the last, and of others that recur about as often. */
function busiest(rules: readonly LinkedRule[]): string[] {
  const counts = new Map<string, number>();
  for (const { name } of rules.toReversed()) counts.set(name, (counts.get(name) ?? 0) + 1);
  const ranked = [...counts].sort(([, a], [, b]) => b - a).slice(0, 3);
  const most = ranked[0]?.[1] ?? 0;
  return ranked
    .filter(([, count], rank) => rank === 0 || count > Math.max(2, most / 2))
    .map(([name]) => name);
}
