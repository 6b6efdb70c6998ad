// Where a reader is among the steps, and the moves that take them on, from one phrase to the next.
import type { Text } from '../../print/text.ts';
import type { StepMove } from '../navigation/actions.ts';
import { viewFrom, viewOf, type ReaderState } from '../navigation/reader.ts';
import { lineOf } from '../phrases/crumbs.ts';
import { judgementAt } from '../tree/locate.ts';
import type { ViewState } from '../tree/state.ts';
import type { NodeId } from '../tree/tree.ts';
import { narrate } from './narrate.ts';
import { StepPlan } from './plan.ts';

export interface Stepping {
  readonly plan: StepPlan;
  /** One of the checker's moves, counted over the whole derivation. */
  readonly step: number;
  /** The views that the steps have come through, for the way back. */
  readonly earlier: readonly ViewState[];
}

/** What the page says of a step. */
export interface StepProgress {
  /** From 0, among the `count` steps of the phrase. */
  readonly position: number;
  readonly count: number;
  readonly sentence: Text;
  readonly everyMove: boolean;
  /** After the last step: the line that the next leads to, if there is one. */
  readonly onward?: string;
}

export function startOf(plan: StepPlan): Stepping {
  return { plan, step: plan.first, earlier: [] };
}

/** The same step of another plan, or else the stop that comes next there. */
export function replanned(stepping: Stepping, plan: StepPlan): Stepping {
  return { ...stepping, plan, step: plan.stopFrom(stepping.step) };
}

/** With `goesBefore`, Back from the first step enters the phrase before, as a clicker needs. */
export function stepped(
  stepping: Stepping,
  move: StepMove,
  reader: ReaderState,
  goesBefore: boolean,
): Stepping {
  const { plan, step, earlier } = stepping;
  const { indexed, everyMove } = plan;
  const { steps, phrases } = indexed;
  const at = (wanted: number): Stepping => ({ ...stepping, step: plan.stopFrom(wanted) });
  const about = (id: NodeId): StepPlan => new StepPlan(indexed, viewOf(reader, id), everyMove);
  const leap = (wanted: number, line: NodeId, id = line): Stepping =>
    plan.reaches(line) ? at(wanted) : replanned({ plan, step: wanted, earlier: [] }, about(id));
  switch (move.to) {
    case 'start':
      return at(plan.first);
    case 'end':
      return at(plan.last);
    case 'position':
      return { ...stepping, step: plan.stepAt(move.position) };
    case 'over':
      return at(steps.over(step));
    case 'out':
      return at(steps.out(step));
    case 'next': {
      const next = step === plan.last ? phraseAfter(plan) : undefined;
      if (next === undefined) return at(step + 1);
      return {
        ...startOf(new StepPlan(indexed, viewFrom(reader, next), everyMove)),
        earlier: [...earlier, plan.view],
      };
    }
    case 'back': {
      if (step > plan.first) return { ...stepping, step: plan.stepAt(plan.positionOf(step - 1)) };
      const before = goesBefore ? phrases.neighbour(phraseOf(plan), -1) : undefined;
      const view = earlier.at(-1) ?? (before === undefined ? undefined : viewFrom(reader, before));
      if (!view) return stepping;
      const previous = new StepPlan(indexed, view, everyMove);
      return { plan: previous, step: previous.last, earlier: earlier.slice(0, -1) };
    }
    case 'error': {
      const all = indexed.mistakes.toSorted((a, b) => indexed.stepOf(a) - indexed.stepOf(b));
      const mistake = all.find((each) => indexed.stepOf(each) > step) ?? all[0];
      return mistake
        ? leap(indexed.stepOf(mistake), mistake.premise ?? mistake.id, mistake.id)
        : at(plan.last);
    }
    case 'cursor': {
      const id = judgementAt(indexed, move.at, plan.root);
      return id === undefined ? stepping : leap(steps.first(id), id);
    }
  }
}

export function progressOf({ plan, step }: Stepping, view: ViewState): StepProgress {
  const { indexed, everyMove, count } = plan;
  const next = step === plan.last ? phraseAfter(plan) : undefined;
  return {
    position: plan.positionOf(step),
    count,
    sentence: narrate(plan, step, view),
    everyMove,
    onward: next === undefined ? undefined : lineOf(indexed, next),
  };
}

function phraseOf({ indexed, root }: StepPlan): NodeId {
  return indexed.phrases.around(root) ?? root;
}

/** The first that these steps have not been through already. */
function phraseAfter(plan: StepPlan): NodeId | undefined {
  const { indexed, root, everyMove, unfolded } = plan;
  const isDone = (id: NodeId): boolean =>
    plan.reaches(id) &&
    (everyMove || unfolded.open.has(String(id)) || indexed.phrases.isSimple(id));
  return indexed.phrases.neighbour(root, 1, isDone);
}
