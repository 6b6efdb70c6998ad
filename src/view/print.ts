// Prints terms in their declared forms, eliding by structure what does not fit a budget.
import type { Derivation } from '../kernel/derivation.ts';
import type { Metavariable, Pattern } from '../kernel/rule.ts';
import { ANY, BUILT_IN, type FormPart } from '../kernel/syntax.ts';
import type { TypeSystem } from '../kernel/system.ts';
import { compound, type Compound, type Term } from '../kernel/term.ts';
import { Expander, isItem, type Item, type Part } from './expand.ts';
import { ContextNames } from './names.ts';
import { ELLIPSIS, merged, type TextRun } from './text.ts';

/** A name this short is cheaper to read than its elision is to puzzle over. */
const SHORT_NAME = 14;
/** What an item of a list needs to show anything of itself, as `acc = …;` does. */
const ITEM_ROOM = 12;
/** Chains such as `a + b + c + …` nest without using up their budget. */
const MAX_DEPTH = 8;
/** How many terms a glance at a phrase takes in, for each character that it may print. */
const TERMS_PER_CHARACTER = 8;

/** Which rule a statement is an instance of, so that its parts are marked with metavariables. */
export interface Marking {
  readonly variables: readonly Metavariable[];
  readonly pattern: Pattern;
}

export class Printer {
  readonly names: ContextNames;
  private readonly unmarked: Expander;

  constructor(readonly system: TypeSystem) {
    this.names = new ContextNames(system);
    this.unmarked = new Expander(system.syntax, this.names);
  }

  /** In about `budget` characters, or in full. */
  term(term: Term, sort: string = ANY, budget = Infinity): TextRun[] {
    const item = { term, sort };
    return withoutDoubleEllipses(
      budget === Infinity ? whole(this.unmarked, item) : fitted(this.unmarked, item, budget, 0),
    );
  }

  /** A node's line. Each argument gets the budget, so the judgement's own shape always shows. */
  statement({ statement, detail }: Derivation, budget: number, marking?: Marking): TextRun[] {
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
    const { forms } = this.system.syntax;
    const expander = marking
      ? new Expander(this.system.syntax, this.names, marking.variables)
      : this.unmarked;
    const item = { term: statement, sort: ANY, pattern: marking?.pattern };
    const parts = expander.fill(
      item,
      statement,
      template ?? forms[statement.label]?.parts ?? [],
      'math',
    );
    return withoutDoubleEllipses(
      parts.flatMap((part) => {
        if (!isItem(part)) return part;
        const { term } = part;
        const form = forms[term.label];
        if (term.kind === 'compound' && form && form.sort === undefined)
          return this.form(term, budget);
        // Types and definitions are what a judgement is there to show, so they give way last.
        const isCode = (form?.style ?? this.system.syntax.sorts[part.sort]?.style) === 'code';
        return fitted(expander, part, isCode ? budget : budget * 2, 0);
      }),
    );
  }
}

function* runsOf(expander: Expander, item: Item, limit: number): Generator<TextRun> {
  const pending: Part[] = [item];
  let opened = 0;
  for (let part = pending.pop(); part; part = pending.pop()) {
    if (!isItem(part)) yield part;
    else if (++opened > limit) yield { ...ELLIPSIS, text: ' '.repeat(limit) };
    else for (const inner of expander.expand(part, limit).reverse()) pending.push(inner);
  }
}

function whole(expander: Expander, item: Item): TextRun[] {
  return [...runsOf(expander, item, Infinity)];
}

/** The length in full, or some number above `limit`. It looks at no more than it must. */
function lengthOf(expander: Expander, item: Item, limit: number): number {
  if (item.within === 'code' && tokensExceed(item.term, limit)) return limit + 1;
  let length = 0;
  for (const { text } of runsOf(expander, item, 2 * Math.max(0, Math.ceil(limit)) + 2)) {
    if ((length += text.length) > limit) break;
  }
  return length;
}

/** Whether the tokens near a phrase's top are too long alone. It is far quicker than printing. */
function tokensExceed(phrase: Term, limit: number): boolean {
  const near = [phrase];
  let length = 0;
  for (const term of near) {
    if (term.kind === 'atom' && (length += term.text.length) > limit) return true;
    if (term.kind === 'compound' && near.length < TERMS_PER_CHARACTER * (limit + 2))
      for (const arg of term.args) near.push(arg);
  }
  return false;
}

function fitted(expander: Expander, item: Item, budget: number, depth: number): TextRun[] {
  const { term } = item;
  const room = term.kind === 'atom' ? Math.max(budget, SHORT_NAME) : budget;
  if (lengthOf(expander, item, room) <= room) return whole(expander, item);
  const mark = expander.expand(item, 1)[0]?.mark;
  const elided = { ...ELLIPSIS, mark };
  if (term.kind === 'atom') {
    const quote: TextRun = { text: '"', style: 'code', mark };
    return term.text.startsWith('"') ? [quote, elided, quote] : [elided];
  }

  const shown = term.kind === 'sequence' ? itemsThatFit(expander, item, budget) : Infinity;
  const parts = expander.expand(item, shown);
  const items = parts.filter(isItem);
  const own = parts.reduce((sum, part) => sum + (isItem(part) ? 1 : part.text.length), 0);
  // A constant or a context's name has nothing in it to leave out.
  if (items.length === 0) return parts.filter((part): part is TextRun => !isItem(part));
  if (depth > MAX_DEPTH) return [elided];
  if (depth > 0 && own > budget) {
    const start = opening(expander, parts, budget);
    // Of `call p`, the opening is all there is.
    if (start.length > 0 && parts.length === 2) return whole(expander, item);
    // Without its own braces, `class A …` would seem to own the next block.
    const last = parts.at(-1);
    if (start.length === 0 || !last || isItem(last) || !last.text.endsWith('}'))
      return [...start, elided];
    return [...start, elided, { ...last, text: ' {' }, elided, { ...last, text: '}' }];
  }

  const printed = shareOut(expander, items, budget - own + items.length, depth);
  const runs = parts.flatMap((part) => (isItem(part) ? (printed.get(part) ?? []) : part));
  if (runs.every((run) => run.style === 'ellipsis' || /^[\s,;]*$/.test(run.text))) return [elided];
  if (term.kind !== 'sequence' || shown >= term.length) return runs;
  const separator = expander.expand(item, 2).find((part): part is TextRun => !isItem(part));
  return [...runs, ...(separator ? [separator] : []), elided];
}

/** A form's first words up to its name, as in `class Point`, if they fit and open no bracket. */
function opening(expander: Expander, parts: readonly Part[], budget: number): TextRun[] {
  const name = parts.findIndex((part) => isItem(part));
  const [first] = parts;
  const item = parts[name];
  if (name !== 1 || !first || isItem(first) || !/^\w+ $/.test(first.text)) return [];
  if (!item || !isItem(item) || item.term.kind !== 'atom') return [];
  const fits = first.text.length + item.term.text.length <= budget + SHORT_NAME / 2;
  return fits ? [first, ...whole(expander, item), { ...first, text: ' ' }] : [];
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

/** The short items are served first, and the long ones share what those leave. */
function shareOut(
  expander: Expander,
  items: readonly Item[],
  budget: number,
  depth: number,
): Map<Item, TextRun[]> {
  const lengths = new Map(items.map((item) => [item, lengthOf(expander, item, budget)]));
  const byLength = items.toSorted(
    (a, b) => Math.min(lengths.get(a) ?? 0, budget + 1) - Math.min(lengths.get(b) ?? 0, budget + 1),
  );
  const printed = new Map<Item, TextRun[]>();
  let left = budget;
  byLength.forEach((item, index) => {
    const length = lengths.get(item) ?? 0;
    const waiting = items.length - index;
    // A condition in full tells more than a glimpse of both it and the body.
    const share =
      length <= Math.min(left - 3 * (waiting - 1), budget * 0.7) ? length : left / waiting;
    const runs = fitted(expander, item, share, depth + 1);
    left -= runs.reduce((sum, { text }) => sum + text.length, 0);
    printed.set(item, runs);
  });
  return printed;
}

/** As many items as fit in full, or else as many as can each show their outline. */
function itemsThatFit(expander: Expander, item: Item, budget: number): number {
  let [count, left] = [0, budget - 2];
  for (const part of expander.expand(item, Math.max(1, budget)).filter(isItem)) {
    if ((left -= lengthOf(expander, part, left) + 1) < 0) break;
    count++;
  }
  return count > 0 ? count : Math.max(1, Math.min(2, Math.floor(budget / (2 * ITEM_ROOM))));
}
