import { spanBetween, type Span } from '../base/span.ts';
import { compound, itemsOf, type Compound, type Sequence, type Term } from '../kernel/term.ts';
import type { SemanticAction } from '../parser/actions.ts';

/**
 * Nests a list of links to the right: each gets the next, through `wrap`, as its last part. Nearley
 * may complete every prefix of a chain, so the nesting of several waits until the term is read.
 */
export function nested(label: string, wrap = (inner: Term): Term => inner): SemanticAction<Term> {
  const argsOf = (links: Sequence, last: Term, whole: Span): Term[] => {
    const [first, ...others] = itemsOf(links) as readonly Compound[];
    const rest = others.reduceRight(
      (inner, link) =>
        wrap(compound(label, link.args.concat(inner), spanBetween(link.span, whole))),
      last,
    );
    return (first?.args ?? []).concat(rest);
  };
  return (data, whole) => {
    const [links, last] = data as [Sequence, Term];
    if (links.length === 1) return compound(label, argsOf(links, last, whole), whole);
    let args: readonly Term[] | undefined;
    return {
      ...compound(label, [], whole),
      get args() {
        return (args ??= argsOf(links, last, whole));
      },
    };
  };
}
