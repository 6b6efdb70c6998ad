// How much of a scene the page draws. Its work must not grow with what is unfolded.
import type { TreeLine } from '../../view/tree/lines.ts';

/** Up to this many elements, all of a scene is drawn. */
const MOST_ELEMENTS = 2000;
/** A line's own elements, with those of its bar and its rule's name. */
const ELEMENTS_PER_LINE = 6;
const MOST_LISTED = 600;

/**
 * `whole` draws every line. `listed` draws those near the view, and keeps the others as bare text,
 * for screen readers and the browser's search. `near` leaves the others out.
 */
export type LevelOfDetail = 'whole' | 'listed' | 'near';

export function detailFor(entries: readonly TreeLine[]): LevelOfDetail {
  if (entries.length > MOST_LISTED) return 'near';
  const elements = entries.reduce((sum, { text }) => sum + text.length + ELEMENTS_PER_LINE, 0);
  return elements > MOST_ELEMENTS ? 'listed' : 'whole';
}
