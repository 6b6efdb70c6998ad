// Mode analysis: finds an order in which every premise has its inputs when it runs.
import {
  subpatterns,
  type Claim,
  type ConditionClaim,
  type Each,
  type Pattern,
  type Premise,
  type Slot,
} from '../../kernel/rule.ts';
import type {
  ClaimDraft,
  ConditionDraft,
  EachDraft,
  PremiseDraft,
} from '../read/rules/premises.ts';
import type { VariableScope } from '../read/rules/scope.ts';
import { RulesError } from '../rulebook.ts';

/** A premise cannot run yet, for want of this metavariable. */
export class Unbound extends RulesError {}

function fieldOf<T, Key extends keyof T>(items: readonly T[], key: Key): T[Key][] {
  return items.map((item) => item[key]);
}

export function patternsAt(args: readonly Pattern[], places: readonly number[]): Pattern[] {
  return places.flatMap((index) => args[index] ?? []);
}

function slotsIn(pattern: Pattern): Slot[] {
  if (pattern.kind === 'variable') return [pattern.slot];
  const inner = subpatterns(pattern).flatMap(slotsIn);
  if (pattern.kind !== 'map') return inner;
  return inner.map((slot) => pattern.over.find(({ element }) => element === slot)?.whole ?? slot);
}

/** The metavariables that matching cannot find, because they are inside a computation. */
function computedIn(pattern: Pattern): Slot[] {
  const splices = pattern.kind === 'sequence' ? pattern.items.filter((item) => item.spliced) : [];
  if (pattern.kind === 'call' || splices.length > 1) return slotsIn(pattern);
  if (pattern.kind !== 'map') return subpatterns(pattern).flatMap(computedIn);
  return slotsIn(pattern).filter((slot) => !pattern.over.some(({ whole }) => whole === slot));
}

/** The metavariables that have values at some point of a rule. */
export class Modes {
  constructor(
    private readonly scope: VariableScope,
    private bound: Set<Slot>,
  ) {}

  require(patterns: readonly Pattern[], line: number): void {
    this.requireSlots(patterns.flatMap(slotsIn), line);
  }

  /** Matches the patterns, and returns the slots that this binds. */
  bind(patterns: readonly Pattern[], line: number): Slot[] {
    this.requireSlots(patterns.flatMap(computedIn), line);
    const fresh = [...new Set(patterns.flatMap(slotsIn))].filter((slot) => !this.bound.has(slot));
    for (const slot of fresh) this.bound.add(slot);
    return fresh;
  }

  /** Runs the drafts in the first order that works, preferring the one given. */
  schedule(drafts: readonly PremiseDraft[]): Map<PremiseDraft, Premise> {
    const settled = new Map<PremiseDraft, Premise>();
    while (settled.size < drafts.length) {
      const waiting = drafts.filter((draft) => !settled.has(draft));
      this.firstOf(waiting, (draft) => settled.set(draft, this.settle(draft)));
    }
    return settled;
  }

  /** The result for the first item whose inputs are bound. Other attempts leave no trace. */
  private firstOf<T, R>(items: readonly T[], attempt: (item: T) => R): R {
    let first: Unbound | undefined;
    for (const item of items) {
      const before = new Set(this.bound);
      try {
        return attempt(item);
      } catch (error) {
        if (!(error instanceof Unbound)) throw error;
        first ??= error;
        this.bound = before;
      }
    }
    throw first ?? new Error('there is nothing to schedule');
  }

  private requireSlots(slots: readonly Slot[], line: number): void {
    const missing = slots.find((slot) => !this.bound.has(slot));
    if (missing === undefined) return;
    const name = this.scope.variables[missing]?.name ?? '';
    throw new Unbound(line, `${name} is unbound: neither an input nor a premise gives it a value.`);
  }

  private settle(draft: PremiseDraft): Premise {
    switch (draft.kind) {
      case 'each':
        return this.each(draft);
      case 'forall': {
        const { kind, variable, range, line } = draft;
        this.require([range], line);
        const [body, locals] = this.within([variable], (inner) => inner.all(draft.body));
        return { kind, variable, range, body, locals };
      }
      case 'guarded': {
        const [parts, locals] = this.within([], (inner) => ({
          guards: draft.guards.map((guard) => inner.condition(guard)),
          body: inner.all(draft.body),
        }));
        return { kind: 'guarded', ...parts, locals };
      }
      case 'either': {
        const sides = [this.claim(draft.sides[0]), this.claim(draft.sides[1])] as const;
        const [slot] = sides.flatMap((side) => side.binds);
        if (slot === undefined) return { kind: 'either', sides };
        const name = this.scope.variables[slot]?.name ?? '';
        throw new Unbound(draft.line, `${name} needs its value before ∨, which can give it none.`);
      }
      default:
        return this.claim(draft);
    }
  }

  private all(drafts: readonly PremiseDraft[]): Premise[] {
    return drafts.map((draft) => this.settle(draft));
  }

  private within<T>(given: readonly Slot[], settle: (inner: Modes) => T): [T, Slot[]] {
    const inner = new Modes(this.scope, new Set([...this.bound, ...given]));
    const result = settle(inner);
    return [result, [...inner.bound].filter((slot) => !this.bound.has(slot))];
  }

  private claim(draft: ClaimDraft): Claim {
    if (draft.kind === 'condition') return this.condition(draft);
    const { kind, number, judgement, args, line } = draft;
    const hints = judgement.hints.map((hint) => this.scope.slotsOf(hint).at(-1) ?? null);
    const hinted = hints.filter((slot) => slot !== null);
    this.require(patternsAt(args, judgement.inputs), line);
    this.requireSlots(hinted, line);
    const binds = this.bind(patternsAt(args, judgement.outputs), line);
    return { kind, number, judgement: judgement.label, args, hints, binds };
  }

  private condition({ kind, number, statement, readings, line }: ConditionDraft): ConditionClaim {
    return this.firstOf(readings, ({ expression, result }) => {
      this.require([expression], line);
      const binds = this.bind(result ? [result] : [], line);
      return { kind, number, statement, expression, result, binds };
    });
  }

  private each({ kind, number, over, threads, body: drafts, line }: EachDraft): Each {
    const given = over.filter(({ whole }) => this.bound.has(whole));
    const collected = over.filter((pair) => !given.includes(pair));
    if (over.length === 0) throw new RulesError(line, 'This premise repeats over no sequence.');
    if (given.length === 0) this.requireSlots(fieldOf(over, 'whole'), line);
    this.require(fieldOf(threads, 'initial'), line);
    const inputs = [...fieldOf(given, 'element'), ...fieldOf(threads, 'before')];
    const [body, locals] = this.within(inputs, (inner) => {
      const settled = inner.all(drafts);
      inner.requireSlots([...fieldOf(collected, 'element'), ...fieldOf(threads, 'after')], line);
      return settled;
    });
    for (const { whole } of collected) this.bound.add(whole);
    this.bind(fieldOf(threads, 'final'), line);
    return { kind, number, given, collected, threads, body, locals };
  }
}
