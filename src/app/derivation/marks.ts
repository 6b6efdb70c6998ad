// Which of a layout's marks to draw.
import type { Entry } from '../../view/entries.ts';
import { TYPE, type Mark } from '../../view/layout/types.ts';
import type { Scene } from '../../view/scene.ts';

/** A part of the layout's height. */
export interface Band {
  readonly top: number;
  readonly bottom: number;
}

export const EVERYWHERE: Band = { top: -Infinity, bottom: Infinity };

/** Scrolling draws this much at a time, and at least this much ahead. */
const STRIDE = 160;

/** What to draw when `view` is in view. */
export function bandAround(view: Band): Band {
  return {
    top: (Math.floor(view.top / STRIDE) - 1) * STRIDE,
    bottom: (Math.ceil(view.bottom / STRIDE) + 1) * STRIDE,
  };
}

export function isIn({ top, bottom }: Band, { y, height }: Mark): boolean {
  return y < bottom && y + height > top;
}

/** While stepping, each part of a line appears when the checker gets to it. */
export function isDue({ kind }: Mark, { stage, noted }: Entry): boolean {
  if (kind === 'tag') return stage === 'done';
  if (kind === 'note') return noted === true && stage !== 'unseen';
  const needsRule = kind === 'bar' || kind === 'label' || kind === 'bracket' || kind === 'badge';
  return stage !== 'unseen' && !(needsRule && stage === 'goal');
}

/** A bracket's leader waits for the row that it leads to. */
export function dueMarks({ layout, entries, stepping }: Scene): readonly Mark[] {
  if (!stepping) return layout.marks;
  const due = layout.marks.filter((mark) => {
    const entry = entries[mark.figure];
    return entry && isDue(mark, entry);
  });
  const rows = new Set(
    due.map(({ kind, y, height }) => kind !== 'bracket' && y + height - TYPE.line.leading / 2),
  );
  return due.filter(
    ({ kind, figure, y, height }) =>
      kind !== 'bracket' || height > 1 || entries[figure]?.stage === 'done' || rows.has(y),
  );
}
