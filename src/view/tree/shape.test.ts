import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { language as whileLanguage } from '../../languages/while/index.ts';
import { plain } from '../../print/text.ts';
import { SEEDED } from '../../testing/properties.ts';
import {
  derived,
  lineOf,
  reading,
  selectedIn,
  stretchOf,
  viewerFor,
  views,
  WHOLE,
} from '../../testing/views.ts';

describe('ranges', () => {
  const lines = (count: number) => Array.from({ length: count }, (_, n) => `print_int(${n});`);
  const rangesIn = (count: number) =>
    reading(lines(count).join('\n'), WHOLE)
      .scene()
      .entries.filter(({ kind, level }) => kind === 'range' && level === 3);

  test('are not used for a short row', () => {
    expect(rangesIn(16)).toEqual([]);
  });

  test('divide a long row, and name their premises and lines', () => {
    expect(rangesIn(25).map(lineOf)).toEqual([
      'premises 1–10, lines 1–10',
      'premises 11–20, lines 11–20',
      'premises 21–25, lines 21–25',
    ]);
  });

  test('nest, and open on the way to the code that is asked for', () => {
    const text = lines(300).join('\n');
    const at = stretchOf(text, 'print_int(234);');
    const scene = reading(text, WHOLE, { do: 'show code', at }, { do: 'fold others' }).scene();
    expect(
      scene.entries.filter((each) => each.kind === 'range' && each.expanded).map(lineOf),
    ).toEqual(['premises 201–300, lines 201–300', 'premises 231–240, lines 231–240']);
    expect(selectedIn(scene).place?.line).toBe(235);
  });

  test('show which of them hides a failure', () => {
    const text = lines(30).with(14, 'print_int("");').join('\n');
    const { entries } = reading(text, WHOLE).scene();
    expect(entries.filter(({ kind }) => kind === 'range').map(({ status }) => status)).toEqual([
      'ok',
      'incomplete',
      'ok',
    ]);
  });
});

describe('a chain that only walks a list', () => {
  const program = derived(
    `assume x : Int; ${Array(5).fill('x := x + 1').join('; ')}`,
    whileLanguage,
  );
  const chainIn = (viewer: ReturnType<typeof reading>) =>
    viewer.scene().entries.filter(({ rule }) => rule === 'seq');

  test('is drawn as one bar that says so', () => {
    const [head, ...rest] = chainIn(reading(program, WHOLE, { do: 'unfold all' }));
    expect(plain(head.label ?? [])).toBe('seq … 4 rules, flat');
    expect([head.children.length, rest.length]).toEqual([5, 0]);
  });

  test('is drawn rule by rule on request', () => {
    const links = chainIn(reading(program, WHOLE, { do: 'flatten' }, { do: 'unfold all' }));
    expect(links.map(({ children }) => children.length)).toEqual([2, 2, 2, 2]);
  });
});

test('in any full view, each node under the focus is on show, counted in a fold, or a flat link', () => {
  const property = fc.property(views, (view) => {
    const viewer = viewerFor(view);
    if (viewer.view.brief) viewer.act({ do: 'change form' });
    const scene = viewer.scene();
    const numberIn = (pattern: RegExp, text = '') =>
      Number(pattern.exec(text)?.[1].replaceAll(',', '') ?? 0);
    const counts = scene.entries.map(({ kind, badge = [], label = [], expanded }) => {
      const links = expanded ? numberIn(/(\d+) rules, flat/, plain(label)) : 0;
      return (kind === 'range' ? 0 : Math.max(1, links)) + numberIn(/\+(.*)/, plain(badge));
    });
    const keys = scene.entries.map(({ key }) => key);
    expect(counts.reduce((a, b) => a + b)).toBe(viewer.indexed.tree.size(Number(keys[0])));
    expect(new Set(keys).size).toBe(keys.length);
    expect(keys).toContain(scene.selected);
  });
  fc.assert(property, { ...SEEDED, numRuns: 60 });
});

test('each “Unfold all” opens the next batch, until nothing is folded', () => {
  const viewer = reading('int n = 1;\n' + 'n = n + 1;\n'.repeat(500), WHOLE);
  const counts = [1, 2, 3].map(() => {
    viewer.act({ do: 'unfold all' });
    return viewer.scene().entries.length;
  });
  expect(counts[0]).toBeLessThan(1700);
  expect(counts[1]).toBeGreaterThan(counts[0] + 1400);
  expect(viewer.scene().entries.filter(({ badge }) => badge)).toEqual([]);
});
