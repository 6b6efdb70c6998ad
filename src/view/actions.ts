// What a reader can do in a derivation, and the effect of those actions that only change the view.
import type { Viewport } from './drawing.ts';
import type { Stretch } from './locate.ts';
import { unfoldOutline } from './phrases/unfold.ts';
import { branchFor, branchOf } from './shape.ts';
import {
  focusOn,
  foldOthers,
  move,
  reveal,
  toggle,
  unfoldAll,
  type Direction,
  type ViewState,
} from './state.ts';
import type { StepMove } from './stepping/stepper.ts';
import type { Subject } from './subject.ts';
import type { NodeId } from './tree.ts';

/** It is done within the view on show. Without a key, it is about the selection. */
export type Look =
  | { readonly do: 'select' | 'go to' | 'toggle'; readonly key?: string }
  | { readonly do: 'move'; readonly direction: Direction }
  | {
      readonly do: 'unfold all' | 'unfold below' | 'fold others' | 'focus' | 'unfocus' | 'flatten';
    };

/** It may lead to another phrase. */
export type Visit =
  | { readonly do: 'focus on' | 'show'; readonly id: NodeId }
  | { readonly do: 'show code'; readonly at: Stretch }
  | { readonly do: 'previous phrase' | 'next phrase' | 'whole program' | 'next error' };

export type Action =
  | Look
  | Visit
  | ({ readonly do: 'step' } & StepMove)
  | { readonly do: 'finish' | 'change form' | 'change grain' | 'present' | 'end presenting' };

/** Once its folds or its focus change, the view is the reader's own, and has no `target`. */
export function looked(
  subject: Subject,
  state: ViewState,
  action: Look,
  viewport: Viewport,
): ViewState {
  const next = after(subject, state, action, viewport);
  const onlySelects = next.open === state.open && next.focus === state.focus;
  return onlySelects ? next : { ...next, target: undefined };
}

function after(subject: Subject, state: ViewState, action: Look, viewport: Viewport): ViewState {
  const shape = subject.shape(state);
  const selected = branchFor(state.selected);
  switch (action.do) {
    case 'select':
    case 'go to':
      return { ...state, selected: action.key ?? state.selected };
    case 'toggle': {
      const key = action.key ?? state.selected;
      return shape.hidden(branchFor(key)) > 0 ? toggle(state, key) : { ...state, selected: key };
    }
    case 'move':
      return move(shape, state, action.direction);
    case 'unfold all':
      return unfoldAll(shape, state, String(state.focus));
    case 'unfold below':
      return unfoldAll(shape, state, state.selected);
    case 'fold others':
      return foldOthers(shape, state);
    case 'focus':
      return unfoldOutline(subject, focusOn(subject, state, selected.id), viewport);
    case 'unfocus':
      return focusOn(subject, state, subject.tree.parent(state.focus) ?? 0);
    case 'flatten':
      return reveal(subject, { ...state, flat: !state.flat }, branchOf(selected.id));
  }
}
