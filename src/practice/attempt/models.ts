// What the checker makes of a student's goal. It guides hints and bookkeeping, and judges a claim
// that a premise cannot hold. It has no say in whether a step is right.
import type { Derivation } from '../../checker/derivation.ts';
import { deriveGoal } from '../../checker/derive.ts';
import type { TypeSystem } from '../../definition/type-system.ts';
import { both, equal, NO, YES, type Truth } from '../../kernel/equal.ts';
import { UNKNOWN, type Term } from '../../kernel/term.ts';
import { GoalLine, type AttemptLine } from './line.ts';

export class CheckerModels {
  private readonly models = new Map<GoalLine, Derivation>();
  private readonly indices = new Map<Derivation, Map<Term | undefined, Derivation[]>>();

  constructor(
    readonly system: TypeSystem,
    root: GoalLine,
    solution: Derivation,
  ) {
    this.models.set(root, solution);
  }

  /** The checker's derivation of a goal: part of the one below if it can be, and else made anew. */
  of(goal: GoalLine): Derivation {
    const unknown: GoalLine[] = [];
    for (let next: GoalLine | undefined = goal; next && !this.models.has(next); next = next.step)
      unknown.push(next);
    for (const each of unknown.reverse()) this.models.set(each, this.find(each));
    return this.models.get(goal) as Derivation;
  }

  /**
   * The line's counterpart among the premises of its step's model. A judgement about the same code
   * counts even if a choice of the student's has made it ask something else.
   */
  twinOf(line: AttemptLine): Derivation | undefined {
    if (!line.step) return undefined;
    const index = this.indexOf(this.of(line.step));
    const isAlike = (node: Derivation): boolean => node.statement.label === line.statement.label;
    const sameCode = this.codeOf(line);
    const alike = index.get(sameCode)?.filter(isAlike) ?? [];
    const same = alike.find((node) => this.likeness(line, node) !== NO);
    return same ?? (sameCode ? alike[0] : undefined);
  }

  private find(goal: GoalLine): Derivation {
    const twin = this.twinOf(goal);
    if (twin && twin.status !== 'blocked' && this.likeness(goal, twin) === YES) return twin;
    const { claim, step, question } = goal;
    const below = step && this.of(step);
    // Hints come from proposals, which only the checker runs.
    const values = below && below.rule === step.rule ? below.values : goal.frame;
    const slots = claim?.kind === 'judgement' ? claim.hints : [];
    const hints = slots.map((slot) => values[slot ?? -1] ?? UNKNOWN);
    return deriveGoal(this.system, question.judgement, question.args, hints);
  }

  private likeness(line: AttemptLine, { statement }: Derivation): Truth {
    if (!(line instanceof GoalLine)) return equal(line.statement, statement);
    const { args, judgement } = line.question;
    return judgement.inputs
      .map((index) => equal(args[index] ?? UNKNOWN, statement.args[index] ?? UNKNOWN))
      .reduce<Truth>(both, YES);
  }

  /** The piece of the program that a judgement is about, if the parser made it. */
  private codeOf({ statement, span }: Derivation): Term | undefined {
    const judgement = this.system.syntax.judgements[statement.label];
    const subject = judgement && !judgement.auxiliary && statement.args[judgement.subject];
    return subject && span && 'span' in subject ? subject : undefined;
  }

  private indexOf(model: Derivation): Map<Term | undefined, Derivation[]> {
    let index = this.indices.get(model);
    if (index) return index;
    this.indices.set(model, (index = new Map<Term | undefined, Derivation[]>()));
    const premises = [...model.premises];
    for (const premise of premises) {
      if (premise.kind !== 'judgement') premises.push(...premise.premises);
      const code = this.codeOf(premise);
      const list = index.get(code);
      if (list) list.push(premise);
      else index.set(code, [premise]);
    }
    return index;
  }
}
