import { describe, expect, test } from 'vitest';
import { language as deca } from '../../languages/deca/index.ts';
import {
  clickOn,
  derived,
  EXAMPLES,
  lineOf,
  PANE,
  reading,
  selectedIn,
  stretchOf,
  WHOLE,
} from '../../testing/views.ts';
import { marksNear } from '../layout/layout.ts';
import type { Scene } from '../scene.ts';

describe('the first view', () => {
  const having = (verdict: string) =>
    EXAMPLES.filter(({ analysis }) => analysis.verdict === verdict);

  test.each(having('ok'))('of $file is the rule that it names, within the pane', (example) => {
    const scene = reading(example).scene();
    const { rule, kind, expanded } = selectedIn(scene);
    expect(rule ?? kind).toBe(example.opens?.rule);
    expect(scene.layout.height).toBeLessThanOrEqual(PANE.height);
    expect(expanded === false && example.file !== 'hiding.deca').toBe(false);
  });

  test.each(having('ok'))(
    'of $file as a stranger’s program gives an expression its type',
    (example) => {
      const viewer = reading({ ...example, opens: undefined });
      const { entries, layout } = viewer.scene();
      expect(entries.some(({ key }) => viewer.indexed.phrases.isExpression(Number(key)))).toBe(
        true,
      );
      expect(layout.height).toBeLessThanOrEqual(PANE.height);
    },
  );

  test('of the page is one tree in the textbook’s shape, with nothing folded or elided', () => {
    const { entries, layout } = reading(EXAMPLES[0]).scene();
    expect(new Set(marksNear(layout).map(({ kind }) => kind))).toEqual(
      new Set(['line', 'bar', 'label']),
    );
    expect(entries.map(lineOf).join()).not.toContain('…');
  });

  test('is the phrase with the most to tell, and not the first', () => {
    const text =
      'class A { } class B extends A { }\n{\nint n;\nint k = 1;\nA a = new B();\nprintln();\n}';
    expect(reading(derived(text, deca)).scene().guide?.phrase?.line).toBe(5);
  });

  test('keeps to the main file, where an include has more to tell', () => {
    const text = '#include "point.decah"\n{ int n = 1; }';
    expect(reading(derived(text, deca)).scene().guide?.phrase).toMatchObject({
      file: 'main',
      line: 2,
    });
  });

  test.each(having('type-error'))('of $file is its first failure, with its message', (example) => {
    const viewer = reading(example);
    const entry = selectedIn(viewer.scene());
    expect(viewer.indexed.tree.node(Number(entry.key))).toBe(example.analysis.errors[0].node);
    expect(entry.notes?.length).toBeGreaterThan(0);
    expect(entry.expanded).not.toBe(false);
  });

  test('is the whole of a small derivation', () => {
    const { entries, guide } = reading('int n = 1;\nreturn n;').scene();
    expect(guide?.isWhole).toBe(true);
    expect(entries.map(({ rule }) => rule)).toEqual(
      expect.arrayContaining(['typ_prog', 'typ_decl', 'typ_retT', 'typ_var']),
    );
  });

  test('grows with the pane, until the reader has folded it', () => {
    const text = 'int n = 1;\nn = (n * n + n) * (n - n * n) + n * (n + n);';
    const at = clickOn(text, '= (');
    const [untouched, touched] = [
      reading(text, at),
      reading(text, at, { do: 'toggle' }, { do: 'toggle' }),
    ];
    const count = untouched.scene().entries.length;
    for (const viewer of [untouched, touched]) viewer.resize({ width: 3000, height: 2000 });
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
    viewer.act({ do: 'step', to: 'end' });
    expectSmall(viewer.scene());
    viewer.act(WHOLE);
    viewer.act({ do: 'change grain' });
    viewer.act({ do: 'step', to: 'position', position: viewer.indexed.steps.count / 2 });
    expectSmall(viewer.scene());
  });

  test('opens on a failure deep inside it', () => {
    const scene = reading(programWith('"one"')).scene();
    expectSmall(scene);
    expect(selectedIn(scene).status).toBe('failed');
  });

  test('keeps most of itself folded when all is unfolded, and says so', () => {
    const { entries } = reading(programWith('1'), WHOLE, { do: 'unfold all' }).scene();
    expect(entries.length).toBeLessThan(2000);
    expect(entries.some(({ badge }) => badge)).toBe(true);
  });
});

test('a whole program whose statements do not all fit still shows them, and not a bare root', () => {
  const text = Array.from({ length: 15 }, (_, index) => `int v${index} = ${index};`).join('\n');
  const { entries } = reading(text, WHOLE).scene();
  expect(entries.filter(({ rule }) => rule === 'typ_sdecl')).toHaveLength(15);
});
