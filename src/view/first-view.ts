// What to show before the reader has chosen: as much of what matters most as fills the pane.
import { branchOf } from './shape.ts';
import { reveal, shownIn, withOpen, type ViewState } from './state.ts';
import type { Mistake, Subject } from './subject.ts';

/** Whether a view fits the pane, or that `share` of it, and if asked, with nothing set apart. */
export type Fits = (
  state: ViewState,
  demands?: { share?: number; inOnePiece?: boolean },
) => boolean;

/** Each try lays the view out, so their number is bounded. */
const MOST_TRIES = 60;
const MOST_MISFITS = 8;
/** A view that fills less of the pane than this unfolds further, even if it must then scroll. */
const SPARSE = 0.3;
/** Rules below a failure that give it its context. The breadcrumbs give the rest. */
const LEVELS_BELOW = 3;

export function firstView(subject: Subject, flat: boolean, fits: Fits): ViewState {
  const bare: ViewState = { focus: 0, open: new Set(['0']), selected: '0', flat };
  const [mistake] = subject.mistakes;
  return mistake ? viewOfMistake(subject, bare, mistake, fits) : fill(subject, bare, fits);
}

/** Unfolds the largest sub-derivations first, since they are the program's outline. */
export function fill(subject: Subject, start: ViewState, fits: Fits): ViewState {
  const shape = subject.shape(start.flat);
  const waiting = [...shape.children(branchOf(start.focus))];
  let state = start;
  const tooTall: ViewState[] = [];
  for (let tries = 0; tries < MOST_TRIES && tooTall.length < MOST_MISFITS; tries++) {
    const next = waiting.sort((a, b) => shape.hidden(a) - shape.hidden(b) || b.id - a.id).pop();
    if (!next || shape.hidden(next) === 0) break;
    const wider = withOpen(state, [next.key]);
    if (!state.open.has(next.key) && !fits(wider)) {
      tooTall.push(wider);
      continue;
    }
    state = wider;
    waiting.push(...shape.children(next));
  }
  const [largest] = tooTall;
  return largest && fits(state, { share: SPARSE })
    ? largest
    : withoutTinyFolds(subject, state, fits);
}

/** A fold that hides one line takes about as much room as that line. */
function withoutTinyFolds(subject: Subject, start: ViewState, fits: Fits): ViewState {
  const shape = subject.shape(start.flat);
  const tiny = shownIn(shape, start)
    .map(({ branch }) => branch)
    .filter((branch) => !start.open.has(branch.key) && shape.hidden(branch) === 1);
  return tiny.slice(0, MOST_MISFITS).reduce((state, { key }) => {
    const wider = withOpen(state, [key]);
    return fits(wider) ? wider : state;
  }, start);
}

/** Unfolds the failed rule and the premise at fault, and selects the rule. */
export function showMistake(
  subject: Subject,
  state: ViewState,
  { id, premise }: Mistake,
): ViewState {
  const atPremise = reveal(subject, state, branchOf(premise ?? id));
  return reveal(subject, withOpen(atPremise, [String(id), String(premise ?? id)]), branchOf(id));
}

export function viewOfMistake(
  subject: Subject,
  state: ViewState,
  mistake: Mistake,
  fits: Fits,
): ViewState {
  const from = (focus: number): ViewState =>
    showMistake(subject, { ...state, focus, open: new Set() }, mistake);
  // A recursion makes sense only with the goal that it repeats in sight.
  const least = subject.repeatedBy(mistake.id) ?? mistake.id;
  let best = from(least);
  let levels = 0;
  for (const focus of subject.tree.lineage(least)) {
    const lower = from(focus);
    if (levels++ > LEVELS_BELOW || !fits(lower, { inOnePiece: true })) break;
    best = lower;
  }
  return withoutTinyFolds(subject, best, (each) => fits(each, { inOnePiece: true }));
}
