// All that the page draws of a derivation. Its size depends on what is on show, and on nothing else.
import { cardFor, type Card } from './card.ts';
import { drawn, type Drawing, type Viewport } from './drawing.ts';
import { leftOutOf, type Entry } from './entries.ts';
import { whereaboutsOf, type Whereabouts } from './phrases/crumbs.ts';
import { abridged, contextsIn, legendFor, type Definition } from './scope/legend.ts';
import { scopeOf } from './scope/scope.ts';
import type { ScopeTable } from './scope/table.ts';
import { branchFor } from './shape.ts';
import { MOST_UNFOLDED, type ViewState } from './state.ts';
import type { Progress } from './stepping/stepper.ts';
import type { Subject } from './subject.ts';
import type { Text } from './text.ts';

export interface Scene extends Drawing {
  readonly selected: string;
  readonly legend: readonly Definition[];
  readonly card: Card;
  /** Nothing in a student's own derivation. */
  readonly guide?: Guide;
  readonly stepping?: Progress;
}

/** What helps a reader through the checker's derivation. */
export interface Guide extends Whereabouts {
  readonly brief: boolean;
  readonly leftOut?: Text;
  readonly scope: readonly ScopeTable[];
  /** Whether chains are drawn flat. Nothing where there is none to draw either way. */
  readonly flat?: boolean;
  /** The number of lines on show, if that is a full batch of “Unfold all” and folds are left. */
  readonly unfoldedSoFar?: number;
}

export function sceneOf(
  subject: Subject,
  state: ViewState,
  viewport: Viewport,
  stepping?: { readonly step: number; readonly progress: Progress },
): Scene {
  const { printer } = subject;
  const { step, progress } = stepping ?? {};
  const { entries, layout } = drawn(subject, state, viewport, step);
  const card = cardFor(subject, state.selected, step);
  const leftOut = leftOutOf(subject, state);
  const scope = scopeOf(subject, state, step);
  const texts: Text[] = [leftOut ?? [], progress?.sentence ?? [], ...card.sentences];
  for (const { name, rows } of scope)
    texts.push(name, ...rows.flatMap(({ meaning, addedIn = [] }) => [meaning, addedIn]));
  for (const { stage, goal, text, tag, notes } of entries) {
    if (stage !== 'unseen') texts.push(goal ?? text);
    if (stage === 'done' && tag) texts.push(tag);
    if (stage === 'done' && notes?.length) texts.push(...notes);
  }
  const hasMore =
    entries.length > MOST_UNFOLDED && entries.some(({ expanded }) => expanded === false);
  return {
    entries,
    layout,
    selected: state.selected,
    legend: legendFor(printer, contextsIn(texts)).map((each) => abridged(printer, each)),
    card,
    guide: {
      ...whereaboutsOf(subject, state),
      brief: state.brief,
      leftOut,
      scope,
      flat: hasChain(subject, state, entries) ? state.flat : undefined,
      unfoldedSoFar: hasMore ? entries.length : undefined,
    },
    stepping: progress,
  };
}

/** A phrase that is a link of a chain is never drawn flat, since that would add all the later ones. */
function hasChain(subject: Subject, state: ViewState, entries: readonly Entry[]): boolean {
  const flat = subject.shape({ ...state, flat: true });
  return state.target === undefined && entries.some(({ key }) => flat.links(branchFor(key).id) > 1);
}
