import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { SEEDED } from '../../testing/properties.ts';
import { viewerFor, views } from '../../testing/views.ts';
import { BUNDLED, widthOf } from '../measure.ts';
import { math, plain, prose } from '../text.ts';
import { layOut } from './layout.ts';
import { TYPE, type Figure, type Layout, type Mark, type MarkKind } from './types.ts';

interface Drawn {
  readonly figures: readonly Figure[];
  readonly layout: Layout;
  readonly width: number;
}

const words = (most: number) =>
  fc
    .array(fc.integer({ min: 1, max: 30 }), { minLength: 1, maxLength: most })
    .map((lengths) => [math(lengths.map((length) => 'm'.repeat(length)).join(' '))]);
const rarely = <T>(value: fc.Arbitrary<T>) =>
  fc.oneof({ arbitrary: fc.constant(undefined), weight: 5 }, value);

/** Any tree at all, in pre-order: each figure stands over the last one or one of its ancestors. */
const anyFigures = fc
  .array(
    fc.record({
      drop: fc.nat(2),
      text: words(4),
      barred: fc.boolean(),
      label: words(2),
      caption: rarely(words(1)),
      tag: rarely(words(2)),
      notes: rarely(fc.array(words(8), { maxLength: 2 })),
    }),
    { minLength: 1, maxLength: 40, size: 'max' },
  )
  .map((parts): Figure[] => {
    const children = parts.map((): number[] => []);
    const path = [0];
    for (let index = 1; index < parts.length; index++) {
      path.length = Math.max(1, path.length - parts[index].drop);
      children[path[path.length - 1]].push(index);
      path.push(index);
    }
    return parts.map((part, index) => {
      const barred = part.barred || children[index].length > 0;
      return { ...part, barred, label: barred ? part.label : undefined, children: children[index] };
    });
  });

const SOURCES: Record<string, Drawn[]> = {
  'random views of derivations': fc.sample(views, SEEDED).map((view) => {
    const { entries, layout } = viewerFor(view).scene();
    return { figures: entries, layout, width: view.width };
  }),
  'random trees': fc
    .sample(fc.tuple(anyFigures, fc.integer({ min: 240, max: 1400 })), SEEDED)
    .map(([figures, width]) => ({ figures, layout: layOut(figures, width, BUNDLED), width })),
};

const ofKind = ({ marks }: Layout, kind: MarkKind) =>
  marks.filter((mark) => mark.kind === kind).sort((a, b) => a.figure - b.figure);
const markOf = (layout: Layout, kind: MarkKind, index: number) =>
  layout.marks.find((mark) => mark.kind === kind && mark.figure === index) as Mark;
const textOf = ({ lines }: Mark) => lines.map(plain).join(' ');
const right = ({ x, width }: Mark) => x + width;
const bottom = ({ y, height }: Mark) => y + height;
const overlap = (a: Mark, b: Mark) =>
  a.x < right(b) && b.x < right(a) && a.y < bottom(b) && b.y < bottom(a);

describe.each(Object.entries(SOURCES))('the layout of %s', (_, samples) => {
  const holds = (title: string, property: (drawn: Drawn) => void) =>
    test(title, () => samples.forEach(property));

  test('often needs rows, and sub-derivations set apart', () => {
    for (const kind of ['bracket', 'reference'] as const) {
      const needing = samples.filter(({ layout }) => ofKind(layout, kind).length > 0);
      expect(needing.length, kind).toBeGreaterThan(samples.length / 5);
    }
  });

  holds('has no overlap', ({ layout: { marks } }) => {
    // The strokes of one bracket join each other.
    const clashes = marks.flatMap((a, index) =>
      marks
        .slice(0, index)
        .filter((b) => overlap(a, b) && !(a.kind === 'bracket' && b.kind === 'bracket'))
        .map((b) => [a, b]),
    );
    expect(clashes).toEqual([]);
  });

  holds('has nothing past the width or the height', ({ layout, width }) => {
    const isOutside = (mark: Mark) =>
      mark.x < 0 || mark.y < 0 || right(mark) > width || bottom(mark) > layout.height;
    expect(layout.marks.filter(isOutside)).toEqual([]);
  });

  holds('has room for each text in its box', ({ layout }) => {
    const tooSmall = layout.marks.filter(({ kind, lines, width, height }) => {
      if (kind === 'bar' || kind === 'bracket') return false;
      const { size, leading, padding } = TYPE[kind];
      const widest = Math.max(...lines.map((line) => widthOf(line, size, BUNDLED)));
      return widest + 2 * padding > width || lines.length * leading > height;
    });
    expect(tooSmall).toEqual([]);
  });

  holds('draws each figure exactly once, with all of its text', ({ figures, layout }) => {
    const letters = (text: string) => text.replaceAll(' ', '');
    expect(ofKind(layout, 'line').map((mark) => [mark.figure, letters(textOf(mark))])).toEqual(
      figures.map(({ text }, index) => [index, letters(plain(text))]),
    );
    expect(ofKind(layout, 'bar').map(({ figure }) => figure)).toEqual(
      figures.flatMap(({ barred }, index) => (barred ? index : [])),
    );
  });

  holds('defines each 𝒟 once, below its use and under a name of its own', ({ layout }) => {
    const [uses, headings] = [ofKind(layout, 'reference'), ofKind(layout, 'heading')];
    expect(headings.map((mark) => [mark.figure, textOf(mark)])).toEqual(
      uses.map((mark) => [mark.figure, `${textOf(mark)} =`]),
    );
    expect(new Set(uses.map(textOf)).size).toBe(uses.length);
    expect(uses.filter((use, index) => use.y >= headings[index].y)).toEqual([]);
  });

  holds('puts each bar under its premises and over its conclusion', ({ figures, layout }) => {
    for (const bar of ofKind(layout, 'bar')) {
      const isSpanned = (mark: Mark) => bar.x <= mark.x && right(mark) <= right(bar);
      const conclusion = markOf(layout, 'line', bar.figure);
      expect(isSpanned(conclusion) && conclusion.y >= bottom(bar)).toBe(true);
      for (const child of figures[bar.figure].children) {
        const premise = markOf(layout, 'reference', child) ?? markOf(layout, 'line', child);
        expect(isSpanned(premise) && bottom(premise) <= bar.y).toBe(true);
      }
    }
  });
});

describe('one inference', () => {
  const leaf = (text: string): Figure => ({ children: [], text: [math(text)], barred: false });
  const figures = [
    { ...leaf('conclusion'), children: [1, 2], barred: true, label: [prose('rule')] },
    leaf('the first of two premises'),
    leaf('the second of two premises'),
  ];

  test('has its premises side by side where they fit, and its name right of the bar', () => {
    const layout = layOut(figures, 800, BUNDLED);
    const [, first, second] = ofKind(layout, 'line');
    const bar = markOf(layout, 'bar', 0);
    expect(second.y).toBe(first.y);
    expect([bar.x, right(bar)]).toEqual([first.x, right(second)]);
    expect(markOf(layout, 'label', 0).x).toBe(right(bar));
  });

  test('has them in rows, in order and unbroken, where they do not', () => {
    const [, first, second] = ofKind(layOut(figures, 320, BUNDLED), 'line');
    expect(second.y).toBeGreaterThanOrEqual(bottom(first));
    expect([first.lines.length, second.lines.length]).toEqual([1, 1]);
  });
});
