// Two ways to keep wide premises over one bar: they overhang each other, or one is raised on a stem.
import { marksOf, type Box, type PlacedBox } from './box.ts';
import type { Mark, Rectangle } from './types.ts';

/** The width that a stem takes at the bar, and how far inside its premise's line it must start. */
const FOOT = 16;
/** Past this, the eye loses the bar that a raised premise belongs to. */
const LONGEST_STEM = 100;

/** Side by side on one line, each as close to the last as their outlines allow. */
export function tucked(boxes: readonly Box[], gap: number, clearance: number): Box {
  const height = Math.max(0, ...boxes.map((box) => box.height));
  const taken: Rectangle[] = [];
  const placed: PlacedBox[] = [];
  for (const box of boxes) {
    const y = height - box.height;
    const marks = boxes.length > 1 ? marksOf(box) : [];
    const before = placed.at(-1);
    let x = before ? before.x + before.box.right + gap - box.left : 0;
    for (const mark of marks) {
      const [top, bottom] = [y + mark.y - clearance, y + mark.y + mark.height + clearance];
      for (const other of taken)
        if (other.y < bottom && top < other.y + other.height)
          x = Math.max(x, other.x + other.width + gap - mark.x);
    }
    for (const mark of marks) taken.push({ ...mark, x: x + mark.x, y: y + mark.y });
    placed.push({ box, x, y });
  }
  const [first, last] = [placed[0], placed.at(-1)];
  return enclosing(placed, height, [
    (first?.x ?? 0) + (first?.box.left ?? 0),
    (last?.x ?? 0) + (last?.box.right ?? 0),
  ]);
}

export interface Raising {
  /** The position of the premise to raise, and the offset of its figure. */
  readonly position: number;
  readonly figure: number;
  readonly gap: number;
  readonly clearance: number;
}

/**
 * The premises with one of them above the rest, and a stem down to its place among them. The stem
 * is straight in the first way that this gives. The second is as narrow as can be, with a bend.
 */
export function raised(
  boxes: readonly Box[],
  { position, figure, gap, clearance }: Raising,
): Box[] {
  const upper = boxes[position];
  if (!upper) return [];
  const tallest = Math.max(...boxes.map((box, at) => (at === position ? 0 : box.height)));
  if (tallest > LONGEST_STEM) return [];
  const stem = (x: number, y: number, width: number, height: number): Mark => ({
    kind: 'stem',
    figure,
    lines: [],
    x,
    y,
    width,
    height,
  });
  const marks = [stem(FOOT / 2, 0, 1, tallest)];
  const foot = { width: FOOT, height: tallest, left: 0, right: FOOT, marks, inner: [] };
  const lower = tucked(boxes.with(position, foot), gap, clearance);
  const stemX = (lower.inner[position]?.x ?? 0) + FOOT / 2;
  const centred = stemX - Math.round((upper.left + upper.right) / 2);
  const spare = lower.width - upper.width;
  const narrowest = clamped(centred, Math.min(0, spare), Math.max(0, spare));
  const inset = Math.min(FOOT, (upper.right - upper.left) >> 1);
  const straight = clamped(narrowest, stemX - upper.right + inset, stemX - upper.left - inset);

  return [...new Set([straight, narrowest])].map((x) => {
    const from = clamped(stemX, x + upper.left + inset, x + upper.right - inset);
    const air = from === stemX ? clearance : 2 * clearance;
    const link =
      from === stemX
        ? [stem(stemX, 0, 1, air)]
        : [
            stem(from, 0, 1, clearance),
            stem(Math.min(from, stemX), clearance, Math.abs(from - stemX) + 1, 1),
            stem(stemX, clearance + 1, 1, clearance - 1),
          ];
    const joint = { width: 0, height: air, left: 0, right: 0, marks: link, inner: [] };
    const parts = [
      { box: upper, x, y: 0 },
      { box: joint, x: 0, y: upper.height },
      { box: lower, x: 0, y: upper.height + air },
    ];
    return enclosing(parts, upper.height + air + lower.height, [lower.left, lower.right]);
  });
}

function clamped(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(most, value));
}

/** Some of the parts may start left of 0. The edges are those of the bottom line. */
function enclosing(
  parts: readonly PlacedBox[],
  height: number,
  [left, right]: [number, number],
): Box {
  const shift = -Math.min(0, ...parts.map(({ x }) => x));
  return {
    width: shift + Math.max(0, ...parts.map(({ box, x }) => x + box.width)),
    height,
    left: left + shift,
    right: right + shift,
    marks: [],
    inner: parts.map((part) => ({ ...part, x: part.x + shift })),
  };
}
