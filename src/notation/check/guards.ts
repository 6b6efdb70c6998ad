// Which premises can tell one rule from another.
import type { JudgementClaim, Premise } from '../../kernel/rule.ts';
import type { Rule } from '../rulebook.ts';
import { declared, type Syntax } from '../syntax.ts';

export function asks(premise: Premise, judgement: string): premise is JudgementClaim {
  return premise.kind === 'judgement' && premise.judgement === judgement;
}

/** The premises that choose the rule, in the order in which they run. */
export function guardsOf({ premises, order, guardCount }: Rule): Premise[] {
  return order.slice(0, guardCount).flatMap((place) => premises[place] ?? []);
}

/**
 * A judgement that takes whatever comes out never turns its rule down. A mistake inside it is that
 * judgement's own, unless it is auxiliary.
 */
export function canReject(premise: Premise, syntax: Syntax): boolean {
  if (premise.kind === 'each' && premise.given.length === 1 && premise.threads.length === 0)
    return premise.body.some((each) => canReject(each, syntax));
  if (premise.kind !== 'judgement') return true;
  const { auxiliary, outputs } = declared(syntax.judgements, premise.judgement);
  const takesAll = outputs.every((index) => {
    const pattern = premise.args[index];
    return pattern?.kind === 'variable' && !pattern.sort && premise.binds.includes(pattern.slot);
  });
  return auxiliary || !takesAll || premise.binds.length < outputs.length;
}

/** The places of the premises that run up to the last that can turn the rule down. */
export function decidingPremises({ premises, order }: Rule, syntax: Syntax): number[] {
  const last = order.findLastIndex((place) => {
    const premise = premises[place];
    return premise !== undefined && canReject(premise, syntax);
  });
  return order.slice(0, last + 1);
}
