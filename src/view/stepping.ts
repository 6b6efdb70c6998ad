// Moves through the steps, and chooses what is on show at each.
import { coarseStops } from './coarse.ts';
import { judgementAt, type Stretch } from './locate.ts';
import { branchOf } from './shape.ts';
import { reveal, unfoldAll, type ViewState } from './state.ts';
import type { Subject } from './subject.ts';

export type StepMove =
  | { readonly to: 'start' | 'next' | 'back' | 'over' | 'out' | 'error' | 'finish' }
  | { readonly to: 'step'; readonly step: number }
  | { readonly to: 'cursor'; readonly at: Stretch };

/** A sub-derivation up to this size is laid out whole, so that nothing moves as it appears. */
const LARGEST_STAGE = 120;

/** No step means that the derivation is finished, and the reader is not stepping. */
export function stepAfter(
  subject: Subject,
  step: number | undefined,
  move: StepMove,
): number | undefined {
  const { steps } = subject;
  const last = steps.count - 1;
  switch (move.to) {
    case 'start':
      return 0;
    case 'next':
      return step === undefined ? 0 : Math.min(last, step + 1);
    case 'back':
      return Math.max(0, (step ?? last) - 1);
    case 'over':
      return step === undefined ? 0 : steps.over(step);
    case 'out':
      return step === undefined ? 0 : steps.out(step);
    case 'step':
      return Math.max(0, Math.min(last, Math.round(move.step)));
    case 'error': {
      const all = subject.mistakes.map((mistake) => subject.stepOf(mistake)).sort((a, b) => a - b);
      return all.find((each) => each > (step ?? -1)) ?? all[0] ?? last;
    }
    case 'cursor':
      return steps.first(judgementAt(subject, move.at) ?? 0);
    case 'finish':
      return undefined;
  }
}

/**
 * The largest sub-derivation around the step that can be laid out whole, with all of it unfolded.
 * A node too large for that is drawn with its premises folded, until the steps go into one.
 */
export function viewAtStep(subject: Subject, step: number): ViewState {
  const { tree, steps } = subject;
  const current = steps.nodeAt(step);
  let focus = current;
  for (const id of tree.lineage(current)) {
    if (tree.size(id) > LARGEST_STAGE) break;
    focus = id;
  }
  // A goal comes up, and its answer comes back, among the premises of the rule that asked.
  const isAtEdge = focus === current && steps.stage(current, step) !== 'rule';
  if (isAtEdge) focus = tree.parent(current) ?? current;
  const start: ViewState = {
    focus,
    open: new Set([String(focus)]),
    selected: String(focus),
    flat: false,
  };
  const whole =
    tree.size(focus) > LARGEST_STAGE
      ? start
      : unfoldAll(subject.shape(false), start, String(focus));
  return reveal(subject, whole, branchOf(current));
}

/** As `stepAfter`, but it lands only on coarse steps. */
export function coarseStepAfter(
  subject: Subject,
  state: ViewState,
  step: number | undefined,
  move: StepMove,
): number | undefined {
  const wanted = stepAfter(subject, step, move);
  if (wanted === undefined) return undefined;
  const stops = coarseStops(subject, state);
  const stop =
    move.to === 'back'
      ? stops.findLast((each) => each <= wanted)
      : stops.find((each) => each >= wanted);
  return stop ?? stops.at(move.to === 'back' ? 0 : -1);
}

/** Coarse steps keep the reader's own folds, and select the nearest line that is on show. */
export function coarseViewAtStep(subject: Subject, state: ViewState, step: number): ViewState {
  const path = subject.shape(state.flat).path(state.focus, branchOf(subject.steps.nodeAt(step)));
  const shown = path.find(({ key }) => !state.open.has(key)) ?? path.at(-1);
  return { ...state, selected: shown?.key ?? state.selected };
}
