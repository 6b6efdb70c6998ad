// A rule's metavariables before they have values.
import { metavariable } from '../../checker/holes.ts';
import type { Frame, Matcher } from '../../kernel/matcher.ts';
import {
  subpatterns,
  type Claim,
  type Pattern,
  type Premise,
  type Slot,
} from '../../kernel/rule.ts';
import { compound, sequence, type Compound, type Term } from '../../kernel/term.ts';
import { claimsOf, type Rule } from '../../notation/rulebook.ts';

/** Stands for a value that is yet to come, and prints as its metavariable. */
export function pending({ variables }: Rule, slot: Slot): Term {
  return metavariable(variables[slot]?.name);
}

/** The values for printing: what has none goes by its name, and a sequence by that of one item. */
export function forShow(rule: Rule, frame: Readonly<Frame> = []): Frame {
  return rule.variables.map(({ many }, slot) => {
    const value = frame[slot] ?? pending(rule, slot);
    return many && value.kind === 'hole' ? sequence([value]) : value;
  });
}

/** What a claim says, with these values. */
export function statementOf(matcher: Matcher, claim: Claim, frame: Frame): Compound {
  if (claim.kind === 'condition') return matcher.quote(claim.statement, frame) as Compound;
  return compound(
    claim.judgement,
    claim.args.map((arg) => matcher.quote(arg, frame)),
  );
}

export function slotsIn(pattern: Pattern): Slot[] {
  if (pattern.kind === 'variable') return [pattern.slot];
  const wholes = pattern.kind === 'map' ? pattern.over.map(({ whole }) => whole) : [];
  return [...wholes, ...subpatterns(pattern).flatMap(slotsIn)];
}

/** The metavariables that a premise gives their values, as the rest of its rule sees them. */
export function boundBy(premise: Premise): readonly Slot[] {
  if ('binds' in premise) return premise.binds;
  if (premise.kind !== 'each') return [];
  const finals = premise.threads.flatMap(({ final }) => slotsIn(final));
  return [...premise.collected.map(({ whole }) => whole), ...finals];
}

function mentionedBy(premise: Premise): Slot[] {
  const patterns = claimsOf(premise).flatMap((claim) =>
    claim.kind === 'judgement' ? claim.args : claim.statement,
  );
  const given = premise.kind === 'each' ? premise.given.map(({ whole }) => whole) : [];
  return [...given, ...patterns.flatMap(slotsIn)];
}

/** What the rule leaves open. The checker has proposals for these, and a student chooses them. */
export function openSlots({ premises, printedCount, conclusion }: Rule): Slot[] {
  const printed = new Set([
    ...conclusion.flatMap(slotsIn),
    ...premises.slice(0, printedCount).flatMap(mentionedBy),
  ]);
  return premises
    .slice(printedCount)
    .flatMap(boundBy)
    .filter((slot) => printed.has(slot));
}
