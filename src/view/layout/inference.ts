// Sets one inference: its premises side by side, in rows, or apart, over its bar and conclusion.
import { math, type Text } from '../text.ts';
import { beside, EMPTY, stacked, textBox, type Box } from './box.ts';
import type { Setting } from './setting.ts';
import type { Figure, Mark, TextKind } from './types.ts';

const NO_LINES: readonly Text[] = [];

/** The name of a sub-derivation that is set apart. */
export function nameText(number: number): Text {
  return [math('𝒟'), { text: String(number), style: 'math', sub: true }];
}

export class Typesetter {
  /** The figures whose sub-derivations are drawn apart. */
  readonly apart = new Set<number>();
  readonly boxes: Box[] = [];
  /** For a figure whose premises are in rows, how many stand in each. */
  readonly rows = new Map<number, number[]>();
  /** The figures that have premises in rows, at their own bar or at one drawn above it. */
  private readonly withRows = new Set<number>();
  /** Names are given once all is set, so room is kept for a long one. */
  private readonly longName: Text;

  constructor(
    private readonly figures: readonly Figure[],
    private readonly setting: Setting,
  ) {
    this.longName = nameText(Math.min(8888, figures.length));
    const parents: number[] = [];
    figures.forEach(({ children }, index) => children.forEach((child) => (parents[child] = index)));
    // Backwards through pre-order, so that each figure's premises are set before it is.
    for (let index = figures.length - 1; index >= 0; index--) {
      const figure = figures[index];
      if (figure) this.boxes[index] = this.set(figure, index, parents[index]);
    }
  }

  private text(kind: TextKind, index: number, text: Text | undefined, room: number): Box {
    return text ? textBox(kind, index, text, room, this.setting) : EMPTY;
  }

  private label(index = -1): Box {
    return this.text('label', index, this.figures[index]?.label, this.setting.width * 0.45);
  }

  private set(figure: Figure, index: number, parent: number | undefined): Box {
    const { width, indent, rowGap, widestNote, isRigid, tallestBlock = Infinity } = this.setting;
    const [label, below] = [this.label(index), this.label(parent)];
    // With this much to spare, the line fits under its own bar and over its parent's.
    // Where bars are rigid the two names add up, and a line with premises is set apart instead.
    const isSqueezed = isRigid && figure.children.length === 0;
    const names = isSqueezed ? label.width + below.width : Math.max(label.width, below.width);
    const room = width - indent - names;
    const line = this.line(figure, index, room);
    const notes = (figure.notes ?? []).map((note) =>
      this.text('note', index, note, Math.min(widestNote, width - indent)),
    );
    const headroom = notes.reduce((left, note) => left - note.height, tallestBlock);
    const inference = figure.barred ? this.inference(figure, index, line, label, headroom) : line;
    if (notes.length === 0) return inference;
    const { left, right } = inference;
    return { ...stacked([stacked(notes, 0), inference], rowGap), left, right };
  }

  private line({ text, caption, tag }: Figure, index: number, room: number): Box {
    const before = this.text('caption', index, caption, room);
    const line = this.text('line', index, text, room);
    const after = this.text('tag', index, tag, room);
    const parts = [before, line, after].filter((box) => box !== EMPTY);
    const row = beside(parts, 0);
    return row.width <= room ? row : stacked(parts, 0);
  }

  private inference(figure: Figure, index: number, line: Box, label: Box, headroom: number): Box {
    const { children, badge } = figure;
    const { premiseGap, tallestPremise, tallestRows, longestRow = Infinity } = this.setting;
    const over = (premises: Box): Box | undefined => this.barred(index, premises, line, label);
    if (children.length === 0) return over(this.text('badge', index, badge, Infinity)) ?? line;

    const heightOf = (child: number): number => this.boxes[child]?.height ?? 0;
    const byHeight = children.toSorted((a, b) => heightOf(a) - heightOf(b));
    const movable = byHeight.filter((child) => this.figures[child]?.children.length);
    const leaves = headroom < Infinity ? byHeight.filter((child) => !movable.includes(child)) : [];
    for (;;) {
      const premises = children.map((child) =>
        this.apart.has(child)
          ? this.text('reference', child, this.longName, Infinity)
          : (this.boxes[child] ?? EMPTY),
      );
      const tallest = movable.at(-1);
      const nested = movable.findLast((child) => this.withRows.has(child));
      const inOneRow =
        heightOf(tallest ?? -1) <= tallestPremise &&
        premises.length <= longestRow &&
        over(beside(premises, premiseGap));
      // Rows inside rows would leave the reader unsure which bar a line stands over.
      const rows = inOneRow || nested !== undefined ? undefined : this.fillRows(premises, label);
      const tied = rows && this.bracketed(index, rows);
      const isLow =
        tallest === undefined || (premises.length > 1 && (tied?.height ?? 0) <= tallestRows);
      const box = inOneRow || (tied && isLow && over(tied));
      const moved = box && box.height <= headroom ? undefined : (nested ?? tallest ?? leaves.pop());
      if (moved === undefined) {
        if (rows || nested !== undefined) this.withRows.add(index);
        if (rows)
          this.rows.set(
            index,
            rows.map((row) => row.length),
          );
        return box || line;
      }
      this.apart.add(moved);
      if (movable.includes(moved)) movable.splice(movable.indexOf(moved), 1);
    }
  }

  private fillRows(premises: readonly Box[], label: Box): Box[][] {
    const { width, indent, premiseGap, isRigid, longestRow = Infinity } = this.setting;
    const rows: Box[][] = [];
    for (const premise of premises) {
      const last = rows.at(-1);
      const longer = last && last.length < longestRow && beside([...last, premise], premiseGap);
      const fits =
        longer &&
        indent + Math.max(longer.width, (isRigid ? longer.width : longer.right) + label.width) <=
          width;
      if (fits) last.push(premise);
      else rows.push([premise]);
    }
    return rows;
  }

  private bracketed(index: number, rows: readonly Box[][]): Box {
    const { type, premiseGap, rowGap, indent, leaderGap, isRigid } = this.setting;
    const box = stacked(
      rows.map((row) => beside(row, premiseGap)),
      rowGap,
      indent,
    );
    // A leader runs from the bracket to each row's bottom line, which is where its premises stand.
    const part = { kind: 'bracket', figure: index, lines: NO_LINES } as const;
    const leaders = box.inner.map(({ box: row, x, y }): Mark => {
      const middle = y + row.height - type.line.leading / 2;
      return { ...part, x: 1, y: middle, width: x + row.left - 1 - leaderGap, height: 1 };
    });
    const top = leaders[0]?.y ?? 0;
    return {
      ...box,
      right: isRigid ? box.width : box.right,
      marks: [{ ...part, x: 0, y: top, width: 1, height: box.height - top }, ...leaders],
    };
  }

  /**
   * The bar spans the wider of the conclusion and the premises' conclusions, and is centred on them
   * if the width allows. Returns nothing if no placing fits.
   */
  private barred(index: number, premises: Box, line: Box, label: Box): Box | undefined {
    const { width, type, bar: thickness, isRigid } = this.setting;
    const span = premises.right - premises.left;
    const length = Math.max(span, line.width);
    const extent = (start: number): number =>
      Math.max(premises.width, start + length + label.width) - Math.min(0, start);
    const centred = Math.round(premises.left + (span - length) / 2);
    const starts = isRigid ? [centred] : [centred, premises.left, premises.right - length];
    const start = starts.find((each) => extent(each) <= width);
    if (start === undefined) return undefined;

    const shift = Math.max(0, -start);
    // A name of several lines hangs down from its bar, and leaves room for the next name below.
    const overhang = Math.ceil((Math.min(label.height, type.label.leading) - thickness) / 2);
    const top = Math.max(premises.height, overhang);
    const x = shift + start;
    const left = x + Math.round((length - line.width) / 2);
    const bar: Mark = {
      kind: 'bar',
      figure: index,
      lines: NO_LINES,
      x,
      y: top,
      width: length,
      height: thickness,
    };
    return {
      width: extent(start),
      height: top + thickness + Math.max(line.height, label.height - thickness),
      left,
      right: left + line.width,
      marks: [bar],
      inner: [
        { box: premises, x: shift, y: top - premises.height },
        { box: label, x: x + length, y: top - overhang },
        { box: line, x: left, y: top + thickness },
      ],
    };
  }
}
