import { both, NO, YES, type Truth } from '../kernel/compare.ts';
import type { Frame } from '../kernel/pattern.ts';
import type { LinkedRule, TypeSystem } from '../kernel/system.ts';
import { UNKNOWN } from '../kernel/term.ts';
import { subjectOf, type Goal } from './goal.ts';

/** A rule whose conclusion fits a goal, or might but for an unknown. */
export interface Candidate {
  readonly rule: LinkedRule;
  readonly frame: Frame;
  readonly truth: Truth;
}

export function candidate(rule: LinkedRule, { judgement, args, hints }: Goal): Candidate {
  const frame: Frame = new Array<undefined>(rule.frameSize);
  let truth: Truth = YES;
  for (const index of judgement.inputs) {
    truth = both(truth, rule.conclusion[index]?.match(args[index] ?? UNKNOWN, frame) ?? NO);
    if (truth === NO) break;
  }
  rule.hints.forEach((slot, index) => (frame[slot] ??= hints[index]));
  return { rule, frame, truth };
}

/** Finds the rules for a goal by its judgement and the outermost form of its subject. */
export class RuleIndex {
  private readonly byJudgement = new Map<string, Map<string, readonly LinkedRule[]>>();

  constructor(private readonly system: TypeSystem) {}

  rulesFor(goal: Goal): readonly LinkedRule[] {
    const { label, subject } = goal.judgement;
    let byForm = this.byJudgement.get(label);
    if (!byForm) this.byJudgement.set(label, (byForm = new Map<string, readonly LinkedRule[]>()));
    const form = subjectOf(goal).label;
    let rules = byForm.get(form);
    if (!rules) {
      rules = this.system.rules.filter((rule) => {
        const pattern = rule.judgement === label && rule.conclusion[subject]?.source;
        if (!pattern) return false;
        if (pattern.kind === 'compound' || pattern.kind === 'atom') return pattern.label === form;
        return (
          pattern.kind !== 'variable' ||
          !pattern.sort ||
          this.system.labelsOf(pattern.sort).has(form)
        );
      });
      byForm.set(form, rules);
    }
    return rules;
  }
}
