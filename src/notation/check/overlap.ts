// The checker commits to the first rule that fits, so no rule may hide a later one by accident.
import { RulesError, type Rule } from '../rulebook.ts';
import { declared, type Syntax } from '../syntax.ts';
import { circularity } from './circular.ts';
import { goalOf, mayShareGoal } from './goals.ts';
import { remedyFor } from './remedies.ts';

/** Each fault stands at the rule that is to be changed, and no rule gets two. */
export function findOverlaps(rules: readonly Rule[], syntax: Syntax): RulesError[] {
  const real = rules.filter((rule) => !rule.gap);
  const faults = new Map<number, RulesError>();
  const report = ({ line }: Rule, message: string): void => {
    if (!faults.has(line)) faults.set(line, new RulesError(line, message));
  };
  real.forEach((later, index) => {
    const earlier = real.slice(0, index).filter((rule) => canCoexist(rule, later));
    const twin = earlier.find((rule) => rule.name === later.name);
    if (twin) return report(later, `Line ${twin.line} already has a rule ${twin.name}.`);
    const hiding = earlier.find((rule) => hides(rule, later, syntax));
    if (!hiding) return;
    const overlaps = (rule: Rule): string =>
      `${rule.name} overlaps ${(rule === later ? hiding : later).name}: some goals fit both conclusions.`;
    for (const rule of [later, hiding]) {
      const why = circularity(rule, real, syntax);
      if (why) return report(rule, `${overlaps(rule)} No order of the rules mends that. ${why}`);
    }
    const { rule, advice } = remedyFor(hiding, later, real, syntax);
    report(rule, `${overlaps(rule)} ${advice}`);
  });
  return [...faults.values()];
}

export function canCoexist(a: Rule, b: Rule): boolean {
  return Object.entries(a.only).every(([name, value]) => (b.only[name] ?? value) === value);
}

function hides(earlier: Rule, later: Rule, syntax: Syntax): boolean {
  if (earlier.judgement !== later.judgement || earlier.guardCount > 0) return false;
  const { outputs } = declared(syntax.judgements, earlier.judgement);
  // An axiom with no outputs proves all that any other rule could.
  if (earlier.premises.length === 0 && outputs.length === 0) return false;
  return mayShareGoal(goalOf(earlier), goalOf(later), syntax);
}
