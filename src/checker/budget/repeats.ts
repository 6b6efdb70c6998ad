import { itemAt, type Term } from '../../kernel/term.ts';
import type { Derivation } from '../derivation.ts';
import { isDerivedBy, subjectOf, type Goal } from '../goal.ts';
import type { Budget } from './budget.ts';

/** A smaller derivation is as quickly made again. */
const WORTH_KEEPING = 32;

/** Remembers how many goals each goal took, for when it comes again. */
export class Repeats {
  private readonly known = new Map<Term, { node: Derivation; goals: number }>();
  /** Each open goal's key, and the number of goals before it. */
  private readonly open: { key: Term; before: number }[] = [];
  private lastCycle = -1;

  /** The earlier derivation of the goal, if there is one. The meter counts it in full. */
  recall(goal: Goal, budget: Budget): Derivation | undefined {
    const known = this.known.get(keyOf(goal));
    if (!known || !isDerivedBy(goal, known.node)) return undefined;
    budget.addGoals(known.goals);
    return known.node;
  }

  begin(goal: Goal, { goals }: Budget): void {
    this.open.push({ key: keyOf(goal), before: goals });
  }

  end(node: Derivation, { goals }: Budget): void {
    const begun = this.open.pop();
    if (node.detail?.repeats !== undefined || node.detail?.endless) this.lastCycle = goals;
    // Where a cycle is cut depends on the goals beneath it, so its size says nothing elsewhere.
    if (!begun || this.lastCycle > begun.before || goals - begun.before < WORTH_KEEPING) return;
    this.known.set(begun.key, { node, goals: goals - begun.before });
  }
}

/** The tail of a list is a new term each time, but its first item is not. */
function keyOf(goal: Goal): Term {
  const subject = subjectOf(goal);
  return subject.kind === 'sequence' ? itemAt(subject, 0) : subject;
}
