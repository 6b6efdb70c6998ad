// All that the page draws of a derivation. Its size depends on what is on show, and on nothing else.
import type { Text } from '../print/text.ts';
import { cardFor, type Card } from './explain/card.ts';
import { phraseLocationOf, type PhraseLocation } from './phrases/crumbs.ts';
import { abridged, contextsIn, legendFor, type Definition } from './scope/legend.ts';
import { scopeOf } from './scope/scope.ts';
import type { ScopeTable } from './scope/table.ts';
import { progressOf, type Stepping, type StepProgress } from './stepping/stepper.ts';
import { drawn, type Drawing, type Viewport } from './tree/drawing.ts';
import type { IndexedDerivation } from './tree/indexed.ts';
import { leftOutOf, type TreeLine } from './tree/lines.ts';
import { branchFor } from './tree/shape.ts';
import { MOST_UNFOLDED, type ViewState } from './tree/state.ts';

export interface Scene extends Drawing {
  readonly selected: string;
  readonly legend: readonly Definition[];
  readonly card: Card;
  /** Nothing in a student's own derivation. */
  readonly guide?: Guide;
  readonly stepping?: StepProgress;
}

/** What helps a reader through the checker's derivation. */
export interface Guide extends PhraseLocation {
  readonly brief: boolean;
  readonly leftOut?: Text;
  readonly scope: readonly ScopeTable[];
  /** Whether chains are drawn flat. Nothing where there is none to draw either way. */
  readonly flat?: boolean;
  /** The number of lines on show, if that is a full batch of “Unfold all” and folds are left. */
  readonly unfoldedSoFar?: number;
}

export function sceneOf(
  indexed: IndexedDerivation,
  state: ViewState,
  viewport: Viewport,
  stepping?: Stepping,
): Scene {
  const { printer } = indexed;
  const step = stepping?.step;
  const progress = stepping && progressOf(stepping, state);
  const { entries, layout } = drawn(indexed, state, viewport, step);
  const card = cardFor(indexed, state.selected, step);
  const leftOut = leftOutOf(indexed, state);
  const scope = scopeOf(indexed, state, step);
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
      ...phraseLocationOf(indexed, state),
      brief: state.brief,
      leftOut,
      scope,
      flat: hasChain(indexed, state, entries) ? state.flat : undefined,
      unfoldedSoFar: hasMore ? entries.length : undefined,
    },
    stepping: progress,
  };
}

/** A phrase that is a link of a chain is never drawn flat, since that would add all the later ones. */
function hasChain(
  indexed: IndexedDerivation,
  state: ViewState,
  entries: readonly TreeLine[],
): boolean {
  const flat = indexed.shape({ ...state, flat: true });
  return state.target === undefined && entries.some(({ key }) => flat.links(branchFor(key).id) > 1);
}
