// Where terms stand in the source.
import { spanBetween, type Span } from '../../base/span.ts';
import { itemAt, type Term } from '../../kernel/term.ts';

export function spanOf(term: Term | undefined): Span | undefined {
  if (term?.kind === 'atom' || term?.kind === 'compound') return term.span;
  if (term?.kind !== 'sequence' || term.length === 0) return undefined;
  return spanBetween(spanOf(itemAt(term, 0)), spanOf(itemAt(term, term.length - 1)));
}

/** The same term, standing at another place in the source. */
export function placed(term: Term, span: Span | undefined): Term {
  return term.kind === 'atom' || term.kind === 'compound' ? { ...term, span } : term;
}
