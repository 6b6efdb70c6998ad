import { spanBetween } from '../kernel/span.ts';
import { compound, itemsOf, type Compound, type Sequence, type Term } from '../kernel/term.ts';
import type { Action } from '../parser/actions.ts';

/**
 * Nests a list of links to the right: each gets the next, through `wrap`, as its last part. Nearley
 * completes every prefix of a chain, so the nesting waits until the term is read.
 */
export function nested(label: string, wrap = (inner: Term): Term => inner): Action<Term> {
  return ([links, last], whole) => {
    let args: readonly Term[] | undefined;
    const nest = (): readonly Term[] => {
      const [first, ...others] = itemsOf(links as Sequence) as readonly Compound[];
      const rest = others.reduceRight<Term>(
        (inner, link) =>
          wrap(compound(label, [...link.args, inner], spanBetween(link.span, whole))),
        last as Term,
      );
      return [...(first?.args ?? []), rest];
    };
    return {
      ...compound(label, [], whole),
      get args() {
        return (args ??= nest());
      },
    };
  };
}
