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
  if (hints.length > 0) rule.hints.forEach((slot, index) => (frame[slot] ??= hints[index]));
  return { rule, frame, truth };
}

const indexes = new WeakMap<TypeSystem, RuleIndex>();

/** Finds the rules for a goal by its judgement and the outermost form of its subject. */
export class RuleIndex {
  private readonly byJudgement = new Map<string, Map<string, readonly LinkedRule[]>>();

  /** The rules with a `fails again` clause, which can lead back to their own goal. */
  readonly recursive: ReadonlySet<LinkedRule>;

  private constructor(private readonly system: TypeSystem) {
    this.recursive = new Set(
      system.rules.filter(({ messages }) => messages.some(({ kind }) => kind === 'cycle')),
    );
  }

  static of(system: TypeSystem): RuleIndex {
    const index = indexes.get(system) ?? new RuleIndex(system);
    indexes.set(system, index);
    return index;
  }

  candidatesFor(goal: Goal): Candidate[] {
    const found: Candidate[] = [];
    for (const rule of this.rulesFor(goal)) {
      const tried = candidate(rule, goal);
      if (tried.truth !== NO) found.push(tried);
    }
    return found;
  }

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
