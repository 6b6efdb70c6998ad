import type { TypeSystem } from '../definition/type-system.ts';
import { UNKNOWN, type Term } from '../kernel/term.ts';
import { declared } from '../notation/syntax.ts';
import type { Budget } from './budget/budget.ts';
import { OpenGoals } from './budget/open-goals.ts';
import type { Derivation } from './derivation.ts';
import { isDerivedBy, subjectOf, type Goal } from './goal.ts';
import { RuleIndex } from './selection/candidates.ts';

/** What one check remembers from goal to goal. */
export class Run {
  readonly spoiled = new Set<Term>();
  readonly open: OpenGoals;
  readonly index: RuleIndex;
  private serial = 1;
  private readonly spares = new Map<Term, Derivation>();

  constructor(
    readonly system: TypeSystem,
    readonly budget: Budget,
    /** Whether to let go of what holds. */
    readonly verdictOnly: boolean,
    isDryRun: boolean,
  ) {
    this.open = new OpenGoals(budget, isDryRun);
    this.index = RuleIndex.of(system);
  }

  nextSerial(): number {
    return this.serial++;
  }

  /** A name that has had its error, such as an undeclared type, decides nothing more. */
  unspoiled(terms: readonly Term[]): readonly Term[] {
    if (this.spoiled.size === 0) return terms;
    return terms.map((term) => (this.spoiled.has(term) ? UNKNOWN : term));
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
    if (!node || !isDerivedBy(goal, node)) return undefined;
    this.spares.delete(subject);
    return node;
  }
}
