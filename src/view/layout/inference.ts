// Sets one inference: its premises side by side, in rows, or apart, over its bar and conclusion.
import { math, subscript, type Text } from '../../print/text.ts';
import { beside, EMPTY, premiseBox, stacked, textBox, type Box } from './box.ts';
import { raised, tucked } from './compact.ts';
import type { Setting } from './setting.ts';
import type { Figure, Mark, TextKind } from './types.ts';

const NO_LINES: readonly Text[] = [];

/** The name of a sub-derivation that is set apart. */
export function nameText(number: number): Text {
  return [math('𝒟'), subscript(String(number), 'math')];
}

/** A figure with all that stands above it. In its box, figures count from its own. */
export interface InferenceBox {
  readonly box: Box;
  readonly premises: readonly InferenceBox[];
  /** The positions of the premises whose sub-derivations are drawn apart. */
  readonly apart: readonly number[];
  /** If its premises are in rows, how many stand in each. */
  readonly rows: readonly number[] | undefined;
  /** It has premises in rows, at its own bar or at one drawn above it. */
  readonly hasRows: boolean;
  /** Captions tell of an order, which raising one of the premises would upset. */
  readonly isCaptioned: boolean;
}

/** What a figure's box depends on, besides the figure itself. */
export interface InferenceSurroundings {
  readonly premises: readonly InferenceBox[];
  /** The name of the rule below. */
  readonly below: Text | undefined;
  /** Names are given once all is set, so room is kept for the longest. */
  readonly longName: Text;
}

type Arranged = Omit<InferenceBox, 'premises' | 'isCaptioned'>;

function alone(box: Box): Arranged {
  return { box, apart: [], rows: undefined, hasRows: false };
}

export class Typesetter {
  constructor(private readonly setting: Setting) {}

  set(figure: Figure, around: InferenceSurroundings): InferenceBox {
    const { width, indent, rowGap, widestNote, isRigid, tallestBlock = Infinity } = this.setting;
    const [label, below] = [this.label(figure.label), this.label(around.below)];
    // With this much to spare, the line fits under its own bar and over its parent's.
    // Where bars are rigid the two names add up, and a line with premises is set apart instead.
    const isSqueezed = isRigid && figure.children.length === 0;
    const names = isSqueezed ? label.width + below.width : Math.max(label.width, below.width);
    const line = this.line(figure, width - indent - names);
    const notes = (figure.notes ?? []).map((note) =>
      this.text('note', note, Math.min(widestNote, width - indent)),
    );
    const headroom = notes.reduce((left, note) => left - note.height, tallestBlock);
    const { box, apart, rows, hasRows } = figure.barred
      ? this.arranged(figure, around, line, label, headroom)
      : alone(line);
    const noted =
      notes.length === 0
        ? box
        : { ...stacked([stacked(notes, 0), box], rowGap), left: box.left, right: box.right };
    return {
      box: noted,
      premises: around.premises,
      apart,
      rows,
      hasRows,
      isCaptioned: figure.caption !== undefined,
    };
  }

  private text(kind: TextKind, text: Text | undefined, room: number): Box {
    return text ? textBox(kind, 0, text, room, this.setting) : EMPTY;
  }

  private label(text: Text | undefined): Box {
    return this.text('label', text, this.setting.width * 0.45);
  }

  private line({ text, caption, tag }: Figure, room: number): Box {
    const line = this.text('line', text, room);
    if (!caption && !tag) return line;
    const before = this.text('caption', caption, room);
    const after = this.text('tag', tag, room);
    const parts = [before, line, after].filter((box) => box !== EMPTY);
    const row = beside(parts, 0);
    return row.width <= room ? row : stacked(parts, 0);
  }

  private arranged(
    { children, badge }: Figure,
    { premises, longName }: InferenceSurroundings,
    line: Box,
    label: Box,
    headroom: number,
  ): Arranged {
    const { tallestPremise, tallestRows, longestRow = Infinity } = this.setting;
    const over = (above: Box): Box | undefined => this.barred(above, line, label);
    if (premises.length === 0) return alone(over(this.text('badge', badge, Infinity)) ?? line);

    const heightOf = (position: number): number => premises[position]?.box.height ?? 0;
    const byHeight = [...premises.keys()].sort((a, b) => heightOf(a) - heightOf(b));
    const movable = byHeight.filter((position) => premises[position]?.premises.length);
    const leaves = headroom < Infinity ? byHeight.filter((each) => !movable.includes(each)) : [];
    const mayRaise = !premises.some(({ isCaptioned }) => isCaptioned);
    const apart: number[] = [];
    const boxes = premises.map(({ box }, position) => premiseBox(box, children[position] ?? 0));
    for (;;) {
      const tallest = movable.at(-1);
      const nested = movable.findLast((position) => premises[position]?.hasRows);
      const inOneRow =
        (tallest === undefined || heightOf(tallest) <= tallestPremise) &&
        boxes.length <= longestRow &&
        this.inOneRow(boxes, mayRaise ? children : [], over);
      // Rows inside rows would leave the reader unsure which bar a line stands over.
      const rows = inOneRow || nested !== undefined ? undefined : this.fillRows(boxes, label);
      const tied = rows && this.bracketed(rows);
      const isLow =
        tallest === undefined || (boxes.length > 1 && (tied?.height ?? 0) <= tallestRows);
      const box = inOneRow || (tied && isLow && over(tied));
      const moved = box && box.height <= headroom ? undefined : (nested ?? tallest ?? leaves.pop());
      if (moved === undefined) {
        const hasRows = rows !== undefined || nested !== undefined;
        return { box: box || line, apart, rows: rows?.map((row) => row.length), hasRows };
      }
      apart.push(moved);
      boxes[moved] = premiseBox(this.text('reference', longName, Infinity), children[moved] ?? 0);
      if (movable.includes(moved)) movable.splice(movable.indexOf(moved), 1);
    }
  }

  /** `figures` are those of the premises, if one of them may be raised. */
  private inOneRow(
    premises: readonly Box[],
    figures: readonly number[],
    over: (above: Box) => Box | undefined,
  ): Box | undefined {
    const { premiseGap: gap, clearance, width, tallestPremise } = this.setting;
    if (clearance === undefined) return over(beside(premises, gap));
    const lines = premises.map(({ left, right }) => right - left + gap);
    const total = lines.reduce((sum, each) => sum + each, -gap);
    const level = total <= width && over(tucked(premises, gap, clearance));
    if (level || figures.length < 2) return level || undefined;
    const ways = figures.flatMap((figure, position) => {
      if (total - (lines[position] ?? 0) > width) return [];
      const [best] = raised(premises, { position, figure, gap, clearance }).flatMap(
        (box) => over(box) ?? [],
      );
      return best && best.height <= tallestPremise ? best : [];
    });
    // The smallest leaves the rules below the most room.
    return ways.sort((a, b) => a.width + a.height - b.width - b.height)[0];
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

  private bracketed(rows: readonly Box[][]): Box {
    const { type, premiseGap, rowGap, indent, leaderGap, isRigid } = this.setting;
    const box = stacked(
      rows.map((row) => beside(row, premiseGap)),
      rowGap,
      indent,
    );
    // A leader runs from the bracket to each row's bottom line, which is where its premises stand.
    const part = { kind: 'bracket', figure: 0, lines: NO_LINES } as const;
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
  private barred(premises: Box, line: Box, label: Box): Box | undefined {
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
      figure: 0,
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
