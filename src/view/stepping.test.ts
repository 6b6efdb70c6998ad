import { describe, expect, test } from 'vitest';
import { nodesOf } from '../kernel/derivation.ts';
import { EXAMPLES, lineOf, reading, selectedIn, stretchOf } from '../testing/views.ts';
import type { Viewer } from './viewer.ts';
import type { StepMove } from './stepping.ts';
import { marksNear } from './layout/layout.ts';
import { plain } from './text.ts';

const SUM = 'int n = 1;\nreturn n + 2;';

function go(viewer: Viewer, move: StepMove) {
  viewer.act({ do: 'step', ...move });
  return viewer.scene();
}

function* everyStep(viewer: Viewer) {
  for (let step = 0; step < viewer.subject.steps.count; step++) yield go(viewer, { to: 'next' });
}

function atGoal(text: string, code: string) {
  const viewer = reading(text);
  go(viewer, { to: 'cursor', at: stretchOf(text, code) });
  return viewer;
}

const current = (scene: ReturnType<typeof go>) =>
  `${selectedIn(scene).stage}: ${lineOf(selectedIn(scene))}`;

describe('stepping', () => {
  test('shows the goal with ? for its output, the rule, the premises in order, and the answer', () => {
    const viewer = atGoal(SUM, 'n + 2');
    const scenes = [
      viewer.scene(),
      ...Array.from({ length: 13 }, () => go(viewer, { to: 'next' })),
    ];
    expect(scenes.map(current)).toEqual([
      'goal: G₀;L₁ ⊢ n + 2 : ?',
      'rule: G₀;L₁ ⊢ n + 2 : ?',
      'goal: ⊢ + : ?',
      'done: ⊢ + : (int, int) → int',
      'goal: G₀;L₁ ⊢ n : ?',
      'rule: G₀;L₁ ⊢ n : ?',
      'done: n : int ∈ L₁',
      'done: G₀;L₁ ⊢ n : int',
      'goal: G₀;L₁ ⊢ 2 : ?',
      'rule: G₀;L₁ ⊢ 2 : ?',
      'goal: ⊢ 2 : ?',
      'done: ⊢ 2 : int',
      'done: G₀;L₁ ⊢ 2 : int',
      'done: G₀;L₁ ⊢ n + 2 : int',
    ]);
    expect(plain(scenes[6].stepping?.sentence ?? [])).toBe(
      'The lookup finds n, declared on line 1.',
    );
  });

  test('keeps the rule off the card until it is chosen', () => {
    const viewer = atGoal(SUM, 'n + 2');
    expect(viewer.scene().card.rule).toBeUndefined();
    expect(go(viewer, { to: 'next' }).card.rule?.name).toBe('typ_bop');
  });

  test('goes over a goal to its answer, and then over the next', () => {
    const viewer = atGoal(SUM, 'int n = 1;');
    expect(current(go(viewer, { to: 'over' }))).toBe('done: G₀;·;int ⊢ int n = 1; ⇒ L₁');
    expect(current(go(viewer, { to: 'over' }))).toBe('done: G₀;L₁;int ⊢ return n + 2; ⇒ L₁');
  });

  test('goes out to the answer of the rule that asked', () => {
    expect(current(go(atGoal(SUM, '+'), { to: 'out' }))).toBe('done: G₀;L₁ ⊢ n + 2 : int');
  });

  test('goes back to exactly what was on show', () => {
    const viewer = atGoal(SUM, 'n + 2');
    const before = viewer.scene();
    go(viewer, { to: 'next' });
    expect(go(viewer, { to: 'back' })).toEqual(before);
  });

  test('stops at both ends', () => {
    const viewer = reading(SUM, { do: 'step', to: 'start' });
    expect(go(viewer, { to: 'back' }).stepping?.step).toBe(0);
    const last = go(viewer, { to: 'step', step: 1e6 });
    expect(current(last)).toBe('done: ⊢ int n = 1; return n + 2;');
    expect(go(viewer, { to: 'next' })).toEqual(last);
  });

  test('runs to each error in turn, and tells of none before it is met', () => {
    const viewer = reading('int a = "one";\nint b = "two";');
    const told = ({ entries }: ReturnType<typeof go>) =>
      entries.filter(({ noted, notes }) => noted && notes?.length).length;
    expect(told(go(viewer, { to: 'start' }))).toBe(0);
    const scenes = [go(viewer, { to: 'error' }), go(viewer, { to: 'error' })];
    expect(scenes.map((scene) => [selectedIn(scene).place?.line, told(scene)])).toEqual([
      [1, 1],
      [2, 2],
    ]);
  });

  test('does not let the reader select what the checker has yet to reach', () => {
    const viewer = reading(SUM, { do: 'step', to: 'start' }, { do: 'move', direction: 'last' });
    expect(viewer.scene().selected).toBe('0');
  });

  test('gives the reader’s own view back at the finish', () => {
    const viewer = reading(SUM, { do: 'fold others' });
    const before = viewer.scene();
    go(viewer, { to: 'step', step: 9 });
    expect(go(viewer, { to: 'finish' })).toEqual(before);
  });
});

describe('in a small derivation', () => {
  const small = EXAMPLES.filter(({ analysis }) => nodesOf(analysis.derivation).length <= 24);

  test.each(small)('such as $file, each step has a sentence and moves nothing', (example) => {
    const places = new Set<string>();
    for (const scene of everyStep(reading(example))) {
      expect(plain(scene.stepping?.sentence ?? [])).not.toBe('');
      expect(selectedIn(scene).stage).not.toBe('unseen');
      places.add(
        marksNear(scene.layout)
          .map(({ x, y }) => [x, y])
          .join(),
      );
    }
    expect(places.size).toBe(1);
  });
});
