import { describe, expect, test } from 'vitest';
import { language as deca } from '../../languages/deca/index.ts';
import { language as oat } from '../../languages/oat/index.ts';
import { readRules } from '../../notation/read/read.ts';
import { plain } from '../../print/text.ts';
import {
  clickOn,
  derived,
  EXAMPLES,
  lineOf,
  reading,
  selectedIn,
  WHOLE,
} from '../../testing/views.ts';
import type { Viewer } from '../viewer.ts';
import type { ViewAction } from './actions.ts';

const TEXT = `int n = 5;
int total = 1;
// A product.
while (n) {
  total = total * n;   // so far

  n = n - 1;
}
return total;`;

const rootOf = (viewer: Viewer) => lineOf(viewer.scene().entries[0]);
const lineIn = (viewer: Viewer) => viewer.scene().guide?.phrase?.line;
const crumbsOf = (viewer: Viewer) => viewer.scene().guide?.crumbs.map(({ text }) => plain(text));

function retyped(viewer: Viewer, ...program: Parameters<typeof derived>) {
  const { analysis, files } = derived(...program);
  viewer.update(analysis, files);
}

describe('the tree', () => {
  test('is the statement around the cursor, with the judgement under it selected', () => {
    const viewer = reading(TEXT, clickOn(TEXT, 'n - 1'));
    expect(rootOf(viewer)).toBe('L₂ ⊢ n = n - 1; ⇒ L₂');
    expect(lineOf(selectedIn(viewer.scene()))).toBe('⊢ n : int');
    expect(crumbsOf(viewer)).toEqual(['while (n) { total = …; … }', 'line 7']);
  });

  test.each([
    ['its indentation', '  total = total'],
    ['the blanks after it', '  // so far'],
    ['a comment after it', 'far'],
  ])('is a line’s statement after a click in %s', (_, part) => {
    const viewer = reading(TEXT, clickOn(TEXT, 'return'), clickOn(TEXT, part));
    expect(selectedIn(viewer.scene()).rule).toBe('typ_assn');
    expect(lineIn(viewer)).toBe(5);
  });

  test.each([
    ['a blank line', '\n  n = n'],
    ['a comment between statements', 'product'],
  ])('stays as it is after a click on %s', (_, part) => {
    expect(lineIn(reading(TEXT, clickOn(TEXT, 'return'), clickOn(TEXT, part)))).toBe(9);
  });

  test('does not move while the cursor stays among the lines on show', () => {
    const viewer = reading(TEXT, clickOn(TEXT, '* n'));
    const keys = () => viewer.scene().entries.map(({ key }) => key);
    const before = keys();
    viewer.act(clickOn(TEXT, 'n;   //'));
    expect(keys()).toEqual(before);
  });

  test('goes through the phrases in order, and stops at both ends', () => {
    const viewer = reading(TEXT, clickOn(TEXT, 'int n'));
    const walk = (action: ViewAction) =>
      Array.from({ length: 6 }, () => (viewer.act(action), lineIn(viewer)));
    expect(walk({ do: 'next phrase' })).toEqual([2, 4, 5, 7, 9, 9]);
    expect(viewer.scene().guide).toMatchObject({ hasPrevious: true, hasNext: false });
    expect(walk({ do: 'previous phrase' })).toEqual([7, 5, 4, 2, 1, 1]);
  });

  test.each(EXAMPLES)('of $file can be walked from phrase to phrase', (example) => {
    const viewer = reading(example, WHOLE);
    for (let left = 40; left > 0 && viewer.scene().guide?.hasNext; left--) {
      viewer.act({ do: 'next phrase' });
      expect(viewer.scene().guide?.phrase).toBeDefined();
      expect(selectedIn(viewer.scene())).toBeDefined();
    }
    expect(viewer.scene().guide?.hasNext).toBe(false);
  });

  test('is one declaration of a list, with the later ones folded', () => {
    const text =
      'int f() {\n  int a = 1;\n  int b = a;\n  int c = b;\n  int d = c;\n  return d;\n}';
    const viewer = reading(derived(text, oat), clickOn(text, 'int b'));
    const links = viewer.scene().entries.filter(({ rule }) => rule === 'VDECLS_CONS');
    expect(links.map(({ expanded }) => expanded)).toEqual([true, false]);
    expect(viewer.scene().guide?.phrase).toMatchObject({
      line: 3,
      end: text.indexOf(';\n  int c'),
    });
    viewer.act({ do: 'toggle' });
    viewer.act(clickOn(text, 'int d'));
    expect(rootOf(viewer)).toContain('⊢ int d = c');
  });

  test('follows the cursor under rules that say nothing of phrases', () => {
    const silent = deca.rules.source.replace(
      / {3}(phrase.*|bookkeeping)$|^ {2}bookkeeping.*\n/gm,
      '',
    );
    const { book } = readRules(silent);
    const text = '{\n  int n = 1 + 2;\n  while (n > 0) {\n    n = n - 1;\n  }\n}';
    const viewer = reading(derived(text, { ...deca, rules: book! }), clickOn(text, '- 1'));
    expect(viewer.scene().entries[0].rule).toBe('3.20');
    viewer.act(clickOn(text, 'int n'));
    expect(viewer.scene().entries[0].rule).toBe('3.17');
  });
});

describe('a view that the reader made', () => {
  test('stays while the cursor is in it, and a click elsewhere leaves it', () => {
    const viewer = reading(TEXT, clickOn(TEXT, 'while'), { do: 'focus' }, clickOn(TEXT, 'n - 1'));
    expect(viewer.scene().entries[0].rule).toBe('typ_while');
    expect(lineOf(selectedIn(viewer.scene()))).toBe('⊢ n : int');
    viewer.act(clickOn(TEXT, 'return'));
    expect(viewer.scene().entries[0].rule).toBe('typ_retT');
  });

  test('has its folds again when the reader comes back, also after an edit', () => {
    const viewer = reading(
      TEXT,
      clickOn(TEXT, '* n'),
      { do: 'move', direction: 'outward' },
      { do: 'toggle' },
    );
    const folded = () => viewer.scene().entries.map((each) => [each.rule, each.expanded]);
    const before = folded();
    expect(before).toContainEqual(['typ_bop', false]);
    viewer.act(clickOn(TEXT, 'return'));
    const text = `print_int(0);\n${TEXT}`;
    retyped(viewer, text);
    viewer.act(clickOn(text, '  total = total'));
    expect(folded()).toEqual(before);
  });

  test('of the whole program keeps the error in hand on show', () => {
    const viewer = reading(TEXT.replace('n - 1', 'n - "one"'));
    const failed = selectedIn(viewer.scene()).key;
    viewer.act(WHOLE);
    expect(viewer.scene().entries[0].key).toBe('0');
    expect(selectedIn(viewer.scene())).toMatchObject({ key: failed, status: 'failed' });
  });

  test('of the whole program has a crumb back to the phrase of its selection', () => {
    const viewer = reading(TEXT, WHOLE, clickOn(TEXT, 'n - 1'));
    const { isWhole, crumbs = [] } = viewer.scene().guide ?? {};
    expect([isWhole, crumbsOf(viewer)]).toEqual([true, ['line 7']]);
    viewer.act({ do: 'focus on', id: crumbs[0].id });
    expect(rootOf(viewer)).toBe('L₂ ⊢ n = n - 1; ⇒ L₂');
  });
});

describe('typing', () => {
  test('shows the phrase that is typed', () => {
    const viewer = reading(TEXT, clickOn(TEXT, 'int n'));
    retyped(viewer, TEXT.replace('return', 'print_int(n + 2);\nreturn'));
    expect(rootOf(viewer)).toContain('print_int(n + 2);');
  });

  test('a line break or a comment leaves the phrase on show', () => {
    const viewer = reading(TEXT, clickOn(TEXT, 'return'));
    for (const text of [`\n${TEXT}`, `// Here.\n${TEXT}`]) {
      retyped(viewer, text);
      expect(rootOf(viewer)).toContain('return total;');
    }
  });
});

describe('Next error', () => {
  const WRONG = 'int n = 1;\nn = "a";\nn = n + 1;\nn = "b";\nn = n * 2;\nn = "c";\nn = "d";';
  const NEXT: ViewAction = { do: 'next error' };

  test.each([
    ['mended', '"b"', '2', 6],
    ['deleted', 'n = "b";\n', '', 5],
    ['replaced', 'n = "b";', 'while (n) { }', 6],
  ])('goes on from an error that is %s', (_, before, after, line) => {
    const viewer = reading(WRONG, NEXT);
    expect(lineIn(viewer)).toBe(4);
    retyped(viewer, WRONG.replace(before, after));
    viewer.act(NEXT);
    expect(lineIn(viewer)).toBe(line);
  });

  test('goes on from one that the reader clicked on and mended', () => {
    const viewer = reading(WRONG, clickOn(WRONG, '"c"'));
    retyped(viewer, WRONG.replace('"c"', '3'));
    viewer.act(NEXT);
    expect(lineIn(viewer)).toBe(7);
  });

  test('comes round once the last is mended', () => {
    const viewer = reading(WRONG, NEXT, NEXT, NEXT);
    retyped(viewer, WRONG.replace('"d"', '4'));
    viewer.act(NEXT);
    expect(lineIn(viewer)).toBe(2);
  });

  test('gets past a rule that has two', () => {
    const viewer = reading('int n = "a" + "b";\nn = "c";');
    const indices = [1, 2, 3].map(() => (viewer.act(NEXT), viewer.mistakeIndex));
    expect(indices).toEqual([1, 2, 0]);
  });
});

test('code that starts in an include and ends in the main file does not lead to the include', () => {
  const text = '#include "point.decah"\nclass A { }\n{ }';
  const { entries } = reading(derived(text, deca), WHOLE, { do: 'unfold all' }).scene();
  const filesOf = (rule: string) =>
    entries.filter((each) => each.rule === rule).map(({ place }) => place?.file);
  expect(['program', '3.2'].flatMap(filesOf)).toEqual(['main', undefined]);
  expect(filesOf('3.5')).toEqual(['point.decah', 'main']);
});
