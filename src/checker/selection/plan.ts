// What can be worked out about a rule before it meets a goal.
import type { JudgementClaim, Premise } from '../../kernel/rule.ts';
import type { Rule } from '../../notation/rulebook.ts';
import { declared, type Judgement, type Syntax } from '../../notation/syntax.ts';
import { pathTo, type Path } from './restated.ts';

/** A claim that asks for a derivation. */
export interface PlannedJudgement {
  readonly claim: JudgementClaim;
  readonly judgement: Judgement;
  /** For each input that spells out a part of the conclusion: where that part is. */
  readonly restated: readonly (Path | undefined)[];
}

export interface PlannedPremise {
  /** Its place among the rule's premises. */
  readonly index: number;
  readonly premise: Premise;
  /** If the premise is a single judgement. */
  readonly question: PlannedJudgement | undefined;
}

export interface RulePlan {
  readonly rule: Rule;
  /** The premises, in the order in which they run. */
  readonly steps: readonly PlannedPremise[];
  readonly questionOf: (claim: JudgementClaim) => PlannedJudgement;
  /** Each premise puts exactly one node above the bar. */
  readonly isPlain: boolean;
  /** It has a `fails again` clause, so it can lead back to its own goal. */
  readonly isRecursive: boolean;
}

export function planOf(rule: Rule, syntax: Syntax): RulePlan {
  const { premises } = rule;
  const { inputs } = declared(syntax.judgements, rule.judgement);
  const questions: PlannedJudgement[] = [];
  const questionOf = (claim: JudgementClaim): PlannedJudgement =>
    (questions[claim.number] ??= asked(claim, rule, inputs, syntax));
  const steps = rule.order.flatMap((index): PlannedPremise[] => {
    const premise = premises[index];
    const question = premise?.kind === 'judgement' ? questionOf(premise) : undefined;
    return premise ? [{ index, premise, question }] : [];
  });
  return {
    rule,
    steps,
    questionOf,
    isPlain:
      premises.length === rule.printedCount &&
      premises.every(({ kind }) => kind === 'judgement' || kind === 'condition'),
    isRecursive: rule.messages.some(({ kind }) => kind === 'cycle'),
  };
}

function asked(
  claim: JudgementClaim,
  rule: Rule,
  given: readonly number[],
  syntax: Syntax,
): PlannedJudgement {
  const judgement = declared(syntax.judgements, claim.judgement);
  const restated = claim.args.map((arg, position) =>
    judgement.inputs.includes(position) ? pathTo(arg, rule, given) : undefined,
  );
  return { claim, judgement, restated };
}
