// The view that follows the cursor: the phrase around one judgement, unfolded as far as fits.
import type { Viewport } from '../tree/drawing.ts';
import type { IndexedDerivation, Mistake } from '../tree/indexed.ts';
import { branchOf, type Branch } from '../tree/shape.ts';
import { reveal, shownIn, withOpen, type ViewState } from '../tree/state.ts';
import type { NodeId } from '../tree/tree.ts';
import {
  CLUTTER,
  fitOf,
  isWorthUnfolding,
  unfoldOutline,
  unfoldToFit,
  wishedKeys,
  type UnfoldPredicate,
} from './unfold.ts';

/** A judgement further than this from its phrase is shown with only the rules just below it. */
const MOST_LEVELS = 12;
/** The nodes of a phrase that are searched for its first expression. */
const MOST_SEARCHED = 200;
/** The height that the whole program may take in order to show a mistake. */
const MOST_PANES = 2;

function rootedAt(focus: NodeId, brief: boolean, flat = false): ViewState {
  return { focus, open: new Set([String(focus)]), selected: String(focus), flat, brief };
}

/** The way to the `mistake` in hand stays unfolded, unless it is far too long. */
export function wholeProgram(
  indexed: IndexedDerivation,
  brief: boolean,
  viewport: Viewport,
  mistake?: Mistake,
): ViewState {
  const bare = rootedAt(0, brief, true);
  const shown = mistake && showMistake(indexed, bare, mistake);
  const fits = shown?.focus === 0 && fitOf(indexed, shown, viewport).share <= MOST_PANES;
  return unfoldOutline(indexed, fits ? shown : bare, viewport);
}

/** What a phrase's own derivation has worth unfolding, without the phrases that it holds. */
export function ownBranches(indexed: IndexedDerivation): UnfoldPredicate {
  const { phrases } = indexed;
  return (branch) =>
    isWorthUnfolding(indexed, branch) &&
    !phrases.holdsPhrase(branch.id) &&
    (branch.range !== undefined || !phrases.isPhrase(branch.id));
}

export function firstExpression({ phrases }: IndexedDerivation, root: NodeId): NodeId | undefined {
  for (const id of phrases.ownNodes(root)) {
    if (phrases.isExpression(id)) return id;
    if (id - root > MOST_SEARCHED && !phrases.holdsPhrase(root)) break;
  }
  return undefined;
}

/** Unfolds the failed rule and the premise at fault, and selects the rule. */
export function showMistake(
  indexed: IndexedDerivation,
  state: ViewState,
  { id, premise }: Mistake,
): ViewState {
  const culprit = branchOf(premise ?? id);
  const keys = isWorthUnfolding(indexed, culprit) ? [String(id), culprit.key] : [String(id)];
  return reveal(indexed, withOpen(reveal(indexed, state, culprit), keys), branchOf(id));
}

/** `target` is selected. The same target and pane always give the same view. */
export function viewAbout(
  indexed: IndexedDerivation,
  target: NodeId,
  brief: boolean,
  viewport: Viewport,
): ViewState {
  const mistake = indexed.mistakes.find(({ id }) => id === target);
  const showing = (state: ViewState): ViewState =>
    mistake ? showMistake(indexed, state, mistake) : reveal(indexed, state, branchOf(target));
  const whole = entirely(indexed, showing(rootedAt(0, brief)), branchOf(0));
  const { share, clutter } =
    whole?.focus === 0 ? fitOf(indexed, whole, viewport) : { share: 2, clutter: 0 };
  if (whole && share <= 1 && clutter <= CLUTTER.stem) return { ...whole, target };
  if (target === 0 && !mistake) return { ...wholeProgram(indexed, brief, viewport), target };

  const views = rootsFor(indexed, target).map((root) => showing(rootedAt(root, brief)));
  const start =
    views.find((state) => fitOf(indexed, state, viewport).share <= 1) ??
    views.at(views.length > 2 ? -1 : 0) ??
    rootedAt(target, brief);
  return { ...unfolded(indexed, start, target, viewport), selected: start.selected, target };
}

/** With all that is worth it unfolded from a branch upwards, if that is not far too much. */
function entirely(
  indexed: IndexedDerivation,
  state: ViewState,
  root: Branch,
): ViewState | undefined {
  const keys = wishedKeys(indexed, state, root, (branch) => isWorthUnfolding(indexed, branch));
  return keys && withOpen(state, keys);
}

/** The nodes that a view of the target may have as its root, from its phrase upwards. */
function rootsFor(indexed: IndexedDerivation, target: NodeId): NodeId[] {
  const { tree, phrases } = indexed;
  // A recursion makes sense only with the goal that it repeats in sight.
  const highest = indexed.repeatedBy(target) ?? target;
  const lowest = phrases.around(highest) ?? highest;
  const roots: NodeId[] = [];
  for (const id of tree.lineage(highest)) {
    if (tree.node(id).kind === 'judgement') roots.unshift(id);
    if (id === lowest || roots.length === MOST_LEVELS) break;
  }
  return roots;
}

/** What matters most comes first: a mistake, the type of an expression, and the target's reasons. */
function unfolded(
  indexed: IndexedDerivation,
  start: ViewState,
  target: NodeId,
  viewport: Viewport,
): ViewState {
  const { phrases, mistakes, tree } = indexed;
  const { focus } = start;
  let state = start;
  const attempt = (wider: ViewState | undefined, mostClutter = Infinity): void => {
    if (wider?.focus !== focus) return;
    const [before, after] = [fitOf(indexed, state, viewport), fitOf(indexed, wider, viewport)];
    if (after.share <= 1 && after.clutter <= Math.max(before.clutter, mostClutter)) state = wider;
  };
  const unfold = (wishes: UnfoldPredicate, mostClutter: number): void => {
    state = unfoldToFit(indexed, state, viewport, wishes, mostClutter);
  };
  const phrase = phrases.around(focus);
  const mistake = mistakes.find(
    ({ id }) => tree.contains(focus, id) && phrases.around(id) === phrase,
  );
  const expression = firstExpression(indexed, focus);
  if (mistake) attempt(showMistake(indexed, state, mistake));
  else if (expression !== undefined) attempt(reveal(indexed, state, branchOf(expression)));
  if (isWorthUnfolding(indexed, branchOf(target))) attempt(withOpen(state, [String(target)]));

  // Beside a mistake, nothing may take the eye from it. Why a subtyping fails all the way up would.
  const isOwn = ownBranches(indexed);
  const wishes: UnfoldPredicate = (branch) =>
    isOwn(branch) && tree.node(branch.id).status !== 'failed';
  const mostClutter = mistake ? 0 : CLUTTER.rows;
  unfold((branch) => wishes(branch) && tree.contains(target, branch.id), mostClutter);
  unfold(wishes, mostClutter);
  if (!phrases.holdsPhrase(focus)) return state;

  const leadsToPhrases: UnfoldPredicate = ({ id, range }) =>
    phrases.holdsPhrase(id) && (range !== undefined || !phrases.isPhrase(id));
  unfold(leadsToPhrases, expression === undefined ? mostClutter : 0);
  // A phrase that it holds is unfolded wholly or not at all. The rest of a list is not its own.
  for (const { branch } of mistake ? [] : shownIn(indexed.shape(state), state)) {
    const { rule, statement } = tree.node(branch.id);
    const isRest = rule?.chain && statement.label === tree.node(focus).statement.label;
    if (branch.id !== focus && !branch.range && phrases.isPhrase(branch.id) && !isRest)
      attempt(entirely(indexed, state, branch), CLUTTER.stem);
  }
  return state;
}
