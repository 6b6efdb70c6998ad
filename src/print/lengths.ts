// How long terms are when printed in full, looking at no more of them than a question needs.
import type { Term } from '../kernel/term.ts';
import { isItem, type Expander, type Item } from './expand.ts';

/** Code is measured this far past what was asked, since its parts will be asked about next. */
const OVERSHOOT = 4;
/** No line is this long. It bounds the recursion. */
const LONGEST = 1_000;

export class Lengths {
  /** For phrases of code: the length, or negated, a length that it has at least. */
  private readonly known = new Map<Term, number>();

  constructor(private readonly expander: Expander) {}

  /** The length in full, or some number above `limit`. */
  of(item: Item, limit: number): number {
    const room = Math.min(limit, LONGEST);
    if (item.within !== 'code') return this.measured(item, room, 0);
    return this.recalled(item, room) ?? this.measured(item, Math.min(room * OVERSHOOT, LONGEST), 0);
  }

  private recalled({ term, within }: Item, limit: number): number | undefined {
    const known = within === 'code' ? this.known.get(term) : undefined;
    return known !== undefined && (known >= 0 || -known > limit) ? Math.abs(known) : undefined;
  }

  private measured(item: Item, limit: number, depth: number): number {
    // Only forms with no text of their own can nest without using up the limit.
    if (depth > LONGEST) return Infinity;
    const parts = this.expander.expand(item, Math.max(0, limit) + 2);
    let length = 0;
    for (const part of parts) if (!isItem(part)) length += part.text.length;
    for (const part of parts) {
      if (length > limit) break;
      if (!isItem(part)) continue;
      const left = limit - length;
      length += this.recalled(part, left) ?? this.measured(part, left, depth + 1);
    }
    if (item.within === 'code' && item.term.kind === 'compound')
      this.known.set(item.term, length > limit ? -length : length);
    return length;
  }
}
