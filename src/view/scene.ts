// All that the page draws of a derivation. Its size depends on what is on show, and on nothing else.
import { cardFor, type Card } from './card.ts';
import { entriesOf, type Entry, type EntryOptions, type Written } from './entries.ts';
import { layOut } from './layout/layout.ts';
import { TYPE, type Column } from './layout/types.ts';
import { abridged, contextsIn, legendFor, type Definition } from './legend.ts';
import { BUNDLED, widthOf } from './measure.ts';
import { narrate } from './narrate.ts';
import { placeOf } from './place.ts';
import type { Shape } from './shape.ts';
import type { ViewState } from './state.ts';
import type { Subject } from './subject.ts';
import type { Text } from './text.ts';
import type { NodeId } from './tree.ts';

/** The room for the derivation, in pixels at reading size. */
export interface Viewport {
  readonly width: number;
  readonly height: number;
}

export interface Crumb {
  readonly id: NodeId;
  readonly name: string;
  readonly line?: number;
}

export interface Scene {
  readonly entries: readonly Entry[];
  readonly layout: Column;
  readonly selected: string;
  readonly flat: boolean;
  readonly legend: readonly Definition[];
  readonly card: Card;
  /** From the root to the focus. A long way keeps its start and its end. */
  readonly crumbs: readonly Crumb[];
  readonly isTrailCut: boolean;
  readonly stepping?: {
    readonly step: number;
    readonly count: number;
    readonly sentence: Text;
    readonly coarse?: boolean;
  };
}

const MOST_CRUMBS = 4;
/** What a line must leave for a rule's name of the usual length. */
const LABEL_ROOM = 120;

/** Code takes about a third of the pane, so that two or three premises can stand side by side. */
function budgetFor(width: number): number {
  return Math.round(Math.min(44, Math.max(16, width / 29)));
}

export function entryOptionsFor(width: number): EntryOptions {
  const fits = (text: Text): boolean =>
    widthOf(text, TYPE.line.size, BUNDLED) <= width - LABEL_ROOM;
  return { budget: budgetFor(width), fits };
}

/** A fold or a step changes few lines, and choosing a first view tries many. Each is written once. */
const writtenFor = new WeakMap<Shape, { width: number; lines: Map<string, Written> }>();

function written(shape: Shape, width: number): Map<string, Written> {
  let known = writtenFor.get(shape);
  if (known?.width !== width) writtenFor.set(shape, (known = { width, lines: new Map() }));
  return known.lines;
}

export function drawn(
  subject: Subject,
  state: ViewState,
  width: number,
  step?: number,
): Pick<Scene, 'entries' | 'layout'> {
  const entries = entriesOf(subject, state, {
    ...entryOptionsFor(width),
    step,
    written: written(subject.shape(state.flat), width),
  });
  return { entries, layout: layOut(entries, width, BUNDLED) };
}

export function sceneOf(subject: Subject, state: ViewState, width: number, step?: number): Scene {
  const { tree, printer } = subject;
  const { entries, layout } = drawn(subject, state, width, step);
  const card = cardFor(subject, state.selected, step);
  const texts: Text[] = [];
  for (const { stage, goal, text, tag, notes } of entries) {
    if (stage !== 'unseen') texts.push(goal ?? text);
    if (stage === 'done' && tag) texts.push(tag);
    if (stage === 'done' && notes?.length) texts.push(...notes);
  }
  const trail = [...tree.lineage(state.focus)].reverse();
  const isTrailCut = trail.length > MOST_CRUMBS;
  const crumbs = (isTrailCut ? [0, ...trail.slice(1 - MOST_CRUMBS)] : trail).map((id) => {
    const { rule, span, kind } = tree.node(id);
    return { id, name: rule?.title ?? rule?.name ?? kind, line: placeOf(span)?.line };
  });
  return {
    entries,
    layout,
    selected: state.selected,
    flat: state.flat,
    legend: legendFor(printer, contextsIn(texts.concat(card.sentences))).map((each) =>
      abridged(printer, each),
    ),
    card,
    crumbs,
    isTrailCut,
    stepping:
      step === undefined
        ? undefined
        : { step, count: subject.steps.count, sentence: narrate(subject, step) },
  };
}
