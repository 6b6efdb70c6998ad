// The kernel: whether one step is an instance of its rule. It knows nothing of how rules are
// chosen, so it accepts any valid step, not only those that the checker would take.
import { nodesOf, type Derivation } from '../checker/derivation.ts';
import type { TypeSystem } from '../definition/type-system.ts';
import { ANY } from '../notation/syntax.ts';
import { decide } from './condition.ts';
import { equal, NO, YES } from './equal.ts';
import type { Compiled, Frame } from './pattern.ts';
import type { ConditionClaim, Each, Forall, Guarded, Premise, Slot } from './rule.ts';
import { sequencesIn } from './sequences.ts';
import { itemAt, itemsOf, UNKNOWN, type Compound, type Term } from './term.ts';

/** Why a step is no instance of its rule. */
export class Objection extends Error {
  constructor(
    readonly step: Derivation,
    reason: string,
  ) {
    super(`${step.rule?.name ?? 'A step without a rule'}: ${reason}.`);
  }
}

/** Checks one step. The judgements above its bar are taken as given. */
export function verifyStep(system: TypeSystem, step: Derivation): Objection | undefined {
  try {
    new Verifier(step, step.premises).verify(system);
    return undefined;
  } catch (error) {
    if (error instanceof Objection) return error;
    throw error;
  }
}

/** Checks every step, whatever status it claims. Without an objection, the root is proved. */
export function verify(system: TypeSystem, root: Derivation): Objection | undefined {
  for (const node of nodesOf(root)) {
    const objection = (node === root || node.kind === 'judgement') && verifyStep(system, node);
    if (objection) return objection;
  }
  return undefined;
}

function without(frame: Frame, slots: readonly Slot[]): Frame {
  const inner = frame.slice();
  for (const slot of slots) inner[slot] = undefined;
  return inner;
}

/** Reads the nodes above a bar from left to right, against the premises of the rule. */
class Verifier {
  private taken = 0;

  constructor(
    private readonly step: Derivation,
    private readonly nodes: readonly Derivation[],
  ) {}

  verify(system: TypeSystem): void {
    const { rule, values, statement } = this.step;
    this.require(rule && system.rules.includes(rule), 'this is not one of the rules');
    rule.variables.forEach(({ name, sort, many }, slot) => {
      const value = values[slot];
      if (!value || sort === ANY || rule.hints.includes(slot)) return;
      const terms = many && value.kind === 'sequence' ? itemsOf(value) : [value];
      const wellSorted = terms.every(
        (term) => !term.partial && system.labelsOf(sort).has(term.label),
      );
      this.require(wellSorted, `the value of ${name} is not a ${sort}`);
    });
    const frame = values.slice();
    const concluded = instantiates(statement, rule.judgement, rule.conclusion, frame);
    this.require(concluded, 'the conclusion does not have the form that the rule gives');
    this.all(rule.premises.slice(0, rule.printedCount), frame);
    this.finish();
  }

  private require(condition: unknown, reason: string): asserts condition {
    if (!condition) throw new Objection(this.step, reason);
  }

  private take(kind: Derivation['kind']): Derivation {
    const node = this.nodes[this.taken++];
    this.require(node?.kind === kind, 'a premise is missing');
    return node;
  }

  private finish(): void {
    this.require(this.taken === this.nodes.length, 'there are more premises than the rule has');
  }

  private all(premises: readonly Premise<Compiled>[], frame: Frame): void {
    for (const premise of premises) this.premise(premise, frame);
  }

  private premise(premise: Premise<Compiled>, frame: Frame): void {
    switch (premise.kind) {
      case 'judgement': {
        const { statement } = this.take('judgement');
        const agrees = instantiates(statement, premise.judgement, premise.args, frame);
        return this.require(agrees, `premise ${premise.number} is not what the rule asks for`);
      }
      case 'condition':
        this.require(decide(premise, frame).truth === YES, `premise ${premise.number} is false`);
        return this.shows(premise, frame, false);
      case 'each':
        return this.each(premise, frame);
      case 'forall':
        return this.forall(premise, frame);
      case 'guarded':
        return this.guarded(premise, without(frame, premise.locals));
      case 'either':
        return this.either(premise.sides, frame);
    }
  }

  /** The line that the reader sees must be the condition that was decided. */
  private shows(claim: ConditionClaim<Compiled>, frame: Frame, denied: boolean): void {
    const { statement, detail } = this.take('condition');
    const likeness = equal(statement, claim.statement.quote(frame));
    const faithful = denied
      ? detail?.denied && likeness !== NO
      : !detail?.denied && likeness === YES;
    this.require(faithful, `premise ${claim.number} is shown as something else`);
  }

  private each({ given, collected, threads, body, locals }: Each<Compiled>, frame: Frame): void {
    const over = [...given, ...collected];
    const sequences = sequencesIn(frame, over);
    const length = sequences?.[0]?.length ?? 0;
    const aligned = sequences?.every((items) => items.length === length);
    this.require(sequences && aligned, 'its sequences differ in length');
    let contexts = threads.map(({ initial }) => initial.build(frame));
    for (let index = 0; index < length; index++) {
      const inner = without(frame, locals);
      sequences.forEach(
        (items, which) => (inner[over[which]?.element ?? 0] = itemAt(items, index)),
      );
      threads.forEach(({ before }, which) => (inner[before] = contexts[which]));
      this.all(body, inner);
      contexts = threads.map(({ after }) => inner[after] ?? UNKNOWN);
    }
    const ends = threads.every(({ final }, which) => fits(final, contexts[which], frame));
    this.require(ends, 'the last context is not the one that the premises give');
  }

  private forall({ variable, range, body, locals }: Forall<Compiled>, frame: Frame): void {
    const instances = new Verifier(this.step, this.take('forall').premises);
    const items = range.build(frame);
    this.require(items.kind === 'sequence', 'the range of ∀ is unknown');
    for (const item of itemsOf(items)) {
      const inner = without(frame, locals);
      inner[variable] = item;
      instances.all(body, inner);
    }
    instances.finish();
  }

  private guarded({ guards, body }: Guarded<Compiled>, frame: Frame): void {
    for (const guard of guards) {
      const attempt = frame.slice();
      if (decide(guard, attempt).truth === NO) return this.shows(guard, frame, true);
      this.premise(guard, frame);
    }
    this.all(body, frame);
  }

  private either(sides: readonly Premise<Compiled>[], frame: Frame): void {
    const { premises } = this.take('either');
    const holds = sides.some((side) => {
      const chosen = new Verifier(this.step, premises);
      try {
        chosen.premise(side, frame.slice());
        chosen.finish();
        return true;
      } catch (error) {
        if (error instanceof Objection) return false;
        throw error;
      }
    });
    this.require(holds, 'neither side of ∨ is shown');
  }
}

function fits(pattern: Compiled, term: Term | undefined, frame: Frame): boolean {
  return term !== undefined && !term.partial && pattern.match(term, frame) === YES;
}

function instantiates(
  statement: Compound,
  label: string,
  patterns: readonly Compiled[],
  frame: Frame,
): boolean {
  if (statement.label !== label || statement.args.length !== patterns.length) return false;
  return patterns.every((pattern, index) => fits(pattern, statement.args[index], frame));
}
