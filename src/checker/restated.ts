// A premise may spell out a term that the conclusion has taken apart, as in `Γ; γ`. Handing on the
// term itself, not a copy, keeps its place in the code and, for a context, its name.
import type { Compiled } from '../kernel/pattern.ts';
import type { Pattern } from '../kernel/rule.ts';
import type { LinkedRule } from '../kernel/system.ts';
import type { Term } from '../kernel/term.ts';
import type { Goal } from './goal.ts';

/** Which argument to take, from the conclusion inwards. */
type Path = readonly number[];

const paths = new WeakMap<Compiled, Path | undefined>();

/** The part of the goal that an argument of a premise restates, if there is one. */
export function restated(arg: Compiled, rule: LinkedRule, goal: Goal): Term | undefined {
  if (arg.source.kind !== 'compound' && arg.source.kind !== 'map') return undefined;
  if (!paths.has(arg)) {
    const { inputs } = goal.judgement;
    const given = rule.conclusion.map(({ source }, at) =>
      inputs.includes(at) ? source : undefined,
    );
    paths.set(arg, pathTo(JSON.stringify(arg.source), given));
  }
  let [term, terms]: [Term | undefined, readonly Term[]] = [undefined, goal.args];
  for (const index of paths.get(arg) ?? []) {
    term = terms[index];
    terms = term?.kind === 'compound' ? term.args : [];
  }
  return term;
}

function pathTo(wanted: string, patterns: readonly (Pattern | undefined)[]): Path | undefined {
  for (const [index, pattern] of patterns.entries()) {
    if (JSON.stringify(pattern) === wanted) return [index];
    const rest = pattern?.kind === 'compound' ? pathTo(wanted, pattern.args) : undefined;
    if (rest) return [index, ...rest];
  }
  return undefined;
}
