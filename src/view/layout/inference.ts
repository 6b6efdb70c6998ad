// Sets one inference: its premises side by side, in rows, or apart, over its bar and conclusion.
import type { Metrics } from '../measure.ts';
import { math, type Text } from '../text.ts';
import { beside, EMPTY, stacked, textBox, type Box } from './box.ts';
import { TYPE, type Figure, type Mark, type TextKind } from './types.ts';

const PREMISE_GAP = 22;
const ROW_GAP = 12;
/** Room for the bracket at the left of premises in rows. */
const INDENT = 12;
/** The bar, and the air around it. */
const BAR = 3;
/** Past these heights, the eye loses the bar that a premise belongs to. */
const TALLEST_ROWS = 310;
const TALLEST_PREMISE = 520;
const WIDEST_NOTE = 560;

/** The name of a sub-derivation that is set apart. */
export function nameText(number: number): Text {
  return [math('𝒟'), { text: String(number), style: 'math', sub: true }];
}

export class Typesetter {
  /** The figures whose sub-derivations are drawn apart. */
  readonly apart = new Set<number>();
  readonly boxes: Box[] = [];
  /** The figures that have premises in rows, at their own bar or at one drawn above it. */
  private readonly withRows = new Set<number>();

  constructor(
    private readonly figures: readonly Figure[],
    private readonly width: number,
    private readonly metrics: Metrics,
  ) {
    const parents: number[] = [];
    figures.forEach(({ children }, index) => children.forEach((child) => (parents[child] = index)));
    // Backwards through pre-order, so that each figure's premises are set before it is.
    for (let index = figures.length - 1; index >= 0; index--) {
      const figure = figures[index];
      if (figure) this.boxes[index] = this.set(figure, index, parents[index]);
    }
  }

  private text(kind: TextKind, index: number, text: Text | undefined, room: number): Box {
    return text ? textBox(kind, index, text, room, this.metrics) : EMPTY;
  }

  private label(index = -1): Box {
    return this.text('label', index, this.figures[index]?.label, this.width * 0.45);
  }

  private set(figure: Figure, index: number, parent: number | undefined): Box {
    const label = this.label(index);
    // With this much to spare, the line fits under its own bar and over its parent's.
    const room = this.width - INDENT - Math.max(label.width, this.label(parent).width);
    const line = this.line(figure, index, room);
    const inference = figure.barred ? this.inference(figure, index, line, label) : line;
    const notes = (figure.notes ?? []).map((note) =>
      this.text('note', index, note, Math.min(WIDEST_NOTE, this.width - INDENT)),
    );
    if (notes.length === 0) return inference;
    const { left, right } = inference;
    return { ...stacked([stacked(notes, 0), inference], ROW_GAP), left, right };
  }

  private line({ text, caption, tag }: Figure, index: number, room: number): Box {
    const before = this.text('caption', index, caption, room);
    const line = this.text('line', index, text, room);
    const after = this.text('tag', index, tag, room);
    const parts = [before, line, after].filter((box) => box !== EMPTY);
    const row = beside(parts, 0);
    return row.width <= room ? row : stacked(parts, 0);
  }

  private inference({ children, badge }: Figure, index: number, line: Box, label: Box): Box {
    const over = (premises: Box): Box | undefined => this.barred(index, premises, line, label);
    if (children.length === 0) return over(this.text('badge', index, badge, Infinity)) ?? line;

    const heightOf = (child: number): number => this.boxes[child]?.height ?? 0;
    const movable = children
      .filter((child) => this.figures[child]?.children.length)
      .sort((a, b) => heightOf(a) - heightOf(b));
    for (;;) {
      const premises = children.map((child) =>
        // Names are given once all is set, so this keeps room for a long one.
        this.apart.has(child)
          ? this.text('reference', child, nameText(Math.min(8888, this.figures.length)), Infinity)
          : (this.boxes[child] ?? EMPTY),
      );
      const tallest = movable.at(-1);
      const nested = movable.findLast((child) => this.withRows.has(child));
      const inOneRow =
        heightOf(tallest ?? -1) <= TALLEST_PREMISE && over(beside(premises, PREMISE_GAP));
      // Rows inside rows would leave the reader unsure which bar a line stands over.
      const rows = inOneRow || nested !== undefined ? undefined : this.rows(index, premises, label);
      const isLow =
        tallest === undefined || (premises.length > 1 && (rows?.height ?? 0) <= TALLEST_ROWS);
      const box = inOneRow || (rows && isLow && over(rows));
      const moved = nested ?? tallest;
      if (box || moved === undefined) {
        if (rows || nested !== undefined) this.withRows.add(index);
        return box || line;
      }
      this.apart.add(moved);
      movable.splice(movable.indexOf(moved), 1);
    }
  }

  private rows(index: number, premises: readonly Box[], label: Box): Box {
    const rows: Box[][] = [];
    for (const premise of premises) {
      const last = rows.at(-1);
      const longer = last && beside([...last, premise], PREMISE_GAP);
      const fits =
        longer && INDENT + Math.max(longer.width, longer.right + label.width) <= this.width;
      if (fits) last.push(premise);
      else rows.push([premise]);
    }
    const box = stacked(
      rows.map((row) => beside(row, PREMISE_GAP)),
      ROW_GAP,
      INDENT,
    );
    // A leader runs from the bracket to each row's bottom line, which is where its premises stand.
    const part = { kind: 'bracket', figure: index, lines: [] } as const;
    const leaders = box.inner.map(({ box: row, x, y }): Mark => {
      const middle = y + row.height - TYPE.line.leading / 2;
      return { ...part, x: 1, y: middle, width: x + row.left - 3, height: 1 };
    });
    const top = leaders[0]?.y ?? 0;
    return {
      ...box,
      marks: [{ ...part, x: 0, y: top, width: 1, height: box.height - top }, ...leaders],
    };
  }

  /**
   * The bar spans the wider of the conclusion and the premises' conclusions, and is centred on them
   * if the width allows. Returns nothing if no placing fits.
   */
  private barred(index: number, premises: Box, line: Box, label: Box): Box | undefined {
    const span = premises.right - premises.left;
    const length = Math.max(span, line.width);
    const extent = (start: number): number =>
      Math.max(premises.width, start + length + label.width) - Math.min(0, start);
    const starts = [
      Math.round(premises.left + (span - length) / 2),
      premises.left,
      premises.right - length,
    ];
    const start = starts.find((each) => extent(each) <= this.width);
    if (start === undefined) return undefined;

    const shift = Math.max(0, -start);
    const overhang = Math.ceil((label.height - BAR) / 2);
    const top = Math.max(premises.height, overhang);
    const x = shift + start;
    const left = x + Math.round((length - line.width) / 2);
    const bar: Mark = {
      kind: 'bar',
      figure: index,
      lines: [],
      x,
      y: top,
      width: length,
      height: BAR,
    };
    return {
      width: extent(start),
      height: top + BAR + Math.max(line.height, overhang),
      left,
      right: left + line.width,
      marks: [bar],
      inner: [
        { box: premises, x: shift, y: top - premises.height },
        { box: label, x: x + length, y: top - overhang },
        { box: line, x: left, y: top + BAR },
      ],
    };
  }
}
