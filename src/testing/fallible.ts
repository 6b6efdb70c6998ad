// Which premises of a rule could fail, judging by their form alone.
import { callsPartial, type TypeSystem } from '../definition/type-system.ts';
import type { Claim, Pattern, Premise } from '../kernel/rule.ts';
import type { FailureKind, Rule } from '../notation/rulebook.ts';

export interface Risk {
  readonly kind: FailureKind;
  readonly claim: number;
}

/** Leaves out guards, since a rule whose guard fails is passed over. */
export function risksOf(system: TypeSystem, rule: Rule): Risk[] {
  const guards = rule.order.slice(0, rule.guardCount);
  return rule.premises.flatMap((premise, index) =>
    guards.includes(index) ? [] : risksIn(system, premise),
  );
}

function risksIn(system: TypeSystem, premise: Premise): Risk[] {
  if (premise.kind === 'either') return [{ kind: 'claim', claim: premise.sides[0].number }];
  if (!('body' in premise))
    return canFail(system, premise) ? [{ kind: 'claim', claim: premise.number }] : [];
  const inside = premise.body.flatMap((each) => risksIn(system, each));
  const compares = premise.kind === 'each' && premise.given.length > 1;
  return compares ? [{ kind: 'length', claim: premise.number }, ...inside] : inside;
}

function canFail(system: TypeSystem, claim: Claim): boolean {
  const isFresh = (pattern: Pattern) =>
    pattern.kind === 'variable' && claim.binds.includes(pattern.slot);
  if (claim.kind === 'condition') {
    return (
      callsPartial(claim.expression, system) ||
      (claim.result !== undefined && !isFresh(claim.result))
    );
  }
  const { auxiliary, outputs } = system.syntax.judgements[claim.judgement];
  const takesAnything = (pattern: Pattern) =>
    isFresh(pattern) && !('sort' in pattern && pattern.sort);
  return auxiliary || !outputs.every((index) => takesAnything(claim.args[index]));
}
