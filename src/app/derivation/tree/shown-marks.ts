// How each of a layout's marks is shown. Lines come in pre-order, as the ARIA tree needs them.
import type { Text } from '../../../print/text.ts';
import { BUNDLED, wrap } from '../../../view/layout/measure.ts';
import { TYPE, type Band, type Mark } from '../../../view/layout/types.ts';
import type { TreeLine } from '../../../view/tree/lines.ts';
import { foldAttributes, itemAttributes, partAttributes, type Emphasis } from '../items.ts';
import { isIn } from './marks.ts';
import type { ShownMark } from './painter.ts';

const FOLD = 14;

/** A goal is never much wider than its answer, whose room it borrows. */
function linesOf({ lines, width }: Mark, { goal }: TreeLine): readonly Text[] {
  if (!goal) return lines;
  const { size, padding } = TYPE.line;
  return wrap(goal, lines.length > 1 ? width - 2 * padding : Infinity, size, BUNDLED);
}

/** The notes of one failure share one background, as wide as the widest of them. */
function noteWidthsIn(marks: readonly Mark[]): Map<number, number> {
  const widths = new Map<number, number>();
  for (const { kind, figure, width } of marks) {
    if (kind === 'note') widths.set(figure, Math.max(width, widths.get(figure) ?? 0));
  }
  return widths;
}

function shownLine(mark: Mark, line: TreeLine, emphasis: Emphasis, band: Band): ShownMark {
  const isBare = !isIn(band, mark) && line.key !== emphasis.selected;
  const attributes = itemAttributes(line, emphasis);
  attributes.class = isBare ? 'mark line bare' : 'mark line formula';
  const lines = isBare ? [line.goal ?? line.text] : linesOf(mark, line);
  return { name: line.key, mark, attributes, lines, isBare };
}

/** The button that folds the selected line stands at the left end of its bar. */
function foldButton(bar: Mark, line: TreeLine): ShownMark {
  const mark = {
    ...bar,
    x: bar.x - FOLD,
    y: bar.y + (bar.height - FOLD) / 2,
    width: FOLD,
    height: FOLD,
  };
  const attributes = { ...foldAttributes(line), class: 'mark fold' };
  return { name: `${line.key} fold`, mark, attributes, lines: [], isBare: false };
}

/** Outside `band` there are only lines, as bare text, and the selected one. */
export function shownMarks(
  marks: readonly Mark[],
  entries: readonly TreeLine[],
  emphasis: Emphasis,
  band: Band,
): ShownMark[] {
  const noteWidths = noteWidthsIn(marks);
  const counts = new Map<string, number>();
  return marks
    .filter((mark) => mark.kind === 'line' || isIn(band, mark))
    .sort((a, b) => a.figure - b.figure)
    .flatMap((mark): ShownMark | ShownMark[] => {
      const { kind, figure, lines, width } = mark;
      const line = entries[figure] as TreeLine;
      if (kind === 'line') return shownLine(mark, line, emphasis, band);
      const part = `${line.key} ${kind}`;
      const count = (counts.get(part) ?? 0) + 1;
      counts.set(part, count);
      const shown = {
        name: `${part} ${count}`,
        mark: kind === 'note' ? { ...mark, width: noteWidths.get(figure) ?? width } : mark,
        attributes: partAttributes(kind, line, emphasis),
        lines,
        isBare: false,
      };
      const folds = kind === 'bar' && line.expanded && line.key === emphasis.selected;
      return folds ? [shown, foldButton(mark, line)] : shown;
    });
}
