// The only way to a `Theorem` is `infer`, which checks one step against its rule. It knows nothing of
// how rules are chosen, so it accepts any valid step, and not only those that the checker takes.
import { equal, NO, YES } from './equal.ts';
import type { Frame, Matcher } from './matcher.ts';
import type {
  ConditionClaim,
  Each,
  Forall,
  Guarded,
  InferenceRule,
  Pattern,
  Premise,
  Slot,
} from './rule.ts';
import { itemsOf, UNKNOWN, type Compound, type Term } from './term.ts';

export type Logic = Matcher & { readonly rules: readonly InferenceRule[] };

/** One use of a rule. `values` are those of its metavariables. */
export interface Step {
  readonly rule: InferenceRule | undefined;
  readonly values: Readonly<Frame>;
  readonly statement: Compound;
  readonly premises: readonly Evidence[];
}

/** What stands above a bar. A `denied` condition is a guard that is false. */
export type Evidence =
  | { readonly kind: 'judgement'; readonly theorem: Theorem | undefined }
  | { readonly kind: 'condition'; readonly statement: Compound; readonly denied: boolean }
  | { readonly kind: 'forall' | 'either'; readonly premises: readonly Evidence[] };

/** Why a step is no instance of its rule. */
export class Objection extends Error {}

/** A judgement that has a derivation. To hold one is the proof. */
export class Theorem {
  readonly #logic: Logic;

  private constructor(
    logic: Logic,
    readonly statement: Compound,
  ) {
    this.#logic = logic;
  }

  static infer(logic: Logic, step: Step): Theorem | Objection {
    const reason = objectionTo(() => new Verifier(logic, step.premises).step(step));
    if (reason === undefined) return new Theorem(logic, step.statement);
    return new Objection(`${step.rule?.name ?? 'A step without a rule'}: ${reason}.`);
  }

  /** An object that only looks like a theorem is none, and nor is one of other rules. */
  static holdsIn(logic: Logic, theorem: Theorem | undefined): theorem is Theorem {
    return theorem !== undefined && #logic in theorem && theorem.#logic === logic;
  }
}

function demand(condition: unknown, reason: string): asserts condition {
  if (!condition) throw new Objection(reason);
}

function objectionTo(check: () => void): string | undefined {
  try {
    check();
    return undefined;
  } catch (error) {
    if (error instanceof Objection) return error.message;
    throw error;
  }
}

function without(frame: Frame, slots: readonly Slot[]): Frame {
  const inner = frame.slice();
  for (const slot of slots) inner[slot] = undefined;
  return inner;
}

/** Reads what stands above a bar from left to right, against the premises of the rule. */
class Verifier {
  private taken = 0;

  constructor(
    private readonly logic: Logic,
    private readonly evidence: readonly Evidence[],
  ) {}

  step({ rule, values, statement }: Step): void {
    demand(rule && this.logic.rules.includes(rule), 'this is not one of the rules');
    rule.variables.forEach(({ name, sort, many }, slot) => {
      const value = values[slot];
      if (!value || rule.hints.includes(slot)) return;
      const isOfSort = (term: Term): boolean =>
        !term.hasHoles && this.logic.signature.admits(sort, term.label);
      const terms = many && value.kind === 'sequence' ? itemsOf(value) : [value];
      demand(terms.every(isOfSort), `the value of ${name} is not a ${sort}`);
    });
    const frame = values.slice();
    const concluded = this.instantiates(statement, rule.judgement, rule.conclusion, frame);
    demand(concluded, 'the conclusion does not have the form that the rule gives');
    this.only(rule.premises.slice(0, rule.printedCount), frame);
  }

  private fits(pattern: Pattern, term: Term | undefined, frame: Frame): boolean {
    return term !== undefined && !term.hasHoles && this.logic.match(pattern, term, frame) === YES;
  }

  private instantiates(
    term: Compound,
    label: string,
    args: readonly Pattern[],
    frame: Frame,
  ): boolean {
    if (term.label !== label || term.args.length !== args.length) return false;
    return args.every((pattern, index) => this.fits(pattern, term.args[index], frame));
  }

  private take<Kind extends Evidence['kind']>(kind: Kind): Evidence & { kind: Kind } {
    const next = this.evidence[this.taken++];
    demand(next?.kind === kind, 'a premise is missing');
    return next as Evidence & { kind: Kind };
  }

  /** These premises use up the evidence. */
  private only(premises: readonly Premise[], frame: Frame): void {
    for (const premise of premises) this.premise(premise, frame);
    demand(this.taken === this.evidence.length, 'there are more premises than the rule has');
  }

  private premise(premise: Premise, frame: Frame): void {
    switch (premise.kind) {
      case 'judgement': {
        const { theorem } = this.take('judgement');
        demand(Theorem.holdsIn(this.logic, theorem), `premise ${premise.number} is not proved`);
        const agrees = this.instantiates(theorem.statement, premise.judgement, premise.args, frame);
        return demand(agrees, `premise ${premise.number} is not what the rule asks for`);
      }
      case 'condition':
        demand(
          this.logic.decide(premise, frame).truth === YES,
          `premise ${premise.number} is false`,
        );
        return this.shows(premise, frame, false);
      case 'each':
        return this.each(premise, frame);
      case 'forall':
        return this.forall(premise, frame);
      case 'guarded':
        return this.guarded(premise, without(frame, premise.locals));
      case 'either': {
        const { premises } = this.take('either');
        const holds = (side: Premise): boolean =>
          !objectionTo(() => new Verifier(this.logic, premises).only([side], frame.slice()));
        return demand(premise.sides.some(holds), 'neither side of ∨ is shown');
      }
    }
  }

  /** The line that the reader sees must be the condition that was decided. */
  private shows(claim: ConditionClaim, frame: Frame, isDenied: boolean): void {
    const { statement, denied } = this.take('condition');
    const likeness = equal(statement, this.logic.quote(claim.statement, frame));
    const isFaithful = denied === isDenied && (denied ? likeness !== NO : likeness === YES);
    demand(isFaithful, `premise ${claim.number} is shown as something else`);
  }

  private each({ given, collected, threads, body, locals }: Each, frame: Frame): void {
    const columns = [...given, ...collected].map(({ whole, element }) => {
      const list = frame[whole];
      demand(list?.kind === 'sequence', 'one of its sequences is unknown');
      return { element, items: itemsOf(list) };
    });
    const length = columns[0]?.items.length ?? 0;
    demand(
      columns.every(({ items }) => items.length === length),
      'its sequences differ in length',
    );
    let contexts = threads.map(({ initial }) => this.logic.build(initial, frame));
    for (let turn = 0; turn < length; turn++) {
      const inner = without(frame, locals);
      for (const { element, items } of columns) inner[element] = items[turn];
      threads.forEach(({ before }, which) => (inner[before] = contexts[which]));
      for (const premise of body) this.premise(premise, inner);
      contexts = threads.map(({ after }) => inner[after] ?? UNKNOWN);
    }
    const ends = threads.every(({ final }, which) => this.fits(final, contexts[which], frame));
    demand(ends, 'the last context is not the one that the premises give');
  }

  private forall({ variable, range, body, locals }: Forall, frame: Frame): void {
    const instances = new Verifier(this.logic, this.take('forall').premises);
    const items = this.logic.build(range, frame);
    demand(items.kind === 'sequence', 'the range of ∀ is unknown');
    for (const item of itemsOf(items)) {
      const inner = without(frame, locals);
      inner[variable] = item;
      for (const premise of body) instances.premise(premise, inner);
    }
    instances.only([], frame);
  }

  private guarded({ guards, body }: Guarded, frame: Frame): void {
    for (const guard of guards) {
      const isFalse = this.logic.decide(guard, frame.slice()).truth === NO;
      if (isFalse) return this.shows(guard, frame, true);
      this.premise(guard, frame);
    }
    for (const premise of body) this.premise(premise, frame);
  }
}
