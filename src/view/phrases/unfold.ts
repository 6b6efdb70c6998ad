// Unfolds a sub-derivation as far as it fits the pane, and keeps it one tidy figure where it can.
import { drawn, type Viewport } from '../tree/drawing.ts';
import type { IndexedDerivation } from '../tree/indexed.ts';
import { branchOf, type Branch } from '../tree/shape.ts';
import { shownIn, withOpen, type ViewState } from '../tree/state.ts';

/** Each try lays the view out, so their number is bounded. */
const MOST_TRIES = 60;
const MOST_MISFITS = 8;
/** No pane has room for more lines than this. */
const MOST_LINES = 80;
/** A view that fills less of the pane than this unfolds further, even if it must then scroll. */
const SPARSE = 0.3;

/** What each departure from the textbook's shape costs the reader. */
export const CLUTTER = { stem: 1, rows: 2, apart: 4 } as const;

export interface Fit {
  /** The share of the pane's height that it takes. */
  readonly share: number;
  readonly clutter: number;
}

export function fitOf(indexed: IndexedDerivation, state: ViewState, viewport: Viewport): Fit {
  if (shownIn(indexed.shape(state), state).length > MOST_LINES)
    return { share: Infinity, clutter: Infinity };
  const { height, blocks } = drawn(indexed, state, viewport).layout;
  let clutter = CLUTTER.apart * (blocks.length - 1);
  for (const { block } of blocks) {
    const figuresWith = (kind: string): number =>
      new Set(block.marks.filter((mark) => mark.kind === kind).map(({ figure }) => figure)).size;
    clutter += CLUTTER.stem * figuresWith('stem') + CLUTTER.rows * figuresWith('bracket');
  }
  return { share: height / viewport.height, clutter };
}

/** Whether unfolding it shows a reason. The rules that hand a lone variable on show none. */
export function isWorthUnfolding(
  { phrases, tree, printer }: IndexedDerivation,
  { id, range }: Branch,
): boolean {
  if (range || !phrases.isSimple(id)) return true;
  if (phrases.decisions(id) === 0) return false;
  const deciding = phrases.deciding(id);
  if (deciding === id) return !phrases.isBookkeeping(id);
  const { auxiliary } = printer.system.syntax.judgements[tree.node(deciding).statement.label] ?? {};
  return auxiliary === true;
}

export type UnfoldPredicate = (branch: Branch) => boolean;

/** The keys of a branch and of the wished ones above it, or nothing if there are over `most`. */
export function wishedKeys(
  indexed: IndexedDerivation,
  state: ViewState,
  root: Branch,
  wishes: UnfoldPredicate,
  most = MOST_LINES,
): string[] | undefined {
  const shape = indexed.shape(state);
  const branches = [root];
  for (const branch of branches) {
    if (branches.length > most) return undefined;
    branches.push(...shape.children(branch).filter(wishes));
  }
  return branches.map(({ key }) => key);
}

/**
 * Unfolds the wished branches from the root upwards, while the view fits. What adds no clutter comes
 * first, and then what keeps it within `mostClutter`.
 */
export function unfoldToFit(
  indexed: IndexedDerivation,
  start: ViewState,
  viewport: Viewport,
  wishes: UnfoldPredicate,
  mostClutter: number,
): ViewState {
  const shape = indexed.shape(start);
  // A rule that only hands its goal on is not worth a line without the one that it hands it to.
  const handsOn: UnfoldPredicate = (branch) =>
    wishes(branch) && indexed.phrases.isBookkeeping(branch.id);
  let [state, fit, tries] = [start, fitOf(indexed, start, viewport), 0];
  for (const allowed of new Set([0, mostClutter])) {
    const queue = [branchOf(start.focus)];
    for (const branch of queue) {
      if (!state.open.has(branch.key)) {
        if (!wishes(branch) || shape.hidden(branch) === 0 || ++tries > MOST_TRIES) continue;
        const keys = handsOn(branch) ? wishedKeys(indexed, state, branch, handsOn) : undefined;
        const wider = withOpen(state, keys ?? [branch.key]);
        const next = fitOf(indexed, wider, viewport);
        if (next.share > 1 || next.clutter > Math.max(fit.clutter, allowed)) continue;
        [state, fit] = [wider, next];
      }
      queue.push(...shape.children(branch));
    }
  }
  return state;
}

/** For a whole program or a focus: the largest sub-derivations first, since they are its outline. */
export function unfoldOutline(
  indexed: IndexedDerivation,
  start: ViewState,
  viewport: Viewport,
): ViewState {
  const shape = indexed.shape(start);
  const waiting = [...shape.children(branchOf(start.focus))];
  let state = start;
  const mostClutter = Math.max(CLUTTER.rows, fitOf(indexed, start, viewport).clutter);
  const misfits: ViewState[] = [];
  for (let tries = 0; tries < MOST_TRIES && misfits.length < MOST_MISFITS; tries++) {
    const next = waiting.sort((a, b) => shape.hidden(a) - shape.hidden(b) || b.id - a.id).pop();
    if (!next || shape.hidden(next) === 0) break;
    if (!isWorthUnfolding(indexed, next)) continue;
    const wider = withOpen(state, [next.key]);
    const { share, clutter } = fitOf(indexed, wider, viewport);
    if (!state.open.has(next.key) && (share > 1 || clutter > mostClutter)) {
      misfits.push(wider);
      continue;
    }
    state = wider;
    waiting.push(...shape.children(next));
  }
  const [largest] = misfits;
  return largest && fitOf(indexed, state, viewport).share <= SPARSE ? largest : state;
}
