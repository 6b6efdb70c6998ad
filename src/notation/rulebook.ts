// A rules file as plain data: the kernel's rules, with how to run them and what to say about them.
import type { Claim, InferenceRule, Metavariable, Pattern, Premise, Slot } from '../kernel/rule.ts';
import type { Style, Syntax } from './syntax.ts';

/** A piece of a rule as it is printed. */
export interface PrintedPiece {
  readonly text: string;
  readonly style: Style | 'metavariable' | 'subscript';
}

export type TextPart =
  | { readonly kind: 'prose' | 'code'; readonly text: string }
  /** The first of `slots` that has a value, the line on which that stands, or its length. */
  | { readonly kind: 'value' | 'line'; readonly slots: readonly Slot[] }
  | { readonly kind: 'count'; readonly slots: readonly Slot[]; readonly noun: string };

/** A sentence that applies when each of its cases matches. */
export interface Sentence {
  readonly cases: readonly { readonly slots: readonly Slot[]; readonly pattern: Pattern }[];
  readonly text: readonly TextPart[];
  readonly line: number;
}

/** What went wrong: a claim, the lengths in a loop, a goal met again, or no rule at all. */
export type FailureKind = 'claim' | 'length' | 'cycle' | 'gap';

export interface Message extends Sentence {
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

export interface Rule extends InferenceRule {
  readonly title?: string;
  readonly section?: string;
  readonly line: number;
  /** The settings under which it is on the sheet. */
  readonly only: Settings;
  /** How many of its variables the rule itself uses. The rest belong to its sentences. */
  readonly frameSize: number;
  readonly facts: Readonly<Partial<Record<FailureFact, Slot>>>;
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
    readonly premises: readonly (readonly PrintedPiece[])[];
    readonly conclusion: readonly PrintedPiece[];
  };
  /** Captions for premises, by claim number. */
  readonly captions: Readonly<Record<number, string>>;
  readonly because: readonly Sentence[];
  readonly messages: readonly Message[];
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
export function claimsOf(premise: Premise): Claim[] {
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
