import { itemAt, itemsOf, type Term } from '../../kernel/term.ts';
import type { Printer } from '../../print/printer.ts';

/**
 * Numbers each context in a term, after those that it is made from. Were that left to printing, a
 * name in an answer would depend on what happened to be on show, and a link might not replay.
 */
export function nameContexts({ names, system }: Printer, term: Term): void {
  const pending = [{ term, isLeaving: false }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (next.isLeaving) names.nameOf(next.term);
    if (next.isLeaving || names.knownName(next.term) !== undefined) continue;
    const shown = names.originOf(next.term) ?? next.term;
    if (shown.kind === 'sequence' && system.syntax.forms[itemAt(shown, 0).label]?.style === 'code')
      continue;
    if (system.syntax.forms[shown.label]?.style === 'code') continue;
    const parts =
      shown.kind === 'compound' ? shown.args : shown.kind === 'sequence' ? itemsOf(shown) : [];
    pending.push({ term: next.term, isLeaving: true });
    for (const part of parts.toReversed()) pending.push({ term: part, isLeaving: false });
  }
}
