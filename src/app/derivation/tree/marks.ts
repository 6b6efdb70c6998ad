// Which of a layout's marks to draw.
import { lineOf, marksNear } from '../../../view/layout/layout.ts';
import { TYPE, type Band, type Mark } from '../../../view/layout/types.ts';
import type { Scene } from '../../../view/scene.ts';
import type { TreeLine } from '../../../view/tree/lines.ts';
import { detailFor } from '../detail.ts';

/** Scrolling draws this much at a time, and at least this much ahead. */
const STRIDE = 160;
/** A new scene is drawn just this far past the view, until the reader scrolls. */
const FRINGE = 40;

/** What to draw of a layout of this height, when `view` is in view. */
export function bandAround(view: Band, height: number, isScrolling: boolean): Band {
  const [top, bottom] = isScrolling
    ? [(Math.floor(view.top / STRIDE) - 1) * STRIDE, (Math.ceil(view.bottom / STRIDE) + 1) * STRIDE]
    : [view.top - FRINGE, view.bottom + FRINGE];
  return { top: Math.max(0, top), bottom: Math.min(height, bottom) };
}

export function isSameBand(band: Band, other: Band): boolean {
  return band.top === other.top && band.bottom === other.bottom;
}

export function isIn({ top, bottom }: Band, { y, height }: Mark): boolean {
  return y < bottom && y + height > top;
}

/** While stepping, each part of a line appears when the checker gets to it. */
export function isDue({ kind }: Mark, { stage, noted }: TreeLine): boolean {
  if (kind === 'tag') return stage === 'done';
  if (kind === 'note') return noted === true && stage !== 'unseen';
  const needsRule = kind === 'bar' || kind === 'label' || kind === 'bracket' || kind === 'badge';
  return stage !== 'unseen' && !(needsRule && stage === 'goal');
}

/** A bracket's leader waits for the row that it leads to. */
export function dueMarks(marks: readonly Mark[], { entries, stepping }: Scene): readonly Mark[] {
  if (!stepping) return marks;
  const due = marks.filter((mark) => {
    const line = entries[mark.figure];
    return line && isDue(mark, line);
  });
  const rows = new Set(
    due.map(({ kind, y, height }) => kind !== 'bracket' && y + height - TYPE.line.leading / 2),
  );
  return due.filter(
    ({ kind, figure, y, height }) =>
      kind !== 'bracket' || height > 1 || entries[figure]?.stage === 'done' || rows.has(y),
  );
}

/** The selected line is there wherever it is, to keep the keyboard's focus. */
export function marksToDraw(scene: Scene, band: Band): readonly Mark[] {
  const { entries, layout } = scene;
  if (detailFor(entries) !== 'near') return dueMarks(marksNear(layout), scene);
  const index = entries.findIndex(({ key }) => key === scene.selected);
  const selected = lineOf(layout, index);
  const near = dueMarks(marksNear(layout, band), scene).filter((mark) => isIn(band, mark));
  return selected && !isIn(band, selected) ? [...near, selected] : near;
}
