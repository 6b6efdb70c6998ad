// What of a derivation is on show, and the reader's moves that change it.
import type { IndexedDerivation } from './indexed.ts';
import { branchFor, branchOf, type Branch, type ShapeOptions, type TreeShape } from './shape.ts';
import type { NodeId } from './tree.ts';

export interface ViewState extends ShapeOptions {
  /** The node that is drawn as the root. */
  readonly focus: NodeId;
  /** The keys of the branches that are unfolded. */
  readonly open: ReadonlySet<string>;
  readonly selected: string;
  /** The node that the view was chosen to show. One that the reader made by hand has none. */
  readonly target?: NodeId;
}

/** “Unfold all” adds this many lines at a time, which keeps the page quick. */
export const MOST_UNFOLDED = 1500;
/** A node further from the focus than this brings the focus along, to stand `NEAR` below it. */
const FAR = 40;
const NEAR = 8;

export interface ShownBranch {
  readonly branch: Branch;
  readonly level: number;
  /** An index into the same list. */
  readonly parent: number | undefined;
}

/** The branches on show, in pre-order. */
export function shownIn(shape: TreeShape, { focus, open }: ViewState): ShownBranch[] {
  const shown: ShownBranch[] = [];
  const pending: ShownBranch[] = [{ branch: branchOf(focus), level: 1, parent: undefined }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const parent = shown.push(next) - 1;
    if (!open.has(next.branch.key)) continue;
    for (const branch of shape.children(next.branch).toReversed())
      pending.push({ branch, level: next.level + 1, parent });
  }
  return shown;
}

export function withOpen(state: ViewState, keys: Iterable<string>): ViewState {
  return { ...state, open: new Set([...state.open, ...keys]) };
}

export function toggle(state: ViewState, key: string): ViewState {
  const open = new Set(state.open);
  if (!open.delete(key)) open.add(key);
  return { ...state, open, selected: key };
}

/** Level by level, so that a limit cuts off only the highest parts. */
export function unfoldAll(shape: TreeShape, state: ViewState, key: string): ViewState {
  const queue = [branchFor(key)];
  const keys: string[] = [];
  let added = 0;
  for (const branch of queue) {
    if (added > MOST_UNFOLDED) break;
    const children = shape.children(branch);
    if (!state.open.has(branch.key)) added += children.length;
    keys.push(branch.key);
    queue.push(...children);
  }
  return withOpen(state, keys);
}

/** Leaves only the way to the selection unfolded, and the selection's own premises on show. */
export function foldOthers(shape: TreeShape, state: ViewState): ViewState {
  const path = shape.path(state.focus, branchFor(state.selected));
  return { ...state, open: new Set(path.map(({ key }) => key)) };
}

/** Selects a branch, and unfolds and refocuses as little as will bring it on show. */
export function reveal(indexed: IndexedDerivation, state: ViewState, target: Branch): ViewState {
  const shape = indexed.shape(state);
  let { focus } = state;
  while (!indexed.tree.contains(focus, target.id)) focus = indexed.tree.parent(focus) ?? 0;
  let path = shape.path(focus, target);
  if (path.length > FAR) {
    focus = path.at(-NEAR)?.id ?? focus;
    path = shape.path(focus, target);
  }
  const selected = path.pop()?.key ?? target.key;
  return withOpen(
    { ...state, focus, selected },
    path.map(({ key }) => key),
  );
}

/** Selects a node, or else the line on show that hides it. */
export function selectNearest(indexed: IndexedDerivation, state: ViewState, id: NodeId): ViewState {
  const path = indexed.shape(state).path(state.focus, branchOf(id));
  const shown = path.find(({ key }) => !state.open.has(key)) ?? path.at(-1);
  return { ...state, selected: shown?.key ?? state.selected };
}

export function focusOn(indexed: IndexedDerivation, state: ViewState, id: NodeId): ViewState {
  const focused = withOpen({ ...state, focus: id }, [String(id)]);
  const selected = branchFor(state.selected);
  const staysNear =
    indexed.tree.contains(id, selected.id) && indexed.shape(state).path(id, selected).length <= FAR;
  return staysNear ? reveal(indexed, focused, selected) : { ...focused, selected: String(id) };
}

/** The keys of the ARIA tree pattern. */
export type Direction = 'previous' | 'next' | 'first' | 'last' | 'inward' | 'outward';

export function move(shape: TreeShape, state: ViewState, direction: Direction): ViewState {
  const shown = shownIn(shape, state);
  const index = Math.max(
    0,
    shown.findIndex(({ branch }) => branch.key === state.selected),
  );
  const { branch, parent } = shown[index] ?? { branch: branchOf(state.focus), parent: undefined };
  const select = (target = -1): ViewState => ({
    ...state,
    selected: (shown[target]?.branch ?? branch).key,
  });
  const hasPremises = shape.hidden(branch) > 0;
  const isOpen = hasPremises && state.open.has(branch.key);
  switch (direction) {
    case 'previous':
      return select(index - 1);
    case 'next':
      return select(index + 1);
    case 'first':
      return select(0);
    case 'last':
      return select(shown.length - 1);
    case 'inward':
      if (isOpen) return select(index + 1);
      return hasPremises ? toggle(state, branch.key) : state;
    case 'outward':
      return isOpen ? toggle(state, branch.key) : select(parent);
  }
}
