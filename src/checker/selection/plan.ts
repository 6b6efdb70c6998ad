// What can be worked out about a rule before it meets a goal.
import type { LinkedRule } from '../../definition/type-system.ts';
import {
  builderOf,
  matcherOf,
  type BuildAll,
  type Compiled,
  type MatchAll,
} from '../../kernel/pattern.ts';
import type { JudgementClaim, Premise } from '../../kernel/rule.ts';
import { declared, type Judgement, type Syntax } from '../../notation/syntax.ts';
import { pathTo, type Path } from './restated.ts';

/** A claim that asks for a derivation. */
export interface PlannedJudgement {
  readonly claim: JudgementClaim<Compiled>;
  readonly judgement: Judgement;
  /** The arguments of its goal, but for the outputs and those that it restates. */
  readonly build: BuildAll;
  readonly restatements: readonly { readonly position: number; readonly path: Path }[];
  readonly matchOutputs: MatchAll;
}

export interface PlannedPremise {
  /** Its place among the rule's premises. */
  readonly index: number;
  readonly premise: Premise<Compiled>;
  /** If the premise is a single judgement. */
  readonly question: PlannedJudgement | undefined;
}

export interface RulePlan {
  readonly rule: LinkedRule;
  readonly matchInputs: MatchAll;
  /** The premises, in the order in which they run. */
  readonly steps: readonly PlannedPremise[];
  readonly questionOf: (claim: JudgementClaim<Compiled>) => PlannedJudgement;
  /** Each premise puts exactly one node above the bar. */
  readonly isPlain: boolean;
  /** Its values are just the arguments of its conclusion, so a node keeps one array for both. */
  readonly isTransparent: boolean;
  /** It has a `fails again` clause, so it can lead back to its own goal. */
  readonly isRecursive: boolean;
}

export function planOf(rule: LinkedRule, syntax: Syntax): RulePlan {
  const { premises, conclusion } = rule;
  const { inputs, marks } = declared(syntax.judgements, rule.judgement);
  const questions: PlannedJudgement[] = [];
  const questionOf = (claim: JudgementClaim<Compiled>): PlannedJudgement =>
    (questions[claim.number] ??= asked(claim, rule, inputs, syntax));
  const steps = rule.order.flatMap((index): PlannedPremise[] => {
    const premise = premises[index];
    const question = premise?.kind === 'judgement' ? questionOf(premise) : undefined;
    return premise ? [{ index, premise, question }] : [];
  });
  return {
    rule,
    matchInputs: matcherOf(conclusion, inputs),
    steps,
    questionOf,
    isPlain:
      premises.length === rule.printedCount &&
      premises.every(({ kind }) => kind === 'judgement' || kind === 'condition'),
    isTransparent:
      marks === undefined &&
      rule.frameSize === conclusion.length &&
      conclusion.every(({ source }, at) => source.kind === 'variable' && source.slot === at),
    isRecursive: rule.messages.some(({ kind }) => kind === 'cycle'),
  };
}

function asked(
  claim: JudgementClaim<Compiled>,
  rule: LinkedRule,
  given: readonly number[],
  syntax: Syntax,
): PlannedJudgement {
  const judgement = declared(syntax.judgements, claim.judgement);
  const paths = claim.args.map((arg, position) =>
    judgement.inputs.includes(position) ? pathTo(arg, rule, given) : undefined,
  );
  const built = judgement.inputs.filter((position) => !paths[position]);
  return {
    claim,
    judgement,
    build: builderOf(claim.args, built),
    restatements: paths.flatMap((path, position) => (path ? { position, path } : [])),
    matchOutputs: matcherOf(claim.args, judgement.outputs),
  };
}
