// Turns a flat list of statements into the nested sequences that the rules are about.
import { spanBetween } from '../../base/span.ts';
import { compound, itemsOf, type Compound, type Sequence, type Term } from '../../kernel/term.ts';
import { parenthesised, type SemanticAction } from '../../parser/actions.ts';
import { spanOf } from '../../parser/source/spans.ts';

/**
 * A list of steps as `S₁ ; (S₂ ; …)`. Nearley completes every prefix of a list, so this belongs in
 * a production that ends after the list. A step's span includes the parentheses of its statement.
 */
export function grouped(index: number): SemanticAction<Term> {
  return (data) => {
    const steps = itemsOf(data[index] as Sequence) as readonly Compound[];
    const end = spanOf(steps.at(-1));
    return steps
      .flatMap(({ args }) => args)
      .reduceRight((rest, statement, place) =>
        compound('Seq', [statement, rest], spanBetween(spanOf(steps[place]), end)),
      );
  };
}

/** `( S₁ ; S₂ )` */
export const group: SemanticAction<Term> = (data, span) =>
  parenthesised(data.with(1, grouped(1)(data, span)), span);
