// Holds a derivation to the limits while it grows.
import { formatCount, LIMITS, Refusal } from '../../base/limits.ts';
import { MemoryGauge } from '../../base/memory.ts';
import type { Term } from '../../kernel/term.ts';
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

export class Budget {
  goals = 0;
  private conditions = 0;
  private failures = 0;
  private untilInspection = INTERVAL;
  private depth = 0;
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
  get isOutsize(): boolean {
    return this.hasTerms(LIMITS.applications / USUAL_GOALS_PER_TERM);
  }

  /** How many goals wait on one another. */
  setDepth(depth: number): void {
    if ((this.depth = depth) > LIMITS.depth)
      throw pastLimit('is deeper than', LIMITS.depth, 'rule applications');
  }

  addFailures(count: number): void {
    if ((this.failures += count) > LIMITS.failures)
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

  private inspect(): void {
    this.untilInspection = INTERVAL;
    if (!this.hasTerms(this.depth / DEPTH_PER_TERM))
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
