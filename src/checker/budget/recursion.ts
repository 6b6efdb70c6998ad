import type { LinkedRule } from '../../definition/type-system.ts';
import { hasInputsOf, subjectOf, type Goal } from '../goal.ts';
import type { Budget } from './budget.ts';

/** Watches the goals of rules with a `fails again` clause, which can lead back to themselves. */
export class Recursion {
  /** Filed by the rule and the names in the subject, so that a long chain of calls is not searched. */
  private readonly files = new Map<string, { open: Goal[]; endless: Goal[] }>();
  private readonly cyclesAtEntry: number[] = [];
  private cycles = 0;

  constructor(private readonly budget: Budget) {}

  /**
   * Starts on a goal, unless it repeats an ancestor, which is then returned, or is known to be
   * endless. Deriving an endless goal again would make mutual recursion exponential.
   */
  enter(rule: LinkedRule, goal: Goal): Goal | 'endless' | undefined {
    const { open, endless } = this.fileFor(rule, goal);
    const isSame = ({ args }: Goal): boolean => hasInputsOf(goal, args);
    const obstacle = open.find(isSame) ?? (endless.some(isSame) ? 'endless' : undefined);
    if (obstacle) this.cycles++;
    else {
      this.budget.checkRecurrence(open.push(goal));
      this.cyclesAtEntry.push(this.cycles);
    }
    return obstacle;
  }

  leave(rule: LinkedRule, goal: Goal): void {
    const { open, endless } = this.fileFor(rule, goal);
    open.pop();
    if (this.cyclesAtEntry.pop() !== this.cycles) endless.push(goal);
  }

  private fileFor({ line }: LinkedRule, goal: Goal): { open: Goal[]; endless: Goal[] } {
    const subject = subjectOf(goal);
    const parts = subject.kind === 'compound' ? subject.args : [subject];
    const key = [line, ...parts.map((part) => (part.kind === 'atom' ? part.text : ''))].join();
    let file = this.files.get(key);
    if (!file) this.files.set(key, (file = { open: [], endless: [] }));
    return file;
  }
}
