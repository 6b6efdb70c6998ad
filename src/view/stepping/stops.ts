// The steps of a view: one for each rule that decides something. Bookkeeping comes along with them.
import type { IndexedDerivation } from '../tree/indexed.ts';
import { shownIn, type ViewState } from '../tree/state.ts';
import type { NodeId } from '../tree/tree.ts';

/** One of the checker's moves, and the node that the reader is told about there. */
export interface StepStop {
  readonly step: number;
  readonly id: NodeId;
}

/**
 * In order. An unfolded goal appears together with its rule. An expression stops before its type is
 * found, so that a class can guess it. What is folded is one step.
 */
export function stopsIn(indexed: IndexedDerivation, view: ViewState): StepStop[] {
  const { tree, steps, phrases } = indexed;
  const shape = indexed.shape(view);
  const stops = new Map<number, NodeId>([[steps.first(view.focus), view.focus]]);
  const add = (step: number, id: NodeId): void => void stops.set(step, stops.get(step) ?? id);
  /** The level of the line whose premises are being passed over. */
  let passed = Infinity;
  for (const { branch, level } of shownIn(shape, view)) {
    if (level > passed) continue;
    passed = Infinity;
    const { id, key, range } = branch;
    const isOpen = view.open.has(key) && shape.hidden(branch) > 0;
    if (range) {
      const last = shape.members(branch).at(-1) ?? id;
      if (!isOpen) add(steps.last(last), last);
      continue;
    }
    const { kind, status } = tree.node(id);
    const isWhole = id !== view.focus && (!isOpen || phrases.isSimple(id));
    const isSilent =
      isWhole && kind !== 'condition' ? phrases.decisions(id) === 0 : phrases.isBookkeeping(id);
    if (isWhole) passed = level;
    // All that can be said of a blocked line by itself is that it is blocked.
    if (isWhole && status === 'blocked' && tree.size(id) === 1) continue;
    if (isSilent && !indexed.failureShownBy(id)) continue;
    if (isWhole && phrases.isExpression(id)) add(steps.first(id), id);
    if (!isWhole && isOpen && kind === 'judgement') add(steps.first(id) + 1, id);
    add(steps.last(handedDownTo(indexed, id, view.focus)), id);
  }
  add(steps.last(view.focus), view.focus);
  return [...stops].map(([step, id]) => ({ step, id })).sort((a, b) => a.step - b.step);
}

/** An answer passes down at once through the bookkeeping that waits for nothing else. */
function handedDownTo(indexed: IndexedDerivation, id: NodeId, root: NodeId): NodeId {
  const { tree, steps, phrases } = indexed;
  let lowest = id;
  for (
    let below = tree.parent(id);
    lowest !== root && below !== undefined;
    below = tree.parent(below)
  ) {
    const answered = steps.last(lowest);
    const isWaiting = (each: NodeId): boolean =>
      steps.last(each) > answered && (phrases.decisions(each) > 0 || !phrases.isBookkeeping(each));
    if (!phrases.isBookkeeping(below) || tree.premises(below).some(isWaiting)) break;
    if (indexed.failureShownBy(lowest) ?? indexed.failureShownBy(below)) break;
    lowest = below;
  }
  return lowest;
}
