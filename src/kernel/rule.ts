// Inference rules as plain data.

/** A metavariable's place among a rule's values. */
export type Slot = number;

/** A sequence metavariable, as a whole and as the element in hand. */
export interface Iterated {
  readonly whole: Slot;
  readonly element: Slot;
}

export type Pattern =
  /** `sort` is given where the metavariable takes fewer terms than its position does. */
  | { readonly kind: 'variable'; readonly slot: Slot; readonly sort?: string }
  | { readonly kind: 'atom'; readonly label: string; readonly text: string }
  | { readonly kind: 'constant'; readonly name: string }
  | { readonly kind: 'compound'; readonly label: string; readonly args: readonly Pattern[] }
  | { readonly kind: 'call'; readonly label: string; readonly args: readonly Pattern[] }
  /** A sequence: one `element` for each item of the metavariables that it runs `over`. */
  | { readonly kind: 'map'; readonly element: Pattern; readonly over: readonly Iterated[] }
  | { readonly kind: 'sequence'; readonly items: readonly SequenceItem[] };

/** One element, or a whole sequence spliced in. */
export interface SequenceItem {
  readonly pattern: Pattern;
  readonly spliced: boolean;
}

interface ClaimBase {
  /** Claims count from 1 in printed order, and messages refer to them by this number. */
  readonly number: number;
  /** The metavariables that it gives their values. */
  readonly binds: readonly Slot[];
}

export interface JudgementClaim extends ClaimBase {
  readonly kind: 'judgement';
  readonly judgement: string;
  readonly args: readonly Pattern[];
  /** Where the value of each of the judgement's hints is, if this rule has one. */
  readonly hints: readonly (Slot | null)[];
}

/** A side condition: `expression` must be defined, and its value must match `result`. */
export interface ConditionClaim extends ClaimBase {
  readonly kind: 'condition';
  readonly statement: Pattern;
  readonly expression: Pattern;
  readonly result?: Pattern;
}

export type Claim = JudgementClaim | ConditionClaim;

/** A context that each turn of a loop receives from the turn before. */
export interface Thread {
  readonly initial: Pattern;
  readonly before: Slot;
  readonly after: Slot;
  readonly final: Pattern;
}

interface NestedPremises {
  readonly body: readonly Premise[];
  /** The metavariables that have values inside only. */
  readonly locals: readonly Slot[];
}

/** Holds once for each element of the `given` sequences, whose lengths must agree. */
export interface Each extends NestedPremises {
  readonly kind: 'each';
  /** The number of its first claim. */
  readonly number: number;
  readonly given: readonly Iterated[];
  readonly collected: readonly Iterated[];
  readonly threads: readonly Thread[];
}

export interface Forall extends NestedPremises {
  readonly kind: 'forall';
  readonly variable: Slot;
  readonly range: Pattern;
}

/** If all the guards hold, so must the body. */
export interface Guarded extends NestedPremises {
  readonly kind: 'guarded';
  readonly guards: readonly ConditionClaim[];
}

export interface Either {
  readonly kind: 'either';
  readonly sides: readonly [Claim, Claim];
}

export type Premise = Claim | Each | Forall | Guarded | Either;

export interface Metavariable {
  /** As the rule writes it, such as `exp₁`. */
  readonly name: string;
  readonly sort: string;
  /** Whether this slot holds a sequence of that sort. */
  readonly many?: boolean;
}

export interface InferenceRule {
  readonly name: string;
  readonly variables: readonly Metavariable[];
  /** Where the judgement's hints arrive. They steer the checker, and are no part of the rule. */
  readonly hints: readonly Slot[];
  readonly judgement: string;
  readonly conclusion: readonly Pattern[];
  /** The printed premises, and after them the proposals, which only choose values. */
  readonly premises: readonly Premise[];
  readonly printedCount: number;
}

export function subpatterns(pattern: Pattern): readonly Pattern[] {
  if (pattern.kind === 'compound' || pattern.kind === 'call') return pattern.args;
  if (pattern.kind === 'sequence') return pattern.items.map((item) => item.pattern);
  return pattern.kind === 'map' ? [pattern.element] : [];
}
