import type { Derivation } from '../kernel/derivation.ts';
import { declared } from '../kernel/syntax.ts';
import type { LinkedRule, TypeSystem } from '../kernel/system.ts';
import type { Term } from '../kernel/term.ts';
import { hasInputsOf, subjectOf, type Goal } from './goal.ts';

/** What one check remembers from goal to goal. */
export class Run {
  readonly spoiled = new Set<Term>();
  private serial = 0;
  private readonly spares = new Map<Term, Derivation>();
  private readonly open = new Map<string, Goal[]>();

  constructor(readonly system: TypeSystem) {}

  nextSerial(): number {
    return this.serial++;
  }

  /**
   * Keeps a derivation that a rejected rule or a proposal asked for, for the rule that will ask
   * again. Without this, `a.b.c.d…` would take exponential time.
   */
  keep(node: Derivation): void {
    if (node.kind !== 'judgement') return;
    const { subject, auxiliary } = declared(this.system.syntax.judgements, node.statement.label);
    const key = node.statement.args[subject];
    if (key && !auxiliary) this.spares.set(key, node);
  }

  reuse(goal: Goal): Derivation | undefined {
    if (this.spares.size === 0) return undefined;
    const subject = subjectOf(goal);
    const node = this.spares.get(subject);
    if (node?.statement.label !== goal.judgement.label) return undefined;
    if (!hasInputsOf(goal, node.statement.args)) return undefined;
    this.spares.delete(subject);
    return node;
  }

  /**
   * The goals like this one that a rule is at work on, for a rule that must not meet one again.
   * They are filed by the names in their subject, so that a long chain of calls is not searched.
   */
  goalsOpenFor(rule: LinkedRule, goal: Goal): Goal[] {
    const subject = subjectOf(goal);
    const parts = subject.kind === 'compound' ? subject.args : [subject];
    const key = [rule.line, ...parts.map((part) => (part.kind === 'atom' ? part.text : ''))].join();
    let goals = this.open.get(key);
    if (!goals) this.open.set(key, (goals = []));
    return goals;
  }
}
