// Rules that ask for the very goal that they conclude, as a textbook's rule of subsumption does.
import type { JudgementClaim, Premise } from '../../kernel/rule.ts';
import type { Rule } from '../rulebook.ts';
import { declared, type Syntax } from '../syntax.ts';
import { covers, haveSameInputs } from './goals.ts';
import { asks } from './guards.ts';
import { constantText, namesOfRules, written } from './quoting.ts';

/** Why no such rule can work. */
export function asksItself(name: string, premise: number): string {
  return (
    `Premise ${premise} of ${name} asks about the same goal as its conclusion. The checker does not ` +
    `search: it takes one rule for a goal, which gives one result, so ${name} would only call itself.`
  );
}

export const SUBSUMPTION_REMEDY =
  'Delete it, and allow the conversion in the premises that need it';

/** Why the rule cannot work and what would, if it is such a rule. */
export function circularity(
  rule: Rule,
  rules: readonly Rule[],
  syntax: Syntax,
): string | undefined {
  const judgement = declared(syntax.judgements, rule.judgement);
  const premise = rule.premises
    .filter((each) => asks(each, rule.judgement))
    .find(({ args }) => haveSameInputs(judgement, args, rule.conclusion));
  if (!premise) return undefined;
  const example = conversionExample(rule, premise, rules, syntax);
  return `${asksItself(rule.name, premise.number)} ${SUBSUMPTION_REMEDY}${example ?? ''}.`;
}

/** For a rule from one constant to another: a premise of the file, rewritten to take both. */
function conversionExample(
  rule: Rule,
  premise: JudgementClaim,
  rules: readonly Rule[],
  syntax: Syntax,
): string | undefined {
  const premiseText = written(rule.printed.premises[rule.premises.indexOf(premise)]);
  const [output = -1, second] = declared(syntax.judgements, rule.judgement).outputs;
  const [given, taken] = [rule.conclusion[output], premise.args[output]];
  const [to, from] = [constantText(given, syntax), constantText(taken, syntax)];
  if (second !== undefined || !to || !from || to === from || !premiseText.endsWith(from))
    return undefined;
  const needs = (each: Premise): boolean =>
    asks(each, rule.judgement) && covers(given, each.args[output], new Map(), syntax);
  const users = rules.filter((each) => each !== rule && each.premises.some(needs));
  if (users.length === 0) return undefined;
  const result = `${declared(syntax.forms, rule.judgement).slots[output] ?? ''}′`;
  const goal = premiseText.slice(0, -from.length);
  return (
    `. In ${namesOfRules(users)}, a premise like “${goal}${to}” can become two: ` +
    `“${goal}${result}” and “${result} ∈ {${to}, ${from}}”`
  );
}
