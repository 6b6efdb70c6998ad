// Warns of rules that the checker can never choose. It errs towards silence.
import type { Premise } from '../../kernel/rule.ts';
import type { Warning } from '../read/warnings.ts';
import type { Rule, RuleBook } from '../rulebook.ts';
import { declared, type Syntax } from '../syntax.ts';
import { circularity } from './circular.ts';
import { covering, covers, goalOf, instantiated, mayShareGoal, type Instance } from './goals.ts';
import { asks, canReject, decidingPremises, guardsOf } from './guards.ts';
import { canCoexist } from './overlap.ts';
import { numbersOf } from './quoting.ts';

/** The book must have no faults. */
export function findUnreachable({ rules: all, syntax }: RuleBook): Warning[] {
  const rules = all.filter((rule) => !rule.gap);
  const shadows = new ShadowFinder(rules, syntax);
  return rules.flatMap((rule, index) => {
    const message = loopWarning(rule, rules, syntax) ?? shadows.over(rule, index);
    return message === undefined ? [] : { line: rule.line, message };
  });
}

/** With `fails again`, the author means the rule to meet its own goal. */
function loopWarning(rule: Rule, rules: readonly Rule[], syntax: Syntax): string | undefined {
  const isMeant = rule.hints.length > 0 || rule.messages.some(({ kind }) => kind === 'cycle');
  return isMeant ? undefined : circularity(rule, rules, syntax);
}

/** Finds the earlier rule that takes all the goals of a later one. */
class ShadowFinder {
  constructor(
    private readonly rules: readonly Rule[],
    private readonly syntax: Syntax,
  ) {}

  over(later: Rule, index: number): string | undefined {
    for (const earlier of this.rules.slice(0, index)) {
      if (earlier.judgement !== later.judgement || !isEnabledWith(earlier, later)) continue;
      const instance = covering(goalOf(earlier), goalOf(later), this.syntax);
      if (!instance || !this.isChosenFirst(earlier, later, instance)) continue;
      const head = `${later.name} can never be chosen: ${earlier.name}, on line ${earlier.line}, fits all its goals`;
      return earlier.guardCount === 0
        ? `${head}, and asks for nothing.`
        : `${head}, and the premises that choose ${earlier.name} hold whenever ${later.name} would apply. ${this.remedy(earlier)}`;
    }
    return undefined;
  }

  private remedy(earlier: Rule): string {
    const deciding = decidingPremises(earlier, this.syntax);
    return deciding.length > earlier.guardCount
      ? `Under ${earlier.name}, write “chosen by ${numbersOf(earlier, deciding).join(', ')}”.`
      : `Choose ${earlier.name} by a premise that tells the two apart.`;
  }

  private isChosenFirst(earlier: Rule, later: Rule, instance: Instance): boolean {
    const theirs = guardsOf(later);
    return guardsOf(earlier).every(
      (guard) =>
        theirs.some((other) => this.follows(guard, other, instance)) ||
        this.alwaysPasses(guard, later, instance),
    );
  }

  /** Whether the guard holds wherever the other does. If so, what it binds joins `instance`. */
  private follows(guard: Premise, other: Premise, instance: Instance): boolean {
    if (!('binds' in guard && 'binds' in other)) return false;
    const isAlike =
      guard.kind === 'judgement' ? asks(other, guard.judgement) : other.kind === 'condition';
    if (!isAlike) return false;
    const [ours = [], theirs = []] = [guard, other].map((claim) =>
      claim.kind === 'condition' ? [claim.statement] : claim.args,
    );
    const trial = new Map(instance);
    if (!ours.every((arg, at) => covers(arg, theirs[at], trial, this.syntax))) return false;
    // A metavariable that an earlier guard bound has its own value, whatever stands here.
    const fresh = [...trial].filter(([slot]) => !instance.has(slot));
    if (!fresh.every(([slot]) => guard.binds.includes(slot))) return false;
    for (const [slot, pattern] of fresh) instance.set(slot, pattern);
    return true;
  }

  /** Whether the guard takes any result, or the one that an axiom is sure to give it. */
  private alwaysPasses(guard: Premise, later: Rule, instance: Instance): boolean {
    const { syntax } = this;
    if (!canReject(guard, syntax)) return true;
    if (guard.kind !== 'judgement') return false;
    const { inputs, outputs } = declared(syntax.judgements, guard.judgement);
    const args = guard.args.map((arg, at) =>
      inputs.includes(at) ? instantiated(arg, instance) : arg,
    );
    if (!args.every((arg) => arg !== undefined)) return false;
    const goal = { judgement: guard.judgement, args };
    const axiom = this.rules.find(
      (rule) => canCoexist(rule, later) && mayShareGoal(goalOf(rule), goal, syntax),
    );
    if (axiom?.premises.length !== 0 || !isEnabledWith(axiom, later)) return false;
    const taken: Instance = new Map();
    return (
      covering(goalOf(axiom), goal, syntax) !== undefined &&
      outputs.every((at) => covers(args[at], axiom.conclusion[at], taken, syntax)) &&
      [...taken.keys()].every((slot) => guard.binds.includes(slot))
    );
  }
}

/** Whether the rule is there under every setting that has the other. */
function isEnabledWith(rule: Rule, other: Rule): boolean {
  return Object.entries(rule.only).every(([name, value]) => other.only[name] === value);
}
