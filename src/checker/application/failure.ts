import { YES } from '../../kernel/equal.ts';
import type { Fault, Frame, Matcher } from '../../kernel/matcher.ts';
import type { Slot } from '../../kernel/rule.ts';
import { atom, itemAt, UNKNOWN, type Term } from '../../kernel/term.ts';
import {
  FAILURE_FACTS,
  type FailureKind,
  type Message,
  type Rule,
  type Sentence,
} from '../../notation/rulebook.ts';
import { spanOf } from '../../parser/source/spans.ts';
import type { Derivation, Failure } from '../derivation.ts';
import { within, type Goal } from '../goal.ts';

export const NUMBER_LABEL = '<number>';

/** What is known at the moment when a premise fails. */
export interface FailureDetails {
  readonly kind: FailureKind;
  readonly claim: number;
  readonly premise?: Derivation;
  readonly expected?: Term;
  readonly found?: Term;
  readonly fault?: Fault;
}

export function firstValue(values: Readonly<Frame>, slots: readonly Slot[]): Term | undefined {
  return slots.map((slot) => values[slot]).find((value) => value !== undefined);
}

/** The values with those that the sentence's cases bind, if all its cases match. */
export function matchCases(
  matcher: Matcher,
  { cases }: Sentence,
  values: Readonly<Frame>,
): Frame | undefined {
  const frame = values.slice();
  const applies = cases.every(
    ({ slots, pattern }) =>
      matcher.match(pattern, firstValue(frame, slots) ?? UNKNOWN, frame) === YES,
  );
  return applies ? frame : undefined;
}

/** In a loop's message, a sequence that the loop does not run over also stands for one item. */
function pickItems({ at, see, text }: Message, values: Frame, turn: number): void {
  const mentions = [at, see, ...text.flatMap((part) => ('slots' in part ? [part.slots] : []))];
  for (const [element, whole] of mentions) {
    const items = values[whole ?? -1];
    if (element !== undefined && items?.kind === 'sequence')
      values[element] ??= itemAt(items, turn);
  }
}

/** Where a premise fails: in which rule, for which goal, and in which turn of a loop, from 0. */
export interface FailureSite {
  readonly run: { readonly system: Matcher };
  readonly rule: Rule;
  readonly goal: Goal;
  readonly turn: number | undefined;
}

export function failureOf(
  { run, rule, goal, turn }: FailureSite,
  frame: Frame,
  details: FailureDetails,
  serial: number,
): Failure {
  const { kind, claim, premise, expected, found, fault } = details;
  const { culprit, earlier } = fault ?? {};
  const position = turn === undefined ? undefined : atom(NUMBER_LABEL, String(turn + 1));
  const facts = { found, expected, culprit, earlier: earlier?.name, position };
  const known = frame.slice();
  for (const fact of FAILURE_FACTS) {
    const slot = rule.facts[fact];
    if (slot !== undefined) known[slot] = facts[fact];
  }
  const message = rule.messages.find(
    (each) => each.kind === kind && each.claim === claim && matchCases(run.system, each, known),
  );
  const values = (message && matchCases(run.system, message, known)) ?? known;
  if (message && turn !== undefined) pickItems(message, values, turn);
  const span =
    spanOf(firstValue(values, message?.at ?? [])) ??
    within(goal.place, spanOf(culprit)) ??
    premise?.span ??
    goal.place;
  const other = spanOf(firstValue(values, message?.see ?? []) ?? earlier?.name ?? expected);
  const related = within(span, other) ? undefined : other;
  const { variables } = rule;
  return {
    kind,
    rule,
    claim,
    premise,
    message,
    values,
    variables,
    expected,
    found,
    span,
    related,
    serial,
  };
}
