// Fits a term to a budget of characters, eliding by structure.
import { isItem, type Expander, type Item, type PrintPart } from './expand.ts';
import type { Lengths } from './lengths.ts';
import { ELLIPSIS, type TextRun } from './text.ts';

/** A name this short is cheaper to read than its elision is to puzzle over. */
const SHORT_NAME = 14;
/** What an item of a list needs to show anything of itself, as `acc = …;` does. */
const ITEM_ROOM = 12;
/** Chains such as `a + b + c + …` nest without using up their budget. */
const MAX_DEPTH = 8;
/** Edited rules can make a term of exponentially many shared parts, so even “in full” has an end. */
const MOST_RUNS = 100_000;

export class Fitter {
  constructor(
    readonly expander: Expander,
    private readonly lengths: Lengths,
  ) {}

  /** In about `budget` characters. */
  fitted(item: Item, budget: number, depth = 0): TextRun[] {
    const { term } = item;
    if (budget === Infinity) return this.whole(item);
    const room = term.kind === 'atom' ? Math.max(budget, SHORT_NAME) : budget;
    if (this.lengths.of(item, room) <= room) return this.whole(item);
    const mark = this.expander.markOf(item);
    const elided: TextRun = { text: ELLIPSIS.text, style: ELLIPSIS.style, mark };
    if (term.kind === 'atom') {
      const quote: TextRun = { text: '"', style: 'code', mark };
      return term.text.startsWith('"') ? [quote, elided, quote] : [elided];
    }

    const shown = term.kind === 'sequence' ? this.itemsThatFit(item, budget) : Infinity;
    const parts = this.expander.expand(item, shown);
    const items = parts.filter(isItem);
    const own = parts.reduce((sum, part) => sum + (isItem(part) ? 1 : part.text.length), 0);
    // A constant or a context's name has nothing in it to leave out.
    if (items.length === 0) return parts.filter((part): part is TextRun => !isItem(part));
    if (depth > MAX_DEPTH) return [elided];
    if (depth > 0 && own > budget) {
      const start = this.opening(parts, budget);
      // Of `call p`, the opening is all there is.
      if (start.length > 0 && parts.length === 2) return this.whole(item);
      // Without its own braces, `class A …` would seem to own the next block.
      const last = parts.at(-1);
      if (start.length === 0 || !last || isItem(last) || !last.text.endsWith('}'))
        return [...start, elided];
      return [...start, elided, { ...last, text: ' {' }, elided, { ...last, text: '}' }];
    }

    const printed = this.shareOut(items, budget - own + items.length, depth);
    const runs: TextRun[] = [];
    for (const part of parts) runs.push(...(isItem(part) ? (printed.get(part) ?? []) : [part]));
    if (runs.every((run) => run.style === 'ellipsis' || /^[\s,;]*$/.test(run.text)))
      return [elided];
    if (term.kind !== 'sequence' || shown >= term.length) return runs;
    const separator = this.expander.expand(item, 2).find((part): part is TextRun => !isItem(part));
    return [...runs, ...(separator ? [separator] : []), elided];
  }

  /** A form's first words up to its name, as in `class Point`, if they fit and open no bracket. */
  private opening(parts: readonly PrintPart[], budget: number): TextRun[] {
    const name = parts.findIndex((part) => isItem(part));
    const [first] = parts;
    const item = parts[name];
    if (name !== 1 || !first || isItem(first) || !/^\w+ $/.test(first.text)) return [];
    if (!item || !isItem(item) || item.term.kind !== 'atom') return [];
    const fits = first.text.length + item.term.text.length <= budget + SHORT_NAME / 2;
    return fits ? [first, ...this.whole(item), { ...first, text: ' ' }] : [];
  }

  /** The short items are served first, and the long ones share what those leave. */
  private shareOut(items: readonly Item[], budget: number, depth: number): Map<Item, TextRun[]> {
    const byLength = items
      .map((item) => ({ item, length: this.lengths.of(item, budget) }))
      .sort((a, b) => Math.min(a.length, budget + 1) - Math.min(b.length, budget + 1));
    const printed = new Map<Item, TextRun[]>();
    let left = budget;
    byLength.forEach(({ item, length }, index) => {
      const waiting = items.length - index;
      // A condition in full tells more than a glimpse of both it and the body.
      const share =
        length <= Math.min(left - 3 * (waiting - 1), budget * 0.7) ? length : left / waiting;
      const runs = this.fitted(item, share, depth + 1);
      left -= runs.reduce((sum, { text }) => sum + text.length, 0);
      printed.set(item, runs);
    });
    return printed;
  }

  /** As many items as fit in full, or else as many as can each show their outline. */
  private itemsThatFit(item: Item, budget: number): number {
    let [count, left] = [0, budget - 2];
    for (const part of this.expander.expand(item, Math.max(1, budget)).filter(isItem)) {
      if ((left -= this.lengths.of(part, left) + 1) < 0) break;
      count++;
    }
    return count > 0 ? count : Math.max(1, Math.min(2, Math.floor(budget / (2 * ITEM_ROOM))));
  }

  private whole(item: Item): TextRun[] {
    const runs: TextRun[] = [];
    const pending: PrintPart[] = [item];
    for (let part = pending.pop(); part; part = pending.pop()) {
      if (runs.length === MOST_RUNS) return [...runs, ELLIPSIS];
      if (!isItem(part)) {
        runs.push(part);
        continue;
      }
      const inner = this.expander.expand(part);
      for (let index = inner.length - 1; index >= 0; index--)
        pending.push(inner[index] as PrintPart);
    }
    return runs;
  }
}
