import { describe, expect, test } from 'vitest';
import { derived, lineOf, reading, selectedIn, stretchOf } from '../testing/views.ts';
import type { Action } from './viewer.ts';

const TEXT = 'int n = 5;\nint total = 1;\nwhile (n) {\n  total = total * n;\n}\nreturn total;';

/** The scenes before and after an edit, by a reader who was looking at the product. */
function edited(text: string, ...actions: Action[]) {
  const at = stretchOf(TEXT, 'total * n');
  const viewer = reading(TEXT, { do: 'show code', at }, { do: 'fold others' }, ...actions);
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
    expect(lineOf(selectedIn(after))).toBe('G₀;L₂ ⊢ total * 2 : int');
  });

  test('keeps the focus', () => {
    const { after } = edited(`print_int(0);\n${TEXT}`, { do: 'focus' });
    expect(lineOf(after.entries[0])).toBe('G₀;L₂ ⊢ total * n : int');
  });

  test('that removes the selected code selects what stood around it', () => {
    const { after } = edited(TEXT.replace('total = total * n;', ''));
    expect(lineOf(selectedIn(after))).toBe('G₀;L₂;int ⊢ ε ⇒ L₂');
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
    expect([before.stepping?.step, after.stepping]).toEqual([0, undefined]);
  });
});
