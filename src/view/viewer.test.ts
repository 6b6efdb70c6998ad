import { expect, test } from 'vitest';
import { derived, PANE } from '../testing/views.ts';
import type { ViewAction } from './navigation/actions.ts';
import { afterViewAction, initialViewerState, shownView, type ViewerState } from './viewer.ts';

const NEXT: ViewAction = { do: 'step', to: 'next' };

function opened(): ViewerState {
  const { analysis, files } = derived('int n = 1;\nn = n + 2;\nreturn n;');
  return initialViewerState(analysis, files, PANE);
}

test('a state can be taken up again after other actions were tried on it', () => {
  const stepping = [NEXT, NEXT].reduce(afterViewAction, opened());
  const [before, shown] = [{ ...stepping }, structuredClone(shownView(stepping))];
  const actions: ViewAction[] = [
    NEXT,
    { do: 'toggle' },
    { do: 'change grain' },
    { do: 'change form' },
    { do: 'present' },
    { do: 'whole program' },
    { do: 'finish' },
  ];
  for (const action of actions) expect(afterViewAction(stepping, action)).not.toBe(stepping);
  expect(stepping).toEqual(before);
  expect(shownView(stepping)).toEqual(shown);
});

test('the end of a presentation gives back the state from before it', () => {
  const before = opened();
  const actions: ViewAction[] = [
    { do: 'present' },
    NEXT,
    { do: 'change grain' },
    { do: 'present' },
  ];
  const presenting = actions.reduce(afterViewAction, before);
  expect(presenting.everyMove).toBe(true);
  expect(afterViewAction(presenting, { do: 'end presenting' })).toEqual(before);
});
