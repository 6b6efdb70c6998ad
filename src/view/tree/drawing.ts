// The lines of a view, laid out for a pane.
import type { Text } from '../../print/text.ts';
import { layOut } from '../layout/layout.ts';
import { BUNDLED, widthOf } from '../layout/measure.ts';
import { TYPE, type BlockColumn } from '../layout/types.ts';
import type { IndexedDerivation } from './indexed.ts';
import { entriesOf, type EntryOptions, type TreeLine, type Written } from './lines.ts';
import type { TreeShape } from './shape.ts';
import type { ViewState } from './state.ts';

/** The room for the derivation, in pixels at reading size. */
export interface Viewport {
  readonly width: number;
  readonly height: number;
  /** The page shows a failure's message outside the pane, which has no room for it. */
  readonly hidesNotes?: boolean;
}

export interface Drawing {
  readonly entries: readonly TreeLine[];
  readonly layout: BlockColumn;
}

/** What a line must leave for a rule's name of the usual length. */
const LABEL_ROOM = 120;

/** Code takes about a third of the pane, so that two or three premises can stand side by side. */
function budgetFor(width: number): number {
  return Math.round(Math.min(44, Math.max(22, width / 27)));
}

export function entryOptionsFor(width: number): EntryOptions {
  const fits = (text: Text): boolean =>
    widthOf(text, TYPE.line.size, BUNDLED) <= width - LABEL_ROOM;
  return { budget: budgetFor(width), fits };
}

/** A fold or a step changes few lines, and fitting a view tries many. Each is written once. */
const writtenFor = new WeakMap<TreeShape, { medium: string; lines: Map<string, Written> }>();

function written(shape: TreeShape, { width, hidesNotes }: Viewport): Map<string, Written> {
  const medium = `${width} ${hidesNotes}`;
  let known = writtenFor.get(shape);
  if (known?.medium !== medium) writtenFor.set(shape, (known = { medium, lines: new Map() }));
  return known.lines;
}

export function drawn(
  indexed: IndexedDerivation,
  state: ViewState,
  viewport: Viewport,
  step?: number,
): Drawing {
  const { width, hidesNotes } = viewport;
  const entries = entriesOf(indexed, state, {
    ...entryOptionsFor(width),
    step,
    hidesNotes,
    written: written(indexed.shape(state), viewport),
  });
  return { entries, layout: layOut(entries, width, BUNDLED) };
}
