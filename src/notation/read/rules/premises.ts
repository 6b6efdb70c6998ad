// Turns the phrases above a bar into premises, whose modes are not settled yet.
import { lowered } from '../../../base/subscripts.ts';
import type { Iterated, Pattern, Slot, Thread } from '../../../kernel/rule.ts';
import { RulesError } from '../../rulebook.ts';
import { ANY, BUILT_IN, type Judgement } from '../../syntax.ts';
import type { Declarations } from '../declarations/declarations.ts';
import type { MetavariableName } from '../names.ts';
import { namesIn, type FormPhrase, type PremisePhrase } from './phrase.ts';
import type { PatternPosition, VariableScope } from './scope.ts';

interface Numbered {
  readonly number: number;
  readonly line: number;
}

export interface JudgementDraft extends Numbered {
  readonly kind: 'judgement';
  readonly judgement: Judgement;
  readonly args: readonly Pattern[];
}

export interface ConditionDraft extends Numbered {
  readonly kind: 'condition';
  readonly statement: Pattern;
  /** An equation can be run from either side. */
  readonly readings: readonly { readonly expression: Pattern; readonly result?: Pattern }[];
}

export type ClaimDraft = JudgementDraft | ConditionDraft;

export interface EachDraft extends Numbered {
  readonly kind: 'each';
  readonly over: readonly Iterated[];
  readonly threads: readonly Thread[];
  readonly body: readonly PremiseDraft[];
}

export type PremiseDraft =
  | ClaimDraft
  | EachDraft
  | (Numbered & { kind: 'forall'; variable: Slot; range: Pattern; body: readonly PremiseDraft[] })
  | (Numbered & {
      kind: 'guarded';
      guards: readonly ConditionDraft[];
      body: readonly PremiseDraft[];
    })
  | (Numbered & { kind: 'either'; sides: readonly [ClaimDraft, ClaimDraft] });

export class PremiseDrafter {
  /** The sort of what each claim gives, by its number less one. */
  readonly outputSorts: string[] = [];

  constructor(
    private readonly declarations: Declarations,
    private readonly scope: VariableScope,
  ) {}

  draft(phrase: PremisePhrase, place: PatternPosition): PremiseDraft {
    const { line } = place;
    const head = { number: this.outputSorts.length + 1, line };
    const all = (body: readonly PremisePhrase[]): PremiseDraft[] =>
      body.map((each) => this.draft(each, place));
    switch (phrase.kind) {
      case 'form':
        return place.over ? this.claim(phrase, place) : this.possiblyRepeated(phrase, line);
      case 'dots': {
        const index = this.scope.indexOfDots(phrase.first, phrase.last, line);
        return this.loop(index, [phrase.last], line);
      }
      case 'loop':
        return this.loop(phrase.index, phrase.body, line);
      case 'forall': {
        const range = this.scope.pattern(phrase.range, ANY, place);
        const variable = this.scope.slot(phrase.variable);
        return { ...head, kind: 'forall', variable, range, body: all(phrase.body) };
      }
      case 'guarded': {
        const guards = phrase.guards.map((guard) => this.claim(guard, place));
        if (!guards.every((guard) => guard.kind === 'condition')) {
          throw new RulesError(line, 'Only side conditions can guard a premise.');
        }
        return { ...head, kind: 'guarded', guards, body: all(phrase.body) };
      }
      case 'either': {
        const [a, b] = phrase.sides;
        return { ...head, kind: 'either', sides: [this.claim(a, place), this.claim(b, place)] };
      }
    }
  }

  private claim(phrase: FormPhrase, place: PatternPosition): ClaimDraft {
    const { label, slots } = phrase.form;
    const args = this.scope.args(phrase, place);
    const judgement = this.declarations.syntax.judgements[label];
    const out = judgement ? judgement.outputs[0] : this.declarations.conditions.get(label);
    const head = { number: this.outputSorts.push(slots[out ?? -1] ?? ANY), line: place.line };
    if (judgement) return { ...head, kind: 'judgement', judgement, args };
    const statement: Pattern = { kind: 'compound', label, args };
    return { ...head, kind: 'condition', statement, readings: readings(label, args, out) };
  }

  /** `Γ ⊢ t̄ : T̄` holds for each element, and `Γ ⊢ S̄ ⇒ Γ′` also threads its context. */
  private possiblyRepeated(phrase: FormPhrase, line: number): PremiseDraft {
    const over = new Set<Iterated>();
    const claim = this.claim(phrase, { line, over });
    if (over.size === 0) return claim;
    const each = { kind: 'each', number: claim.number, line, over: [...over] } as const;
    if (claim.kind === 'condition') return { ...each, threads: [], body: [claim] };

    const { slots } = phrase.form;
    const args = [...claim.args];
    const threads = claim.judgement.outputs.flatMap((output): Thread[] => {
      const sort = slots[output] ?? ANY;
      const input = claim.judgement.inputs.find((index) => slots[index] === sort) ?? -1;
      const [initial, final] = [args[input], args[output]];
      if (!this.declarations.isContext(sort) || !initial || !final) return [];
      const before = this.scope.fresh({ name: sort, sort });
      const after = this.scope.fresh({ name: `${sort}′`, sort });
      args[input] = { kind: 'variable', slot: before };
      args[output] = { kind: 'variable', slot: after };
      return [{ initial, before, after, final }];
    });
    return { ...each, threads, body: [{ ...claim, args }] };
  }

  private loop(index: string, phrases: readonly PremisePhrase[], line: number): EachDraft {
    const number = this.outputSorts.length + 1;
    const over = new Set<Iterated>();
    const body = phrases.map((phrase) => this.draft(phrase, { line, index, over }));
    const previous = phrases.flatMap(namesIn).filter((name) => name.previous);
    const threaded = new Map(previous.map((name) => [name.stem, name]));
    const threads = [...threaded.values()].map((name) => this.thread(name, index, line));
    return { kind: 'each', number, line, over: [...over], threads, body };
  }

  /** `Lᵢ₋₁` in a loop starts as `L₀`, and `Lᵢ` outside the loop is where it ends. */
  private thread(before: MetavariableName, index: string, line: number): Thread {
    const { stem, sort } = before;
    if (!this.declarations.isContext(sort)) {
      throw new RulesError(line, `Only a context can be threaded, and ${stem} is not one.`);
    }
    const after: MetavariableName = { text: stem + lowered(index), stem, sort, index };
    const first = stem + lowered('0');
    return {
      initial: this.declarations.constants.has(first)
        ? { kind: 'constant', name: first }
        : { kind: 'variable', slot: this.scope.slot({ text: first, stem, sort }) },
      before: this.scope.iterated(before).element,
      after: this.scope.iterated(after).element,
      final: { kind: 'variable', slot: this.scope.slot(after) },
    };
  }
}

function readings(
  label: string,
  args: Pattern[],
  out: number | undefined,
): ConditionDraft['readings'] {
  const [left, right] = args;
  if (label === BUILT_IN.equal.label && left && right) {
    const both = [
      { expression: left, result: right },
      { expression: right, result: left },
    ];
    return right.kind === 'call' ? both.reverse() : both;
  }
  // The function never reads the output, so a placeholder keeps it from counting as an input.
  const placeholder: Pattern = { kind: 'sequence', items: [] };
  const inputs = args.map((arg, index) => (index === out ? placeholder : arg));
  return [{ expression: { kind: 'call', label, args: inputs }, result: args[out ?? -1] }];
}
