// Where a reader is in a derivation, as a link carries it.
import { branchFor } from './shape.ts';
import { reveal, type ViewState } from './state.ts';
import type { Subject } from './subject.ts';

/** Nodes go by their place in pre-order, and ranges of premises by `node:from:to`. */
export interface Moment {
  readonly focus: number;
  readonly open: readonly string[];
  readonly selected: string;
  readonly flat: boolean;
  readonly step?: number;
  readonly coarse?: boolean;
}

export function momentOf(
  { focus, open, selected, flat }: ViewState,
  step: number | undefined,
  coarse: boolean,
): Moment {
  return { focus, open: [...open], selected, flat, step, coarse: coarse || undefined };
}

/** What does not fit this derivation is left out, so a link always opens. */
export function stateAt(subject: Subject, { focus, open, selected, flat }: Moment): ViewState {
  const exists = (key: string): boolean =>
    /^\d+(:\d+:\d+)?$/.test(key) && branchFor(key).id < subject.tree.count;
  const root = exists(String(focus)) ? focus : 0;
  const state = { focus: root, open: new Set(open.filter(exists)), selected: String(root), flat };
  return exists(selected) ? reveal(subject, state, branchFor(selected)) : state;
}
