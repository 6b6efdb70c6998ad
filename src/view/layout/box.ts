// Boxes nest without copying: a box lists its own marks, and where its inner boxes stand.
import type { Text } from '../../print/text.ts';
import { widthOf, wrap } from './measure.ts';
import type { Setting } from './setting.ts';
import type { Mark, TextKind } from './types.ts';

export interface Box {
  readonly width: number;
  readonly height: number;
  /** The edges of its bottom line, which the bar below must span. */
  readonly left: number;
  readonly right: number;
  readonly marks: readonly Mark[];
  readonly inner: readonly PlacedBox[];
}

export interface PlacedBox {
  readonly box: Box;
  readonly x: number;
  readonly y: number;
  /** What its marks' figures count from. */
  readonly figure?: number;
}

export const EMPTY: Box = { width: 0, height: 0, left: 0, right: 0, marks: [], inner: [] };

export function boxOf(mark: Mark): Box {
  const { width, height } = mark;
  return { width, height, left: 0, right: width, marks: [mark], inner: [] };
}

export function textBox(
  kind: TextKind,
  figure: number,
  text: Text,
  room: number,
  { type, metrics }: Setting,
): Box {
  const { size, leading, padding } = type[kind];
  const lines = wrap(text, room - 2 * padding - 1, size, metrics);
  const width = Math.max(...lines.map((line) => widthOf(line, size, metrics)));
  const height = lines.length * leading;
  return boxOf({ kind, figure, lines, x: 0, y: 0, width: Math.ceil(width) + 2 * padding, height });
}

/** Side by side, standing on one line. */
export function beside(boxes: readonly Box[], gap: number): Box {
  const height = Math.max(0, ...boxes.map((box) => box.height));
  let x = -gap;
  const inner = boxes.map((box) => {
    const placed = { box, x: x + gap, y: height - box.height };
    x = placed.x + box.width;
    return placed;
  });
  const last = inner.at(-1);
  const right = last ? last.x + last.box.right : 0;
  return { width: Math.max(0, x), height, left: boxes[0]?.left ?? 0, right, marks: [], inner };
}

/** One over another, flush left. The bar below must span the bottom lines of them all. */
export function stacked(boxes: readonly Box[], gap: number, indent = 0): Box {
  let y = -gap;
  const inner = boxes.map((box) => {
    const placed = { box, x: indent, y: y + gap };
    y = placed.y + box.height;
    return placed;
  });
  const width = indent + Math.max(...boxes.map((box) => box.width));
  const right = indent + Math.max(...boxes.map((box) => box.right));
  return { width, height: y, left: 0, right, marks: [], inner };
}

/** The box of a figure that comes `offset` after the one in hand. */
export function premiseBox(box: Box, offset: number): Box {
  const { width, height, left, right } = box;
  return { width, height, left, right, marks: [], inner: [{ box, x: 0, y: 0, figure: offset }] };
}

export function moved(
  { kind, figure, lines, x, y, width, height }: Mark,
  dx: number,
  dy: number,
  offset = 0,
): Mark {
  return { kind, figure: figure + offset, lines, x: x + dx, y: y + dy, width, height };
}

/** Every mark in the box, placed from its corner. */
export function marksOf(root: Box): Mark[] {
  const marks: Mark[] = [];
  const pending = [{ box: root, x: 0, y: 0, figure: 0 }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { box, x, y, figure } = next;
    for (const mark of box.marks) marks.push(moved(mark, x, y, figure));
    for (const each of box.inner)
      pending.push({
        box: each.box,
        x: x + each.x,
        y: y + each.y,
        figure: figure + (each.figure ?? 0),
      });
  }
  return marks;
}
