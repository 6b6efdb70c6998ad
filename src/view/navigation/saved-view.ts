// Where a reader is in a derivation, as a link carries it.
import { viewAbout } from '../phrases/follow.ts';
import { StepPlan } from '../stepping/plan.ts';
import type { Stepping } from '../stepping/stepper.ts';
import type { Viewport } from '../tree/drawing.ts';
import type { IndexedDerivation } from '../tree/indexed.ts';
import { branchFor } from '../tree/shape.ts';
import { reveal, selectNearest, type ViewState } from '../tree/state.ts';

/** Nodes go by their place in pre-order, and ranges of premises by `node:from:to`. */
export interface Folds {
  readonly focus: number;
  readonly open: readonly string[];
  readonly selected: string;
  readonly flat: boolean;
}

export interface SavedView extends Folds {
  readonly brief?: boolean;
  /** The page chose the view to show this node, and chooses again for another pane. */
  readonly target?: number;
  /** One of the checker's moves, counted over the whole derivation. */
  readonly step?: number;
  /** The steps keep to the view. Otherwise they are every move `within` a node, or the root. */
  readonly coarse?: boolean;
  readonly within?: number;
  /** The node that a coarse step tells of. Without it, that of the move itself. */
  readonly told?: number;
  /** What is on show, if the reader has selected or folded something since that step. */
  readonly glance?: Folds;
}

function foldsOf({ focus, open, selected, flat }: ViewState): Folds {
  return { focus, open: [...open], selected, flat };
}

export function savedViewOf(
  base: ViewState,
  stepping: Stepping | undefined,
  glance: ViewState | undefined,
): SavedView {
  const view = { ...foldsOf(base), brief: base.brief || undefined, target: base.target };
  if (!stepping) return view;
  const { step, plan } = stepping;
  const stepped = { ...view, step, glance: glance && foldsOf(glance) };
  if (plan.everyMove) return { ...stepped, within: plan.root };
  return { ...stepped, coarse: true, told: plan.nodeAt(step) };
}

function isNode({ tree }: IndexedDerivation, id: number | undefined): id is number {
  return Number.isInteger(id) && tree.contains(0, id ?? -1);
}

/** What does not fit this derivation is left out, so a link always opens. */
export function stateAt(
  indexed: IndexedDerivation,
  saved: SavedView,
  viewport: Viewport,
): ViewState {
  const { focus, open, selected, flat, brief = false, target } = saved;
  const exists = (key: string): boolean =>
    /^\d+(:\d+:\d+)?$/.test(key) && isNode(indexed, branchFor(key).id);
  if (isNode(indexed, target)) {
    const view = viewAbout(indexed, target, brief, viewport);
    return exists(selected) ? selectNearest(indexed, view, branchFor(selected).id) : view;
  }
  const root = isNode(indexed, focus) ? focus : 0;
  const state = {
    focus: root,
    open: new Set(open.filter(exists)),
    selected: String(root),
    flat,
    brief,
  };
  return exists(selected) ? reveal(indexed, state, branchFor(selected)) : state;
}

export function steppingAt(
  indexed: IndexedDerivation,
  state: ViewState,
  { step, coarse, within, told }: SavedView,
): Stepping | undefined {
  if (step === undefined) return undefined;
  const root = coarse ? state.focus : isNode(indexed, within) ? within : 0;
  const { steps, tree } = indexed;
  const at = Math.max(steps.first(root), Math.min(steps.last(root), Math.round(step)));
  const id = isNode(indexed, told) && tree.contains(root, told) ? told : steps.nodeAt(at);
  return {
    plan: new StepPlan(indexed, state, !coarse, root, { step: at, id }),
    step: at,
    earlier: [],
  };
}
