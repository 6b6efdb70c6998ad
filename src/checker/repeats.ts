import type { Derivation } from '../kernel/derivation.ts';
import type { Term } from '../kernel/term.ts';
import { hasInputsOf, subjectOf, type Goal } from './goal.ts';
import { Recursion } from './recursion.ts';

/** A finished derivation, and the number of goals in it. */
interface Measured {
  readonly node: Derivation;
  readonly size: number;
}

/**
 * Remembers the goals of rules that can meet a goal again, such as a call that checks a body anew.
 * Only those make a derivation exponential, and counting a repeat without deriving it finds that
 * out before memory is full.
 */
export class Repeats {
  /** Whether a derivation stands in two places, so that the result is no tree. */
  used = false;
  private readonly bySubject = new Map<Term, Measured>();
  private readonly open: { goal: Goal; count: number }[] = [];
  private lastCycle = -1;

  find(goal: Goal): Measured | undefined {
    const known = this.bySubject.get(subjectOf(goal));
    if (known?.node.statement.label !== goal.judgement.label) return undefined;
    if (!hasInputsOf(goal, known.node.statement.args)) return undefined;
    this.used = true;
    return known;
  }

  /** `count` is the number of goals so far. */
  begin(goal: Goal, count: number): void {
    this.open.push({ goal, count });
  }

  end(node: Derivation, count: number): void {
    const begun = this.open.pop();
    if (node.detail?.repeats !== undefined || node.detail?.endless) this.lastCycle = count;
    // Where a cycle is cut depends on the goals beneath it, so its size says nothing elsewhere.
    if (!begun || this.lastCycle >= begun.count) return;
    if (node.rule && Recursion.watches(node.rule)) {
      this.bySubject.set(subjectOf(begun.goal), { node, size: count - begun.count + 1 });
    }
  }
}
