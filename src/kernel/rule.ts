// Rules as plain data. `P` is `Pattern` as read from a file, and `Compiled` once linked.
import type { Style, Syntax } from './syntax.ts';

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

interface Scope<P> {
  readonly body: readonly Premise<P>[];
  /** The metavariables that have values inside only. */
  readonly locals: readonly Slot[];
}

/** Holds once for each element of the `given` sequences, whose lengths must agree. */
export interface Each<P = Pattern> extends Scope<P> {
  readonly kind: 'each';
  /** The number of its first claim. */
  readonly number: number;
  readonly given: readonly Iterated[];
  readonly collected: readonly Iterated[];
  readonly threads: readonly Thread<P>[];
}

export interface Forall<P = Pattern> extends Scope<P> {
  readonly kind: 'forall';
  readonly variable: Slot;
  readonly range: P;
}

/** If all the guards hold, so must the body. */
export interface Guarded<P = Pattern> extends Scope<P> {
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

/** A piece of a rule as it is printed. */
export interface Piece {
  readonly text: string;
  readonly style: Style | 'metavariable' | 'subscript';
}

export type TextPart =
  | { readonly kind: 'prose' | 'code'; readonly text: string }
  /** The first of `slots` that has a value, the line on which that stands, or its length. */
  | { readonly kind: 'value' | 'line'; readonly slots: readonly Slot[] }
  | { readonly kind: 'count'; readonly slots: readonly Slot[]; readonly noun: string };

/** A sentence that applies when each of its cases matches. */
export interface Sentence<P = Pattern> {
  readonly cases: readonly { readonly slots: readonly Slot[]; readonly pattern: P }[];
  readonly text: readonly TextPart[];
  readonly line: number;
}

/** What went wrong: a claim, the lengths in a loop, a goal met again, or no rule at all. */
export type FailureKind = 'claim' | 'length' | 'cycle' | 'gap';

export interface Message<P = Pattern> extends Sentence<P> {
  readonly kind: FailureKind;
  readonly claim: number;
  /** The place of the error, and a second place that explains it. */
  readonly at: readonly Slot[];
  readonly see: readonly Slot[];
  /** Values that count as unknown from here on, so that the mistake is not reported again. */
  readonly spoils: readonly Slot[];
}

/** What a message may mention besides the rule's metavariables. */
export const FAILURE_FACTS = ['found', 'expected', 'culprit', 'earlier', 'position'] as const;
export type FailureFact = (typeof FAILURE_FACTS)[number];

export type Settings = Readonly<Record<string, string>>;

export interface Rule<P = Pattern> {
  readonly name: string;
  readonly title?: string;
  readonly section?: string;
  readonly line: number;
  /** The settings under which it is on the sheet. */
  readonly only: Settings;
  readonly variables: readonly Metavariable[];
  /** How many of them the rule itself uses. The rest belong to its sentences. */
  readonly frameSize: number;
  readonly facts: Readonly<Partial<Record<FailureFact, Slot>>>;
  readonly judgement: string;
  readonly conclusion: readonly P[];
  /** Where the judgement's hints arrive. */
  readonly hints: readonly Slot[];
  /** The printed premises, and after them the proposals, which only choose values. */
  readonly premises: readonly Premise<P>[];
  readonly printedCount: number;
  /** The order in which the premises run. The first `guardCount` of them choose the rule. */
  readonly order: readonly number[];
  readonly guardCount: number;
  /** Not a rule, but the account of a goal for which no rule exists. It may blame one. */
  readonly gap?: { readonly blames?: string };
  /** It only walks a list, so a chain of its kind may be drawn flat. */
  readonly chain: boolean;
  /** It decides nothing that a reader would ask about, so steps pass it by. */
  readonly isBookkeeping: boolean;
  /** The claims that are bookkeeping, with all above them, and those that are phrases. */
  readonly bookkeeping: readonly number[];
  readonly phrases: readonly number[];
  readonly printed: {
    readonly premises: readonly (readonly Piece[])[];
    readonly conclusion: readonly Piece[];
  };
  /** Captions for premises, by claim number. */
  readonly captions: Readonly<Record<number, string>>;
  readonly because: readonly Sentence<P>[];
  readonly messages: readonly Message<P>[];
  /** Claims that look fallible, but that the other rules guarantee. */
  readonly always: readonly number[];
  /** How it departs from the handout. */
  readonly departure?: { readonly kind: 'added' | 'repaired'; readonly text: string };
  readonly note?: string;
  /** The same rule in the course's own form, where that is not an inference rule. */
  readonly handout?: string;
}

export interface Option {
  readonly name: string;
  /** The first is the default. */
  readonly values: readonly string[];
  readonly description: string;
  /** The program decides it, and the user does not. */
  readonly inferred: boolean;
}

/** How the bindings of a sort of contexts read in words, or the values of an ambient input. */
export interface Wording {
  readonly title: string;
  /** The first that applies is used. Each has the value in slot 0. */
  readonly readings: readonly (Sentence & { readonly variables: readonly Metavariable[] })[];
}

/** All of a rules file. It survives JSON, so the built-in ones are read at build time. */
export interface RuleBook {
  readonly source: string;
  readonly syntax: Syntax;
  readonly options: readonly Option[];
  /** `shown` is the name that derivations give it. */
  readonly constants: Readonly<Record<string, { readonly shown: string; readonly value: Pattern }>>;
  /** The judgement that says a whole program is well typed. */
  readonly start: string;
  /** By the sort of a context, or by the metavariable that is declared `ambient`. */
  readonly wordings: Readonly<Record<string, Wording>>;
  readonly rules: readonly Rule[];
}

/** A fault in a rules file. */
export class RulesError extends Error {
  constructor(
    readonly line: number,
    message: string,
  ) {
    super(message);
  }
}

/** The claims of a premise, in printed order. */
export function claimsOf<P>(premise: Premise<P>): Claim<P>[] {
  switch (premise.kind) {
    case 'judgement':
    case 'condition':
      return [premise];
    case 'either':
      return [...premise.sides];
    case 'guarded':
      return [...premise.guards, ...premise.body.flatMap(claimsOf)];
    default:
      return premise.body.flatMap(claimsOf);
  }
}

export function subpatterns(pattern: Pattern): readonly Pattern[] {
  if (pattern.kind === 'compound' || pattern.kind === 'call') return pattern.args;
  if (pattern.kind === 'sequence') return pattern.items.map((item) => item.pattern);
  return pattern.kind === 'map' ? [pattern.element] : [];
}
