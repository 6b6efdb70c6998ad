// A rule's metavariables before they have values.
import type { LinkedRule } from '../../definition/type-system.ts';
import type { Compiled, Frame } from '../../kernel/pattern.ts';
import {
  subpatterns,
  type Claim,
  type Pattern,
  type Premise,
  type Slot,
} from '../../kernel/rule.ts';
import { compound, sequence, unknown, type Compound, type Term } from '../../kernel/term.ts';
import { claimsOf } from '../../notation/rulebook.ts';

/** Stands for a value that is yet to come, and prints as its metavariable. */
export function pending({ variables }: LinkedRule, slot: Slot): Term {
  return unknown(variables[slot]?.name);
}

/** The values for printing: what has none goes by its name, and a sequence by that of one item. */
export function forShow(rule: LinkedRule, frame: Readonly<Frame> = []): Frame {
  return rule.variables.map(({ many }, slot) => {
    const value = frame[slot] ?? pending(rule, slot);
    return many && value.kind === 'unknown' ? sequence([value]) : value;
  });
}

/** What a claim says, with these values. */
export function statementOf(claim: Claim<Compiled>, frame: Frame): Compound {
  if (claim.kind === 'condition') return claim.statement.quote(frame) as Compound;
  return compound(
    claim.judgement,
    claim.args.map((arg) => arg.quote(frame)),
  );
}

export function slotsIn(pattern: Pattern): Slot[] {
  if (pattern.kind === 'variable') return [pattern.slot];
  const wholes = pattern.kind === 'map' ? pattern.over.map(({ whole }) => whole) : [];
  return [...wholes, ...subpatterns(pattern).flatMap(slotsIn)];
}

/** The metavariables that a premise gives their values, as the rest of its rule sees them. */
export function boundBy(premise: Premise<Compiled>): readonly Slot[] {
  if ('binds' in premise) return premise.binds;
  if (premise.kind !== 'each') return [];
  const finals = premise.threads.flatMap(({ final }) => slotsIn(final.source));
  return [...premise.collected.map(({ whole }) => whole), ...finals];
}

function mentionedBy(premise: Premise<Compiled>): Slot[] {
  const patterns = claimsOf(premise).flatMap((claim) =>
    claim.kind === 'judgement' ? claim.args : claim.statement,
  );
  const given = premise.kind === 'each' ? premise.given.map(({ whole }) => whole) : [];
  return [...given, ...patterns.flatMap(({ source }) => slotsIn(source))];
}

/** What the rule leaves open. The checker has proposals for these, and a student chooses them. */
export function openSlots({ premises, printedCount, conclusion }: LinkedRule): Slot[] {
  const printed = new Set([
    ...conclusion.flatMap(({ source }) => slotsIn(source)),
    ...premises.slice(0, printedCount).flatMap(mentionedBy),
  ]);
  return premises
    .slice(printedCount)
    .flatMap(boundBy)
    .filter((slot) => printed.has(slot));
}
