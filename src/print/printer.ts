// Prints terms and judgements in their declared forms, within a budget of characters.
import { Recent } from '../base/recent-cache.ts';
import type { Derivation } from '../checker/derivation.ts';
import type { TypeSystem } from '../definition/type-system.ts';
import type { Metavariable, Pattern } from '../kernel/rule.ts';
import { compound, type Compound, type Term } from '../kernel/term.ts';
import { ANY, BUILT_IN, type FormPart } from '../notation/syntax.ts';
import { briefTemplate } from './brief-template.ts';
import { ContextNames } from './context-names.ts';
import { Expander, isItem, type Item } from './expand.ts';
import { Fitter } from './fit.ts';
import { Lengths } from './lengths.ts';
import { math, merged, type Text, type TextRun } from './text.ts';

/** How many printed terms are remembered. Neighbouring lines share most of theirs. */
const RECENT = 1_000;

/** Which rule a statement is an instance of, so that its parts are marked with metavariables. */
export interface Marking {
  readonly variables: readonly Metavariable[];
  readonly pattern: Pattern;
}

export class Printer {
  readonly names: ContextNames;
  private readonly lengths: Lengths;
  private readonly unmarked: Fitter;
  private readonly recent = new Recent<Term, { item: Item; budget: number; text: Text }>(RECENT);

  constructor(readonly system: TypeSystem) {
    this.names = new ContextNames(system);
    const expander = new Expander(system.syntax, this.names);
    this.lengths = new Lengths(expander);
    this.unmarked = new Fitter(expander, this.lengths);
  }

  /** In about `budget` characters, or in full. */
  term(term: Term, sort: string = ANY, budget = Infinity): TextRun[] {
    return withoutDoubleEllipses(this.recalled({ term, sort }, budget));
  }

  /**
   * A node's line. Each argument gets the budget, so the judgement's own shape always shows.
   * `omitted` are the inputs that a brief line leaves out.
   */
  statement(
    { statement, detail }: Pick<Derivation, 'statement' | 'detail'>,
    budget: number,
    marking?: Marking,
    omitted: readonly string[] = [],
  ): TextRun[] {
    if (omitted.length > 0) return this.brief(statement, budget, marking, omitted);
    if (!detail?.denied) return this.form(statement, budget, marking);
    const denial = detail.binding ? undefined : this.system.syntax.forms[statement.label]?.denial;
    if (denial) return this.form(statement, budget, marking, denial);
    return this.form(compound(BUILT_IN.denied.label, [statement]), budget);
  }

  form(
    statement: Compound,
    budget: number,
    marking?: Marking,
    template?: readonly FormPart[],
  ): TextRun[] {
    const { syntax } = this.system;
    const marked =
      marking && new Fitter(new Expander(syntax, this.names, marking.variables), this.lengths);
    const item = { term: statement, sort: ANY, pattern: marking?.pattern };
    const parts = template ?? syntax.forms[statement.label]?.parts ?? [];
    const runs: TextRun[] = [];
    for (const part of (marked ?? this.unmarked).expander.fill(item, statement, parts, 'math'))
      for (const run of isItem(part) ? this.argument(part, budget, marked) : [part]) runs.push(run);
    return withoutDoubleEllipses(runs);
  }

  private brief(
    statement: Compound,
    budget: number,
    marking: Marking | undefined,
    omitted: readonly string[],
  ): TextRun[] {
    const { label, args } = statement;
    if (label !== BUILT_IN.either.label)
      return this.form(
        statement,
        budget,
        marking,
        briefTemplate(this.system.syntax, label, omitted),
      );
    return BUILT_IN.either.parts.flatMap((part) => {
      if (typeof part === 'string') return math(part);
      const side = args[part];
      return side?.kind === 'compound' ? this.brief(side, budget, undefined, omitted) : [];
    });
  }

  private argument(item: Item, budget: number, marked: Fitter | undefined): Text {
    const { forms, sorts } = this.system.syntax;
    const { term } = item;
    const form = forms[term.label];
    if (term.kind === 'compound' && form && form.sort === undefined) return this.form(term, budget);
    // Types and definitions are what a judgement is there to show, so they give way last.
    const room = (form?.style ?? sorts[item.sort]?.style) === 'code' ? budget : budget * 2;
    return marked ? marked.fitted(item, room) : this.recalled(item, room);
  }

  private recalled(item: Item, budget: number): Text {
    const known = this.recent.get(item.term);
    if (
      known?.budget === budget &&
      known.item.sort === item.sort &&
      known.item.within === item.within
    )
      return known.text;
    const text = merged(this.unmarked.fitted(item, budget));
    this.recent.set(item.term, { item, budget, text });
    return text;
  }
}

/** Two elisions with only a space between them read as one. */
function withoutDoubleEllipses(runs: readonly TextRun[]): TextRun[] {
  const result: TextRun[] = [];
  for (const run of merged(runs)) {
    const isSecond =
      run.style === 'ellipsis' &&
      result.at(-1)?.text === ' ' &&
      result.at(-2)?.style === 'ellipsis';
    if (isSecond) result.pop();
    else result.push(run);
  }
  return result;
}
