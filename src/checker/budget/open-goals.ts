// The goals that wait on one another. They are kept in a list, so that depth costs no stack.
import { Refusal } from '../../base/limits.ts';
import { itemAt, type Term } from '../../kernel/term.ts';
import type { Rule } from '../../notation/rulebook.ts';
import type { Derivation } from '../derivation.ts';
import { hasInputsOf, isDerivedBy, subjectOf, type Goal, type GoalWork } from '../goal.ts';
import type { Budget } from './budget.ts';

/** Goals. A smaller derivation is as quickly made again as remembered. */
const WORTH_KEEPING = 32;

interface OpenGoal {
  readonly goal: Goal;
  /** The work on the goal below, which waits for this one. */
  readonly asker: GoalWork;
  readonly goalsBefore: number;
}

export class OpenGoals {
  private readonly stack: OpenGoal[] = [];
  /** Goals of rules that can lead back to them, filed so that a long chain of calls is not searched. */
  private readonly watched = new Map<string, { open: Goal[]; endless: Goal[] }>();
  private readonly closed = new Map<Term, { node: Derivation; goals: number }>();
  /** How many goals there had been when a cycle was last cut. */
  private lastCycle = -1;

  /** A dry run only counts, so it need not derive again a goal that comes again. */
  constructor(
    private readonly budget: Budget,
    private readonly isDryRun: boolean,
  ) {}

  push(goal: Goal, asker: GoalWork): void {
    this.budget.setDepth(this.stack.push({ goal, asker, goalsBefore: this.budget.goals }));
    this.budget.addGoals(1);
  }

  /** Returns the work that asked for the derivation. The root's has none. */
  pop(node: Derivation): GoalWork | undefined {
    const { budget, stack } = this;
    const top = stack.pop();
    if (!top) return undefined;
    budget.setDepth(stack.length);
    // An auxiliary judgement fails as a matter of course, where it chooses between rules.
    if (node.status === 'failed' && !top.goal.judgement.auxiliary)
      budget.addFailures(node.detail?.failures?.length ?? 0);
    const goals = budget.goals - top.goalsBefore;
    // Where a cycle is cut depends on the goals beneath it, so its size says nothing elsewhere.
    if (this.isDryRun && goals >= WORTH_KEEPING && !this.hasCycle(top))
      this.closed.set(keyOf(top.goal), { node, goals });
    return top.asker;
  }

  /** In a dry run, the earlier derivation of the goal. The budget counts it in full. */
  recall(goal: Goal): Derivation | undefined {
    const known = this.isDryRun ? this.closed.get(keyOf(goal)) : undefined;
    if (!known || !isDerivedBy(goal, known.node)) return undefined;
    this.budget.addGoals(known.goals);
    return known.node;
  }

  /**
   * Starts on a goal, unless it repeats an ancestor, which is then returned, or is known to be
   * endless. Deriving an endless goal again would make mutual recursion exponential.
   */
  watch(rule: Rule, goal: Goal): Goal | 'endless' | undefined {
    const { open, endless } = this.fileFor(rule, goal);
    const isSame = ({ args }: Goal): boolean => hasInputsOf(goal, args);
    const obstacle = open.find(isSame) ?? (endless.some(isSame) ? 'endless' : undefined);
    if (obstacle) this.lastCycle = this.budget.goals;
    else this.budget.checkRecurrence(open.push(goal));
    return obstacle;
  }

  unwatch(rule: Rule, goal: Goal): void {
    const { open, endless } = this.fileFor(rule, goal);
    open.pop();
    if (this.hasCycle(this.stack.at(-1))) endless.push(goal);
  }

  /** The refusal, with the rules that most of the open goals come from. */
  withCulprit(refusal: Refusal): Refusal {
    const names = busiest(this.stack.flatMap(({ goal }) => goal.asker ?? []));
    if (refusal instanceof Runaway || names.length === 0) return refusal;
    const subject = names.length === 1 ? 'rule at work was' : 'rules at work were';
    return new Runaway(`${refusal.message} The ${subject} ${names.join(' and ')}.`);
  }

  private hasCycle(open: OpenGoal | undefined): boolean {
    return this.lastCycle > (open?.goalsBefore ?? 0);
  }

  private fileFor({ line }: Rule, goal: Goal): { open: Goal[]; endless: Goal[] } {
    const subject = subjectOf(goal);
    const parts = subject.kind === 'compound' ? subject.args : [subject];
    const key = [line, ...parts.map((part) => (part.kind === 'atom' ? part.text : ''))].join();
    let file = this.watched.get(key);
    if (!file) this.watched.set(key, (file = { open: [], endless: [] }));
    return file;
  }
}

/** A refusal that names the rules to look at. */
class Runaway extends Refusal {}

/** The tail of a list is a new term each time, but its first item is not. */
function keyOf(goal: Goal): Term {
  const subject = subjectOf(goal);
  return subject.kind === 'sequence' ? itemAt(subject, 0) : subject;
}

/** The name of the commonest rule, or else of the last, and of others that recur about as often. */
function busiest(rules: readonly Rule[]): string[] {
  const counts = new Map<string, number>();
  for (const { name } of rules.toReversed()) counts.set(name, (counts.get(name) ?? 0) + 1);
  const ranked = [...counts].sort(([, a], [, b]) => b - a).slice(0, 3);
  const most = ranked[0]?.[1] ?? 0;
  return ranked
    .filter(([, count], rank) => rank === 0 || count > Math.max(2, most / 2))
    .map(([name]) => name);
}
