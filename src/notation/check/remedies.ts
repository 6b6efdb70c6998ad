// What an author can do about two rules that overlap.
import type { JudgementClaim } from '../../kernel/rule.ts';
import { claimsOf, type Rule } from '../rulebook.ts';
import { declared, type Syntax } from '../syntax.ts';
import { covering, goalOf } from './goals.ts';
import { asks, decidingPremises } from './guards.ts';
import { constantText, namesOfRules, numbersOf, written } from './quoting.ts';

export interface Remedy {
  /** The one of the two that is to be changed. */
  readonly rule: Rule;
  readonly advice: string;
}

/** `earlier` has no `chosen by`, and so takes the goals that fit both. */
export function remedyFor(
  earlier: Rule,
  later: Rule,
  rules: readonly Rule[],
  syntax: Syntax,
): Remedy {
  const isWithin = covering(goalOf(earlier), goalOf(later), syntax) !== undefined;
  const isAround = covering(goalOf(later), goalOf(earlier), syntax) !== undefined;
  // A special case goes first, and leaves the general rule its own messages.
  const prefersLater = later.guardCount > 0 || (isWithin && !isAround);
  for (const rule of prefersLater ? [later, earlier] : [earlier, later]) {
    const numbers = numbersOf(rule, decidingPremises(rule, syntax));
    if (numbers.length === 0) continue;
    const clause = `“chosen by ${numbers.join(', ')}” under its conclusion`;
    const move = `Move ${rule.name} above ${earlier.name}, which is on line ${earlier.line}`;
    const reorder = rule.guardCount > 0 ? move : `${move}, and write ${clause}`;
    const [step, other] = rule === earlier ? [`Write ${clause}`, later] : [reorder, earlier];
    const outcome = `Then ${other.name} gets the goals that ${rule.name} turns down.`;
    return { rule, advice: `${step}. ${outcome}` };
  }
  const why =
    'The checker picks a rule by what the goal is about, never by the result that is wanted, ' +
    'and neither has a premise that could decide between them.';
  const way =
    isWithin && isAround
      ? keepOneOf(earlier, later, rules, syntax)
      : 'Put one of them first, give it a premise that says when it applies, and name that in ' +
        '“chosen by”. Or change a conclusion so that no goal fits both.';
  return { rule: later, advice: `${why} ${way}` };
}

/** The two are about the very same goals, so only a rule that asks can know which is meant. */
function keepOneOf(earlier: Rule, later: Rule, rules: readonly Rule[], syntax: Syntax): string {
  const askers = rules.filter((rule) => premisesAsking(rule, later.judgement).length > 0);
  const keepOne = `Keep only one of ${earlier.name} and ${later.name}.`;
  const [asker] = askers;
  if (!asker) return keepOne;
  const shape = askers.length === 1 ? specialised(asker, later, syntax) : undefined;
  const where = shape
    ? `above ${asker.name}, with a conclusion like “${shape}”`
    : `above a rule that asks for this judgement (${namesOfRules(askers)})`;
  return `${keepOne} Write the other case as a rule of its own ${where}, and let its premises choose it.`;
}

/** The asker's conclusion, with the constant that the rule is about in place of its metavariable. */
function specialised(asker: Rule, rule: Rule, syntax: Syntax): string | undefined {
  const { subject } = declared(syntax.judgements, rule.judgement);
  const text = constantText(rule.conclusion[subject], syntax);
  const asked = premisesAsking(asker, rule.judgement)[0]?.args[subject];
  if (text === undefined || asked?.kind !== 'variable') return undefined;
  const { name } = asker.variables[asked.slot] ?? {};
  return written(
    asker.printed.conclusion.map((piece) =>
      piece.style === 'metavariable' && piece.text === name ? { ...piece, text } : piece,
    ),
  );
}

/** The rule's premises of that judgement. */
function premisesAsking({ premises }: Rule, judgement: string): JudgementClaim[] {
  return premises.flatMap(claimsOf).filter((claim) => asks(claim, judgement));
}
