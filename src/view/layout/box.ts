// Boxes nest without copying: a box lists its own marks, and where its inner boxes stand.
import { widthOf, wrap, type Metrics } from '../measure.ts';
import type { Text } from '../text.ts';
import type { Setting } from './setting.ts';
import type { Mark, TextKind } from './types.ts';

export interface Box {
  readonly width: number;
  readonly height: number;
  /** The edges of its bottom line, which the bar below must span. */
  readonly left: number;
  readonly right: number;
  readonly marks: readonly Mark[];
  readonly inner: readonly Placed[];
}

export interface Placed {
  readonly box: Box;
  readonly x: number;
  readonly y: number;
}

export const EMPTY: Box = { width: 0, height: 0, left: 0, right: 0, marks: [], inner: [] };

export function boxOf(mark: Mark): Box {
  const { width, height } = mark;
  return { width, height, left: 0, right: width, marks: [mark], inner: [] };
}

/** A text as it was last set. Most lines outlast a fold, and need not be measured again. */
const measured = new WeakMap<Text, Measured>();

interface Measured {
  readonly room: number;
  readonly size: number;
  readonly metrics: Metrics;
  readonly lines: readonly Text[];
  readonly width: number;
}

function measure(text: Text, room: number, size: number, metrics: Metrics): Measured {
  const known = measured.get(text);
  if (known?.room === room && known.size === size && known.metrics === metrics) return known;
  const lines = wrap(text, room, size, metrics);
  const width = Math.ceil(Math.max(...lines.map((line) => widthOf(line, size, metrics))));
  const fresh = { room, size, metrics, lines, width };
  measured.set(text, fresh);
  return fresh;
}

export function textBox(
  kind: TextKind,
  figure: number,
  text: Text,
  room: number,
  { type, metrics }: Setting,
): Box {
  const { size, leading, padding } = type[kind];
  const { lines, width } = measure(text, room - 2 * padding - 1, size, metrics);
  const height = lines.length * leading;
  return boxOf({ kind, figure, lines, x: 0, y: 0, width: width + 2 * padding, height });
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

export function moved(
  { kind, figure, lines, x, y, width, height }: Mark,
  dx: number,
  dy: number,
): Mark {
  return { kind, figure, lines, x: x + dx, y: y + dy, width, height };
}

/** Every mark in the box, at its place on the page. */
export function marksOf(root: Placed): Mark[] {
  const marks: Mark[] = [];
  const pending = [root];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { box, x, y } = next;
    for (const mark of box.marks) marks.push(moved(mark, x, y));
    for (const each of box.inner) pending.push({ box: each.box, x: x + each.x, y: y + each.y });
  }
  return marks;
}
