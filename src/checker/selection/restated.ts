// A premise may spell out a term that the conclusion has taken apart, as in `Γ; γ`. Handing on the
// term itself, not a copy, keeps its place in the code and, for a context, its name.
import type { Pattern } from '../../kernel/rule.ts';
import type { Term } from '../../kernel/term.ts';
import type { Rule } from '../../notation/rulebook.ts';
import type { Goal } from '../goal.ts';

/** Which argument to take, from the conclusion inwards. */
export type Path = readonly number[];

/** The part of the goal that an argument of a premise restates, if there is one. */
export function restated(arg: Pattern, rule: Rule, goal: Goal): Term | undefined {
  const path = pathTo(arg, rule, goal.judgement.inputs);
  return path && partAt(path, goal);
}

/** Where among its inputs the rule's conclusion spells out the same pattern. */
export function pathTo(
  source: Pattern,
  { conclusion }: Rule,
  inputs: readonly number[],
): Path | undefined {
  if (source.kind !== 'compound' && source.kind !== 'map') return undefined;
  const given = conclusion.map((arg, at) => (inputs.includes(at) ? arg : undefined));
  return search(JSON.stringify(source), given);
}

/** Nothing, if an unknown stands in the way. */
export function partAt(path: Path, { args }: Goal): Term | undefined {
  let term: Term | undefined;
  let terms = args;
  for (const index of path) {
    term = terms[index];
    terms = term?.kind === 'compound' ? term.args : [];
  }
  return term;
}

function search(wanted: string, patterns: readonly (Pattern | undefined)[]): Path | undefined {
  for (const [index, pattern] of patterns.entries()) {
    if (JSON.stringify(pattern) === wanted) return [index];
    const rest = pattern?.kind === 'compound' ? search(wanted, pattern.args) : undefined;
    if (rest) return [index, ...rest];
  }
  return undefined;
}
