import { describe, expect, test } from 'vitest';
import { language as oat } from '../../languages/oat/index.ts';
import { language as whileLanguage } from '../../languages/while/index.ts';
import { derived, lineOf, reading, selectedIn, stretchOf, WHOLE } from '../../testing/views.ts';
import type { ViewAction } from './actions.ts';

const TEXT = 'int n = 5;\nint total = 1;\nwhile (n) {\n  total = total * n;\n}\nreturn total;';

/** The scenes before and after an edit, by a reader who was looking at the product. */
function edited(text: string, ...actions: ViewAction[]) {
  const at = stretchOf(TEXT, 'total * n');
  const viewer = reading(TEXT, WHOLE, { do: 'show code', at }, { do: 'fold others' }, ...actions);
  const before = viewer.scene();
  const { analysis, files } = derived(text);
  const isKept = viewer.update(analysis, files);
  return { before, after: viewer.scene(), isKept };
}

const unfolded = ({ entries }: ReturnType<typeof edited>['after']) =>
  entries.filter(({ expanded }) => expanded).map(({ rule }) => rule);

describe('an edit', () => {
  test.each([
    ['before', `print_int(0);\n${TEXT}`],
    ['after', `${TEXT}\nprint_int(0);`],
    ['that removes a line after', TEXT.replace('\nreturn total;', '')],
    ['in a comment before', `// A product.\n${TEXT}`],
    ['beside', TEXT.replace('  total =', '  n = n - 1;\n  total =')],
  ])('%s the selection keeps it and the folds', (_, text) => {
    const { before, after, isKept } = edited(text);
    expect(isKept).toBe(true);
    expect(selectedIn(after).place).toMatchObject(stretchOf(text, 'total * n'));
    expect(unfolded(after)).toEqual(unfolded(before));
  });

  test('inside the selection keeps it', () => {
    const { after } = edited(TEXT.replace('* n', '* 2'));
    expect(lineOf(selectedIn(after))).toBe('⊢ total * 2 : int');
  });

  test('keeps the focus', () => {
    const { after } = edited(`print_int(0);\n${TEXT}`, { do: 'focus' });
    expect(lineOf(after.entries[0])).toBe('⊢ total * n : int');
  });

  test('that removes the selected code selects what stood around it', () => {
    const { after } = edited(TEXT.replace('total = total * n;', ''));
    expect(lineOf(selectedIn(after))).toBe('L₂ ⊢ ε ⇒ L₂');
  });

  test('that makes the first mistake shows it', () => {
    const { after } = edited(TEXT.replace('return total', 'return "total"'));
    expect(selectedIn(after)).toMatchObject({ rule: 'typ_retT', status: 'failed' });
  });

  test('that leaves little of the program starts afresh', () => {
    const { after, isKept } = edited('print_int(7);');
    expect(isKept).toBe(false);
    expect(after).toEqual(reading('print_int(7);').scene());
  });

  test('ends stepping', () => {
    const { before, after } = edited(`${TEXT} `, { do: 'step', to: 'start' });
    expect([before.stepping?.position, after.stepping]).toEqual([0, undefined]);
  });
});

describe.each([
  {
    items: 'functions',
    language: oat,
    rule: 'FDECL_FUNC',
    item: (name: string) => `int the_${name}(int n) {\n  return n;\n}`,
    joined: (items: string[]) => items.join('\n'),
  },
  {
    items: 'statements',
    language: whileLanguage,
    rule: 'assign',
    item: (name: string) => `x := x + ${name.charCodeAt(0)}`,
    joined: (items: string[]) =>
      `(* A sequence of assignments. *) assume x : Int;\n${items.join(';\n')}`,
  },
])('among $items that a chain of rules walks', ({ language, rule, item, joined }) => {
  const programOf = (names: string) => derived(joined([...names].map(item)), language);

  test.each([
    ['abcd', 'nabcd'],
    ['abcd', 'abncd'],
    ['abcd', 'abcdn'],
    ['abcd', 'bcd'],
    ['abcd', 'abd'],
    ['ab', 'anb'],
    ['abc', 'nabc'],
  ])('going from %s to %s leaves the folds of the others as they were', (before, after) => {
    const viewer = reading(programOf(before), WHOLE, { do: 'unfold all' });
    const shown = () => viewer.scene().entries.filter((entry) => entry.rule === rule);
    viewer.act({ do: 'toggle', key: shown()[1].key });
    const { analysis, files } = programOf(after);
    viewer.update(analysis, files);
    const folds = shown().map(({ expanded }, index) => [after[index], expanded]);
    expect(folds).toEqual([...after].map((name) => [name, name !== 'b' && name !== 'n']));
  });
});
