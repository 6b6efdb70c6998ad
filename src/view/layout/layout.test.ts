import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { math, plain, prose } from '../../print/text.ts';
import { SEEDED } from '../../testing/properties.ts';
import { PANE, reading, viewerFor, views, WHOLE } from '../../testing/views.ts';
import { layOut, lineOf, marksNear } from './layout.ts';
import { BUNDLED, widthOf } from './measure.ts';
import {
  isStroke,
  premisesOf,
  TYPE,
  type BlockColumn,
  type Figure,
  type Layout,
  type Mark,
  type MarkKind,
} from './types.ts';

interface Drawn {
  readonly figures: readonly Figure[];
  readonly layout: Layout;
  readonly width: number;
}

const flat = (column: BlockColumn): Layout => ({
  marks: marksNear(column),
  width: column.width,
  height: column.height,
});
const laidOut = (figures: readonly Figure[], width: number) =>
  flat(layOut(figures, width, BUNDLED));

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
      const parent = path[path.length - 1];
      children[parent].push(index - parent);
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
    return { figures: entries, layout: flat(layout), width: view.width };
  }),
  'random trees': fc
    .sample(fc.tuple(anyFigures, fc.integer({ min: 240, max: 1400 })), SEEDED)
    .map(([figures, width]) => ({ figures, layout: laidOut(figures, width), width })),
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

  test('often needs stems, rows, and sub-derivations set apart', () => {
    for (const kind of ['stem', 'bracket', 'reference'] as const) {
      const needing = samples.filter(({ layout }) => ofKind(layout, kind).length > 0);
      expect(needing.length, kind).toBeGreaterThan(samples.length / 10);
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
      if (isStroke(kind)) return false;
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
      for (const child of premisesOf(figures, bar.figure)) {
        const foot = ofKind(layout, 'stem')
          .filter(({ figure }) => figure === child)
          .sort((a, b) => b.y - a.y)[0];
        const premise = foot ?? markOf(layout, 'reference', child) ?? markOf(layout, 'line', child);
        expect(isSpanned(premise) && bottom(premise) <= bar.y).toBe(true);
      }
    }
  });
});

describe.each(Object.entries(SOURCES))('a stem in %s', (_, samples) => {
  test('runs unbroken from under its premise to the bar of the rule that asks', () => {
    for (const { figures, layout } of samples) {
      for (const figure of new Set(ofKind(layout, 'stem').map((mark) => mark.figure))) {
        const strokes = ofKind(layout, 'stem')
          .filter((mark) => mark.figure === figure)
          .sort((a, b) => a.y - b.y);
        const premise = markOf(layout, 'reference', figure) ?? markOf(layout, 'line', figure);
        const asker = figures.findIndex((_, index) => premisesOf(figures, index).includes(figure));
        expect(strokes[0].y).toBeGreaterThanOrEqual(bottom(premise));
        strokes.slice(1).forEach((stroke, index) => {
          expect(stroke.y).toBe(bottom(strokes[index]));
          expect(stroke.x < right(strokes[index]) && strokes[index].x < right(stroke)).toBe(true);
        });
        expect(bottom(strokes.at(-1) as Mark)).toBe(markOf(layout, 'bar', asker).y);
      }
    }
  });
});

describe('a long view', () => {
  const unfolded = () =>
    reading(
      'int n = 1;\n' + 'while (n) { n = n * (n + 1) - 2; }\n'.repeat(60) + 'return n;',
      WHOLE,
      {
        do: 'unfold all',
      },
    );

  test('is laid out after each move as it would be afresh', () => {
    const viewer = unfolded();
    for (const choice of fc.sample(fc.nat(), { ...SEEDED, numRuns: 40 })) {
      const shown = viewer.scene().entries;
      viewer.act({ do: choice % 3 ? 'toggle' : 'select', key: shown[choice % shown.length].key });
      const { entries, layout } = viewer.scene();
      expect(flat(layout)).toEqual(laidOut(structuredClone(entries), PANE.width));
    }
  });

  test('keeps the lines and the blocks that a fold leaves alone', () => {
    const viewer = unfolded();
    viewer.act({ do: 'select', key: '0' });
    const before = viewer.scene();
    const middle = before.entries.slice(before.entries.length / 2).find(({ expanded }) => expanded);
    viewer.act({ do: 'toggle', key: middle?.key });
    const { entries, layout } = viewer.scene();
    const isKept = (block: Layout) => before.layout.blocks.some((each) => each.block === block);
    const blocks = layout.blocks.map(({ block }) => block);
    expect(blocks.filter(isKept).length).toBeGreaterThan(0.8 * blocks.length);
    expect(entries.filter((each) => !before.entries.includes(each)).length).toBeLessThan(30);
  });

  test('gives the marks near a band, and the line of a figure, as they are in the whole', () => {
    const { layout } = unfolded().scene();
    const band = { top: layout.height / 2, bottom: layout.height / 2 + 500 };
    const isInside = (mark: Mark) => mark.y < band.bottom && bottom(mark) > band.top;
    const [near, all] = [marksNear(layout, band), marksNear(layout)];
    expect(near.filter(isInside)).toEqual(all.filter(isInside));
    expect(near.length).toBeLessThan(all.length / 5);
    const lines = near.filter(({ kind }) => kind === 'line');
    expect(lines.map(({ figure }) => lineOf(layout, figure))).toEqual(lines);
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
    const layout = laidOut(figures, 800);
    const [, first, second] = ofKind(layout, 'line');
    const bar = markOf(layout, 'bar', 0);
    expect(second.y).toBe(first.y);
    expect([bar.x, right(bar)]).toEqual([first.x, right(second)]);
    expect(markOf(layout, 'label', 0).x).toBe(right(bar));
  });

  test('has one of them raised on a stem where they do not', () => {
    const layout = laidOut(figures, 340);
    const [, first, second] = ofKind(layout, 'line');
    expect(first.y).not.toBe(second.y);
    expect([ofKind(layout, 'stem').length > 0, ofKind(layout, 'bracket')]).toEqual([true, []]);
  });

  test('has them in rows, in order and unbroken, where even that is too wide', () => {
    const three = [{ ...figures[0], children: [1, 2, 3] }, figures[1], figures[2], figures[2]];
    const [, first, second] = ofKind(laidOut(three, 340), 'line');
    expect(second.y).toBeGreaterThanOrEqual(bottom(first));
    expect([first.lines.length, second.lines.length]).toEqual([1, 1]);
  });

  test('lets the wide top of a tall premise overhang a low neighbour', () => {
    const over = (text: string): Figure => ({ ...leaf(text), children: [1], barred: true });
    const top = leaf('a premise that is far wider than those below it');
    const tower = [
      { ...figures[0], children: [1, 2] },
      leaf('low'),
      over('a'),
      over('b'),
      over('c'),
      top,
    ];
    const [, low, , , , wide] = ofKind(laidOut(tower, 800), 'line');
    expect(wide.x).toBeLessThan(low.x);
    expect(bottom(wide)).toBeLessThan(low.y);
  });
});
