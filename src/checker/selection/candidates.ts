import type { TypeSystem } from '../../definition/type-system.ts';
import type { Truth } from '../../kernel/equal.ts';
import type { Frame } from '../../kernel/matcher.ts';
import type { Rule } from '../../notation/rulebook.ts';
import type { Judgement } from '../../notation/syntax.ts';
import { subjectOf, type Goal } from '../goal.ts';
import { planOf, type RulePlan } from './plan.ts';

/** Whether a rule's conclusion fits a goal, or might but for an unknown, and with which values. */
export interface Candidate {
  readonly frame: Frame;
  readonly truth: Truth;
}

export function candidate(system: TypeSystem, rule: Rule, goal: Goal): Candidate {
  const { judgement, args, hints } = goal;
  const frame: Frame = new Array<undefined>(rule.frameSize);
  const truth = system.matchAll(rule.conclusion, args, frame, judgement.inputs);
  for (let index = 0; index < hints.length; index++) frame[rule.hints[index] ?? 0] ??= hints[index];
  return { frame, truth };
}

const indexes = new WeakMap<TypeSystem, RuleIndex>();

/** Finds the rules for a goal by its judgement and the outermost form of its subject. */
export class RuleIndex {
  private readonly byJudgement = new Map<Judgement, Map<string, readonly RulePlan[]>>();
  private readonly plans = new Map<Rule, RulePlan>();

  private constructor(private readonly system: TypeSystem) {}

  static of(system: TypeSystem): RuleIndex {
    const index = indexes.get(system) ?? new RuleIndex(system);
    indexes.set(system, index);
    return index;
  }

  plansFor(goal: Goal): readonly RulePlan[] {
    const form = subjectOf(goal).label;
    return this.byJudgement.get(goal.judgement)?.get(form) ?? this.file(goal.judgement, form);
  }

  planOf(rule: Rule): RulePlan {
    const plan = this.plans.get(rule) ?? planOf(rule, this.system.syntax);
    this.plans.set(rule, plan);
    return plan;
  }

  private file(judgement: Judgement, form: string): readonly RulePlan[] {
    const { system } = this;
    const rules = system.rules.filter((rule) => {
      const pattern = rule.judgement === judgement.label && rule.conclusion[judgement.subject];
      if (!pattern) return false;
      if (pattern.kind === 'compound' || pattern.kind === 'atom') return pattern.label === form;
      return (
        pattern.kind !== 'variable' || !pattern.sort || system.signature.admits(pattern.sort, form)
      );
    });
    const plans = rules.map((rule) => this.planOf(rule));
    const byForm = this.byJudgement.get(judgement) ?? new Map<string, readonly RulePlan[]>();
    this.byJudgement.set(judgement, byForm.set(form, plans));
    return plans;
  }
}
