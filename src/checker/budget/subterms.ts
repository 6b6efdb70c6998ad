import { itemsOf, type Term } from '../../kernel/term.ts';

/** The terms and all that stand in them, in no particular order. A context is not opened. */
export function* subterms(terms: readonly Term[]): Generator<Term, undefined> {
  const pending = [...terms];
  for (let term = pending.pop(); term; term = pending.pop()) {
    yield term;
    if (term.kind === 'compound') pending.push(...term.args);
    if (term.kind === 'sequence') for (const item of itemsOf(term)) pending.push(item);
  }
}
