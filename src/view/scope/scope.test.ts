import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { language as deca } from '../../languages/deca/index.ts';
import { language as oat } from '../../languages/oat/index.ts';
import { plain } from '../../print/text.ts';
import { SEEDED } from '../../testing/properties.ts';
import {
  clickOn,
  derived,
  lineOf,
  reading,
  selectedIn,
  viewerFor,
  views,
  WHOLE,
} from '../../testing/views.ts';
import { marksNear } from '../layout/layout.ts';
import type { Scene } from '../scene.ts';
import { contextsIn } from './legend.ts';
import { tableNamed, type ScopeRow } from './table.ts';

function said({ name, meaning, place, hides, addedIn, isFound, isNested }: ScopeRow) {
  const remarks = [
    place?.line ?? 'built in',
    hides && `hides ${hides.line}`,
    addedIn && 'new',
    isFound && 'found',
  ];
  return `${isNested ? '  ' : ''}${plain(name)}: ${plain(meaning)} (${remarks.filter(Boolean).join(', ')})`;
}
const tablesOf = ({ guide }: Scene) =>
  Object.fromEntries(guide?.scope.map(({ title, rows }) => [title, rows.map(said)]) ?? []);

const OAT = `class Cell { int value;
  new ()() {} };
int count = 0;
int f(Cell c, int n) {
  bool flag = true;
  { string n = "inner";
    print_string(n); }
  return c.value;
}`;

describe('the scope', () => {
  test('spells out a stack of scopes, and marks what the selection looks up, with its line', () => {
    const scene = reading(derived(OAT, oat), clickOn(OAT, 'n); }')).scene();
    expect(tablesOf(scene).Variables).toEqual([
      'n: string (6, hides 4, found)',
      'flag: bool (5)',
      'c: Cell (4)',
      'count: int (3)',
    ]);
    expect(selectedIn(scene).binding).toMatchObject({ name: 'n', place: { line: 6 } });
  });

  test('has a table for the members that a call looks into, in the rules file’s words', () => {
    const text =
      'class A {\n  protected int x;\n  float m(int n) { return n; }\n}\n{ A a = new A();\n  a.m(1); }';
    const tables = tablesOf(reading(derived(text, deca), clickOn(text, 'm(1)')).scene());
    expect(tables['Names in A']).toEqual([
      'm: (int) → float, a method (3, found)',
      'x: int, a protected field of A (2)',
    ]);
    expect(tables.Types).toEqual(['A: class extending Object (1)']);
  });

  test('lists what a declaration adds, but not before the steps have come to it', () => {
    const text = 'int a = 1 + 2 * 3;\nint b = a * a + a;\nint c = b;';
    const viewer = reading(text, clickOn(text, 'int c'));
    expect(tablesOf(viewer.scene()).Variables).toEqual([
      'b: int (2)',
      'c: int (3, new)',
      'a: int (1)',
    ]);
    viewer.act({ do: 'step', to: 'start' });
    expect(tablesOf(viewer.scene()).Variables).toEqual(['a: int (1)', 'b: int (2)']);
  });

  test('of one declaration has nothing from those after it, however much is unfolded', () => {
    const text = 'int f(int a) { return a; }\nint g(int b) { return b; }';
    const viewer = reading(derived(text, oat), WHOLE, { do: 'unfold all' });
    const { key = '' } = viewer.scene().entries.find(({ rule }) => rule === 'PROG_FDECL') ?? {};
    viewer.act({ do: 'select', key });
    expect(tablesOf(viewer.scene())).toEqual({
      Variables: [],
      'Variables on line 1': ['a: int (1)'],
      Functions: expect.anything(),
      Classes: [],
    });
  });

  test('of a long program lists only what the tree uses', () => {
    const text =
      Array.from({ length: 2500 }, (_, n) => `int v${n} = 1;`).join('\n') + '\nreturn v7;';
    const [variables] = reading(text, clickOn(text, 'v7;')).scene().guide?.scope ?? [];
    expect([variables.rows.map(said), variables.unlisted]).toEqual([
      ['v7: int (8, found)'],
      undefined,
    ]);
  });
});

test('the whole table of a context spells out those that stand in it', () => {
  const { printer } = reading(derived(OAT, oat)).indexed;
  expect(tableNamed(printer, 'Σ₁')?.rows.map(said)).toEqual([
    'Cell: class with no parent (1)',
    '  value: int (1)',
    'Object: class with no parent (built in)',
    '  _name: string (built in)',
    '  get_name: () → string (built in)',
  ]);
});

describe('in any view', () => {
  const viewers = fc.sample(views, { ...SEEDED, numRuns: 100 }).map(viewerFor);

  test('each context that the screen names is defined, and has a table that names no other', () => {
    for (const viewer of viewers) {
      const { layout, card, guide, legend } = viewer.scene();
      const named = contextsIn([
        ...marksNear(layout).flatMap(({ lines }) => lines),
        ...card.sentences,
        guide?.leftOut ?? [],
        ...(guide?.scope ?? []).flatMap(({ name, rows }) => [
          name,
          ...rows.flatMap((row) => [row.meaning, row.addedIn ?? []]),
        ]),
      ]);
      for (const name of named) {
        expect(legend.map((each) => each.name)).toContain(name);
        const table = tableNamed(viewer.indexed.printer, name);
        expect(table?.unlisted).toBe(0);
        expect(contextsIn(table?.rows.map(({ meaning }) => meaning) ?? [])).toEqual(new Set());
      }
    }
  });

  test('the name that any line looks up is marked in the scope once that line is selected', () => {
    let count = 0;
    for (const viewer of viewers) {
      for (const entry of viewer
        .scene()
        .entries.filter(({ binding }) => binding)
        .slice(0, 6)) {
        viewer.act({ do: 'select', key: entry.key });
        const found = viewer
          .scene()
          .guide?.scope.flatMap(({ rows }) => rows.filter(({ isFound }) => isFound));
        expect(
          found?.map(({ name, place }) => [plain(name), place]),
          lineOf(entry),
        ).toEqual([[entry.binding?.name, entry.binding?.place]]);
        count++;
      }
    }
    expect(count).toBeGreaterThan(150);
  });
});
