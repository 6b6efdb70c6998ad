// Rules as plain data. `P` is `Pattern` as read from a file, and `Compiled` once linked.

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

export interface JudgementClaim<P = Pattern> extends ClaimBase {
  readonly kind: 'judgement';
  readonly judgement: string;
  readonly args: readonly P[];
  /** Where the value of each of the judgement's hints is, if this rule has one. */
  readonly hints: readonly (Slot | null)[];
}

/** A side condition: `expression` must be defined, and its value must match `result`. */
export interface ConditionClaim<P = Pattern> extends ClaimBase {
  readonly kind: 'condition';
  readonly statement: P;
  readonly expression: P;
  readonly result?: P;
}

export type Claim<P = Pattern> = JudgementClaim<P> | ConditionClaim<P>;

/** A context that each turn of a loop receives from the turn before. */
export interface Thread<P = Pattern> {
  readonly initial: P;
  readonly before: Slot;
  readonly after: Slot;
  readonly final: P;
}

interface NestedPremises<P> {
  readonly body: readonly Premise<P>[];
  /** The metavariables that have values inside only. */
  readonly locals: readonly Slot[];
}

/** Holds once for each element of the `given` sequences, whose lengths must agree. */
export interface Each<P = Pattern> extends NestedPremises<P> {
  readonly kind: 'each';
  /** The number of its first claim. */
  readonly number: number;
  readonly given: readonly Iterated[];
  readonly collected: readonly Iterated[];
  readonly threads: readonly Thread<P>[];
}

export interface Forall<P = Pattern> extends NestedPremises<P> {
  readonly kind: 'forall';
  readonly variable: Slot;
  readonly range: P;
}

/** If all the guards hold, so must the body. */
export interface Guarded<P = Pattern> extends NestedPremises<P> {
  readonly kind: 'guarded';
  readonly guards: readonly ConditionClaim<P>[];
}

export interface Either<P = Pattern> {
  readonly kind: 'either';
  readonly sides: readonly [Claim<P>, Claim<P>];
}

export type Premise<P = Pattern> = Claim<P> | Each<P> | Forall<P> | Guarded<P> | Either<P>;

export interface Metavariable {
  /** As the rule writes it, such as `exp₁`. */
  readonly name: string;
  readonly sort: string;
  /** Whether this slot holds a sequence of that sort. */
  readonly many?: boolean;
}

export function subpatterns(pattern: Pattern): readonly Pattern[] {
  if (pattern.kind === 'compound' || pattern.kind === 'call') return pattern.args;
  if (pattern.kind === 'sequence') return pattern.items.map((item) => item.pattern);
  return pattern.kind === 'map' ? [pattern.element] : [];
}
