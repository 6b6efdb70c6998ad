import { describe, expect, test } from 'vitest';
import { language as deca } from '../../languages/deca/index.ts';
import { plain } from '../../print/text.ts';
import {
  clickOn,
  derived,
  EXAMPLES,
  lineOf,
  reading,
  selectedIn,
  stretchOf,
  WHOLE,
} from '../../testing/views.ts';
import { marksNear } from '../layout/layout.ts';
import type { StepMove, ViewAction } from '../navigation/actions.ts';
import type { Scene } from '../scene.ts';
import type { Viewer } from '../viewer.ts';

const SUM = 'int m = 1 + 2 * 3;\nint n = m * m;\nprint_int(m);\nreturn n + 2;';
const EVERY_MOVE: ViewAction = { do: 'change grain' };
/** What a projector of 1024×768 leaves the tree, at the smallest type. */
const HALL = { width: 550, height: 256, hidesNotes: true };

function go(viewer: Viewer, move: StepMove) {
  viewer.act({ do: 'step', ...move });
  return viewer.scene();
}

/** Those of the phrase in hand. */
function* stepsOf(viewer: Viewer) {
  let scene = go(viewer, { to: 'start' });
  yield scene;
  while (scene.stepping!.position + 1 < scene.stepping!.count)
    yield (scene = go(viewer, { to: 'next' }));
}

function atGoal(text: string, code: string, ...actions: ViewAction[]) {
  const viewer = reading(text, ...actions);
  go(viewer, { to: 'cursor', at: stretchOf(text, code) });
  return viewer;
}

const current = (scene: Scene) => `${selectedIn(scene).stage}: ${lineOf(selectedIn(scene))}`;
const sentenceOf = ({ stepping }: Scene) => plain(stepping?.sentence ?? []);

describe('stepping', () => {
  test('starts at the phrase on show, and passes bookkeeping along with the steps around it', () => {
    const text = '{ int k = 1 + 2 + 3;\n  float f = k; }';
    const scenes = [...stepsOf(reading(derived(text, deca), clickOn(text, 'float')))];
    expect(scenes.map((scene) => [current(scene), sentenceOf(scene)])).toEqual([
      ['goal: E₁ ⊢ float f = k; ⇒ ?', expect.stringContaining('on line 2')],
      ['rule: E₁ ⊢ float f = k; ⇒ ?', expect.stringContaining('is 3.17')],
      [
        'rule: float ⊢_rvalue k',
        'Rule 3.17 needs k to be usable as float. The rule for this shape is 3.28.',
      ],
      ['goal: ⊢ k : ?', 'Rule 3.28 needs the type of k.'],
      ['done: ⊢ k : int', 'k is a variable, declared as int on line 1.'],
      ['done: assign_compatible(float, int)', expect.stringContaining('accepts an int')],
      ['done: float ⊢_rvalue k', expect.stringContaining('ConvFloat')],
      ['done: E₁ ⊢ float f = k; ⇒ E₂', expect.stringContaining('f is new in this block')],
    ]);
  });

  test('starts at the reader’s focus, and passes what they folded in one step', () => {
    const viewer = reading(SUM, { do: 'show code', at: stretchOf(SUM, '2 * 3') }, { do: 'toggle' });
    viewer.act({ do: 'move', direction: 'outward' });
    viewer.act({ do: 'focus' });
    viewer.act({ do: 'show code', at: stretchOf(SUM, '2 * 3') });
    viewer.act({ do: 'move', direction: 'outward' });
    const lines = [...stepsOf(viewer)].map(current);
    expect(lines[0]).toBe('goal: ⊢ 1 + 2 * 3 : ?');
    expect(lines.slice(-3)).toEqual([
      'goal: ⊢ 2 * 3 : ?',
      'done: ⊢ 2 * 3 : int',
      'done: ⊢ 1 + 2 * 3 : int',
    ]);
  });

  test('looks a method up before it checks the arguments against it', () => {
    const text = 'class A { int m(float x) { return 1; } }\n{ A a = null;\n int k = a.m(2); }';
    const said = [...stepsOf(reading(derived(text, deca), clickOn(text, 'm(2)')))].map(sentenceOf);
    const lookup = said.indexOf('m is a method that takes 1 argument and returns int.');
    expect(lookup).toBeGreaterThan(0);
    expect(said[lookup + 1]).toContain('2 to be usable as float');
  });

  test('says of each rule below a failure which failure that is', () => {
    const text = 'int n = 1;\nprint_int(n + (n * lost));\nreturn n;';
    const said = [...stepsOf(reading(text))].map(sentenceOf);
    expect(said.at(-1)).toBe(
      'Rule typ_scall fits, but is not proved: typ_var fails further up, on line 2.',
    );
    expect(said.filter((each) => each.includes('earlier failure')).length).toBeLessThan(2);
  });

  test('has every move on request: the goal, the rule, the premises in order, and the answer', () => {
    const viewer = atGoal(SUM, 'n + 2', EVERY_MOVE);
    const scenes = [
      viewer.scene(),
      ...Array.from({ length: 13 }, () => go(viewer, { to: 'next' })),
    ];
    expect(scenes.map(current)).toEqual([
      'goal: ⊢ n + 2 : ?',
      'rule: ⊢ n + 2 : ?',
      'goal: ⊢ + : ?',
      'done: ⊢ + : (int, int) → int',
      'goal: ⊢ n : ?',
      'rule: ⊢ n : ?',
      'done: n : int ∈ L₂',
      'done: ⊢ n : int',
      'goal: ⊢ 2 : ?',
      'rule: ⊢ 2 : ?',
      'goal: ⊢ 2 : ?',
      'done: ⊢ 2 : int',
      'done: ⊢ 2 : int',
      'done: ⊢ n + 2 : int',
    ]);
    expect(sentenceOf(scenes[6])).toBe('Rule typ_var looks n up. It is declared on line 2: int.');
    expect(scenes.slice(0, 2).map(({ card }) => card.rule?.name)).toEqual([undefined, 'typ_bop']);
  });

  test('goes over a goal to its answer, and out to that of the rule that asked', () => {
    expect(current(go(atGoal(SUM, 'n + 2'), { to: 'over' }))).toBe('done: ⊢ n + 2 : int');
    expect(current(go(atGoal(SUM, '+'), { to: 'out' }))).toBe('done: ⊢ n + 2 : int');
  });

  test('offers the next phrase after its last step, goes on into it, and comes back', () => {
    const viewer = reading(SUM, clickOn(SUM, 'print_int'));
    const last = go(viewer, { to: 'end' });
    expect(last.stepping?.onward).toBe('line 4');
    expect(current(go(viewer, { to: 'next' }))).toBe('goal: L₂;int ⊢ return n + 2; ⇒ ?');
    expect(go(viewer, { to: 'back' })).toEqual(last);
  });

  test('stops at its first step, and at the end of the program', () => {
    const viewer = reading(SUM, clickOn(SUM, 'return'));
    const first = go(viewer, { to: 'start' });
    expect(go(viewer, { to: 'back' })).toEqual(first);
    const last = go(viewer, { to: 'position', position: 1e6 });
    expect([current(last), last.stepping?.onward]).toEqual([
      'done: L₂;int ⊢ return n + 2; ⇒ L₂',
      undefined,
    ]);
    expect(go(viewer, { to: 'next' })).toEqual(last);
  });

  test('runs to each error in turn, and tells of none before it is met', () => {
    const viewer = reading('int a = "one";\nint n = 1 + 2 * 3;\nint b = "two";');
    const told = ({ entries }: Scene) =>
      entries.filter(({ noted, notes }) => noted && notes?.length).length;
    expect(told(go(viewer, { to: 'start' }))).toBe(0);
    const scenes = [go(viewer, { to: 'error' }), go(viewer, { to: 'error' })];
    expect(scenes.map((scene) => [selectedIn(scene).place?.line, told(scene)])).toEqual([
      [1, 1],
      [3, 1],
    ]);
  });

  test('does not let the reader select what the checker has yet to reach', () => {
    const viewer = reading(SUM, { do: 'step', to: 'start' }, { do: 'move', direction: 'last' });
    expect(viewer.scene().selected).toBe(viewer.scene().entries[0].key);
  });

  test('starts again at another line that the reader clicks', () => {
    const viewer = reading(
      SUM,
      clickOn(SUM, 'return'),
      { do: 'step', to: 'end' },
      clickOn(SUM, 'print_int'),
    );
    expect(current(viewer.scene())).toBe('goal: L₂ ⊢ print_int(m); ⇒ ?');
  });

  test.each([
    ['the page chose', []],
    ['the reader made', [WHOLE, { do: 'fold others' }]],
  ] as [string, ViewAction[]][])('gives back the view that %s', (_, actions) => {
    const viewer = reading(SUM, ...actions);
    const before = viewer.scene();
    for (let left = 30; left > 0; left--) go(viewer, { to: 'next' });
    viewer.act({ do: 'finish' });
    expect(viewer.scene()).toEqual(before);
  });

  test('enters what was folded only for lack of room', () => {
    const text = 'int n = 1;\nreturn (n * n + n) * (n - n * n) + n * (n + n * (n - 7));';
    const viewer = reading(text, clickOn(text, 'return'));
    expect(viewer.scene().entries.map(lineOf)).not.toContain('⊢ 7 : int');
    expect([...stepsOf(viewer)].map(current)).toContain('done: ⊢ 7 : int');
  });
});

describe.each(EXAMPLES)('in $file', (example) => {
  test('nothing moves between steps with one root', () => {
    const places = new Map<string, string>();
    for (const { entries, layout } of stepsOf(reading(example))) {
      const marks = marksNear(layout)
        .map(({ x, y }) => [x, y])
        .join();
      expect(places.get(entries[0].key) ?? marks).toBe(marks);
      places.set(entries[0].key, marks);
    }
  });

  test.each([false, true])('no sentence only repeats its line (every move: %s)', (everyMove) => {
    const viewer = reading(example, ...(everyMove ? [WHOLE, EVERY_MOVE] : []));
    for (const scene of stepsOf(viewer)) {
      expect(selectedIn(scene).stage).not.toBe('unseen');
      expect(sentenceOf(scene)).toMatch(/^[^⊢]{12,}\.$/);
      expect(sentenceOf(scene)).not.toContain(lineOf(selectedIn(scene)));
    }
  });

  test('a clicker reaches every phrase and every mistake, in parts that fit a hall', () => {
    const viewer = reading(example);
    const prepared = viewer.scene();
    const { phrases, mistakes } = viewer.indexed;
    viewer.act({ do: 'present' });
    viewer.resize(HALL);
    const seen = new Set<number>();
    let presses = 0;
    const press = (to: 'back' | 'next') => {
      for (
        let before = '';
        before !== (before = JSON.stringify(viewer.moment));
        viewer.act({ do: 'step', to })
      ) {
        const scene = viewer.scene();
        expect(presses++).toBeLessThan(2000);
        for (const { key, stage } of scene.entries) if (stage === 'done') seen.add(Number(key));
        expect(scene.layout.height, current(scene)).toBeLessThanOrEqual(HALL.height);
      }
    };
    press('next');
    press('back');
    press('next');
    expect(phrases.ids.filter((id) => !phrases.onlyHoldsOthers(id) && !seen.has(id))).toEqual([]);
    expect(mistakes.map(({ id }) => id).filter((id) => !seen.has(id))).toEqual([]);
    viewer.act({ do: 'end presenting' });
    expect(viewer.scene()).toEqual(prepared);
  });
});
