import { createContext, memo, use, type ReactNode } from 'react';
import type { Text } from '../print/text.ts';
import { isMarked, markupOf, NO_COLOURS, type Markup, type MarkupOptions } from './markup.ts';

export const Colours = createContext(NO_COLOURS);

export function Cross(): ReactNode {
  return <span className="cross" />;
}

interface RunsProps extends MarkupOptions {
  readonly text: Text;
  /** Without the colours of the selected rule. */
  readonly plain?: boolean;
}

function drawn(markup: readonly Markup[]): ReactNode {
  const nodes = markup.map((each, index) =>
    typeof each === 'string' ? (
      each
    ) : (
      <span key={index} className={each.className} data-context={each.context}>
        {drawn(each.content)}
      </span>
    ),
  );
  // A text that stands alone costs React no node of its own.
  return nodes.length === 1 ? nodes[0] : nodes;
}

/** Styled text. */
export const Runs = memo(function Runs({ text, plain, ...options }: RunsProps): ReactNode {
  // Only text that can wear a colour is drawn again when the colours change.
  const colours = !plain && isMarked(text) ? use(Colours) : NO_COLOURS;
  return drawn(markupOf(text, colours, options));
});
