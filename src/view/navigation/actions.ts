// What a reader can do in a derivation, and the effect of those actions that only change the view.
import { unfoldOutline } from '../phrases/unfold.ts';
import type { Viewport } from '../tree/drawing.ts';
import type { IndexedDerivation } from '../tree/indexed.ts';
import type { CodeRange } from '../tree/locate.ts';
import { branchFor, branchOf } from '../tree/shape.ts';
import {
  focusOn,
  foldOthers,
  move,
  reveal,
  toggle,
  unfoldAll,
  type Direction,
  type ViewState,
} from '../tree/state.ts';
import type { NodeId } from '../tree/tree.ts';

/** It is done within the view on show. Without a key, it is about the selection. */
export type ViewChange =
  | { readonly do: 'select' | 'go to' | 'toggle'; readonly key?: string }
  | { readonly do: 'move'; readonly direction: Direction }
  | {
      readonly do: 'unfold all' | 'unfold below' | 'fold others' | 'focus' | 'unfocus' | 'flatten';
    };

/** It may lead to another phrase. */
export type Navigation =
  | { readonly do: 'focus on' | 'show'; readonly id: NodeId }
  | { readonly do: 'show code'; readonly at: CodeRange }
  | { readonly do: 'previous phrase' | 'next phrase' | 'whole program' | 'next error' };

export type StepMove =
  | { readonly to: 'start' | 'end' | 'next' | 'back' | 'over' | 'out' | 'error' }
  | { readonly to: 'position'; readonly position: number }
  | { readonly to: 'cursor'; readonly at: CodeRange };

export type ViewAction =
  | ViewChange
  | Navigation
  | ({ readonly do: 'step' } & StepMove)
  | { readonly do: 'finish' | 'change form' | 'change grain' | 'present' | 'end presenting' };

/** Once its folds or its focus change, the view is the reader's own, and has no `target`. */
export function looked(
  indexed: IndexedDerivation,
  state: ViewState,
  action: ViewChange,
  viewport: Viewport,
): ViewState {
  const next = after(indexed, state, action, viewport);
  const onlySelects = next.open === state.open && next.focus === state.focus;
  return onlySelects ? next : { ...next, target: undefined };
}

function after(
  indexed: IndexedDerivation,
  state: ViewState,
  action: ViewChange,
  viewport: Viewport,
): ViewState {
  const shape = indexed.shape(state);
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
      return unfoldOutline(indexed, focusOn(indexed, state, selected.id), viewport);
    case 'unfocus':
      return focusOn(indexed, state, indexed.tree.parent(state.focus) ?? 0);
    case 'flatten':
      return reveal(indexed, { ...state, flat: !state.flat }, branchOf(selected.id));
  }
}
