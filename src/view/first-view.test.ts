import { describe, expect, test } from 'vitest';
import { EXAMPLES, PANE, reading, selectedIn, stretchOf } from '../testing/views.ts';
import type { Scene } from './scene.ts';

describe('the first view', () => {
  const having = (verdict: string) =>
    EXAMPLES.filter(({ analysis }) => analysis.verdict === verdict);

  test.each(having('ok'))('of $file is its top levels, within the pane', (example) => {
    const { entries, layout, selected } = reading(example).scene();
    expect([entries[0].key, selected, entries[0].expanded]).toEqual(['0', '0', true]);
    // The root's own premises are on show even if they do not fit.
    const isBare = entries.every(({ level }) => level <= 2);
    expect(isBare || layout.height <= PANE.height).toBe(true);
  });

  test.each(having('type-error'))('of $file is its first failure, with its message', (example) => {
    const viewer = reading(example);
    const entry = selectedIn(viewer.scene());
    expect(viewer.subject.tree.node(Number(entry.key))).toBe(example.analysis.errors[0].node);
    expect(entry.notes?.length).toBeGreaterThan(0);
    expect(entry.expanded).not.toBe(false);
  });

  test('is all of a small derivation', () => {
    const viewer = reading('return 1 + 2;');
    expect(viewer.scene().entries).toHaveLength(viewer.subject.tree.count);
  });

  test('grows with the pane, until the reader has changed it', () => {
    const text = 'int n = 1 + 2;\n' + 'n = n * n + 1;\n'.repeat(6);
    const [untouched, touched] = [reading(text), reading(text, { do: 'select' })];
    const count = untouched.scene().entries.length;
    for (const viewer of [untouched, touched]) viewer.resize({ ...PANE, height: 2000 });
    expect(untouched.scene().entries.length).toBeGreaterThan(count);
    expect(touched.scene().entries).toHaveLength(count);
  });

  test('gives way to each further error, and comes round again', () => {
    const viewer = reading('int a = "";\nint b = 0;\nb = "";');
    const lines = [1, 2, 3].map(() => {
      viewer.act({ do: 'next error' });
      return selectedIn(viewer.scene()).place?.line;
    });
    expect(lines).toEqual([3, 1, 3]);
  });
});

describe.each([
  ['a sum of 30,000 terms', (first: string) => `return ${first}${' + 1'.repeat(29_999)};`],
  [
    'a program of 5,000 statements',
    (first: string) =>
      Array.from({ length: 5000 }, (_, n) => `int v${n} = ${n === 2500 ? first : 1};`).join('\n'),
  ],
])('%s', (_, programWith) => {
  function expectSmall(scene: Scene) {
    expect(scene.entries.length).toBeLessThan(200);
    expect(JSON.stringify(scene).length).toBeLessThan(400_000);
  }

  test('has a small scene at first, at any place in the code, and at any step', () => {
    const text = programWith('987654');
    const viewer = reading(text);
    expectSmall(viewer.scene());
    viewer.act({ do: 'show code', at: stretchOf(text, '987654') });
    expectSmall(viewer.scene());
    expect(selectedIn(viewer.scene()).place).toMatchObject(stretchOf(text, '987654'));
    viewer.act({ do: 'step', to: 'step', step: viewer.subject.steps.count / 2 });
    expectSmall(viewer.scene());
  });

  test('opens on a failure deep inside it', () => {
    const scene = reading(programWith('"one"')).scene();
    expectSmall(scene);
    expect(selectedIn(scene).status).toBe('failed');
  });

  test('keeps most of itself folded when all is unfolded, and says so', () => {
    const { entries } = reading(programWith('1'), { do: 'unfold all' }).scene();
    expect(entries.length).toBeLessThan(2000);
    expect(entries.some(({ badge }) => badge)).toBe(true);
  });
});

test('a program whose statements do not all fit still opens on them, and not on a bare root', () => {
  const text = Array.from({ length: 15 }, (_, index) => `int v${index} = ${index};`).join('\n');
  const { entries } = reading(text).scene();
  expect(entries.filter(({ rule }) => rule === 'typ_sdecl')).toHaveLength(15);
});
