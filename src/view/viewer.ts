// One reader's view of one program as it changes, read or stepped through, as a pure reducer.
import type { SourceFile } from '../base/span.ts';
import type { CheckedProgram } from '../checker/check.ts';
import type { OpeningRule } from '../definition/language.ts';
import { looked, type Navigation, type StepMove, type ViewAction } from './navigation/actions.ts';
import { editedStretch, isRewrite } from './navigation/change.ts';
import {
  afterEdit,
  afterLook,
  afterVisit,
  errorAt,
  nodeAt,
  refitted,
  type ReaderState,
} from './navigation/reader.ts';
import { savedViewOf, stateAt, steppingAt, type SavedView } from './navigation/saved-view.ts';
import { firstView } from './phrases/opening.ts';
import { sceneOf, type Scene } from './scene.ts';
import { StepPlan } from './stepping/plan.ts';
import { replanned, startOf, stepped, type Stepping } from './stepping/stepper.ts';
import type { Viewport } from './tree/drawing.ts';
import { IndexedDerivation } from './tree/indexed.ts';
import { branchFor } from './tree/shape.ts';
import { selectNearest, type ViewState } from './tree/state.ts';

/** The reader's choices that hold from one program to the next. */
export interface ViewPreferences {
  readonly brief: boolean;
  readonly everyMove: boolean;
}

export interface ViewerOptions extends Partial<ViewPreferences> {
  readonly moment?: SavedView;
  readonly openingRule?: OpeningRule;
}

export interface ViewerState {
  readonly reader: ReaderState;
  readonly everyMove: boolean;
  readonly stepping?: Stepping;
  /** What the reader has selected or folded since the last step. */
  readonly glance?: ViewState;
  /** While presenting: the state that is given back afterwards. */
  readonly prepared?: ViewerState;
}

export function initialViewerState(
  analysis: CheckedProgram,
  files: readonly SourceFile[],
  viewport: Viewport,
  { moment: saved, openingRule, brief = true, everyMove = false }: ViewerOptions = {},
): ViewerState {
  const indexed = new IndexedDerivation(analysis);
  const state = saved
    ? stateAt(indexed, saved, viewport)
    : firstView(indexed, { brief, main: files[0]?.name, openingRule }, viewport);
  const reader = { indexed, files, viewport, state, kept: [], error: 0 };
  const stepping = saved && steppingAt(indexed, state, saved);
  const viewer = { reader, stepping, everyMove: stepping?.plan.everyMove ?? everyMove };
  if (!stepping || !saved.glance) return viewer;
  const shown = shownView(viewer);
  const glance = stateAt(indexed, { ...saved.glance, brief: shown.brief }, viewport);
  return glancing(viewer, { ...glance, keepsConditions: shown.keepsConditions });
}

export function afterViewAction(viewer: ViewerState, action: ViewAction): ViewerState {
  const { reader, stepping, prepared } = viewer;
  switch (action.do) {
    case 'step':
      return afterStep(viewer, action);
    case 'finish':
      return atStep(viewer, prepared && stepping && { ...stepping, step: stepping.plan.last });
    case 'change grain': {
      const changed = { ...viewer, everyMove: !viewer.everyMove };
      if (!stepping) return atStep(changed, firstStep(changed));
      const plan = new StepPlan(reader.indexed, stepping.plan.view, changed.everyMove);
      return atStep(changed, replanned(stepping, plan));
    }
    case 'change form':
      return withStepsRefitted({
        ...viewer,
        reader: refitted(reader, reader.viewport, !reader.state.brief),
      });
    case 'present':
      return atStep({ ...viewer, prepared: prepared ?? viewer }, stepping ?? firstStep(viewer));
    case 'end presenting':
      return prepared ? atStep(prepared, prepared.stepping) : viewer;
    case 'show':
    case 'show code':
    case 'focus on':
    case 'previous phrase':
    case 'next phrase':
    case 'whole program':
    case 'next error':
      return afterNavigation(viewer, action);
    default:
      return stepping
        ? glancing(viewer, looked(reader.indexed, shownView(viewer), action, reader.viewport))
        : { ...viewer, reader: afterLook(reader, action) };
  }
}

function afterResize(viewer: ViewerState, viewport: Viewport): ViewerState {
  const resized = { ...viewer, reader: refitted(viewer.reader, viewport) };
  // A step's sentence changes the pane's height, and that must not change the steps.
  const keepsSteps = viewport.width === viewer.reader.viewport.width || viewer.prepared;
  return keepsSteps ? resized : withStepsRefitted(resized);
}

/** An edit ends the steps. A text that is mostly new opens as another program would. */
function afterNewCheck(
  { reader, everyMove }: ViewerState,
  analysis: CheckedProgram,
  files: readonly SourceFile[],
): { viewer: ViewerState; keepsPlace: boolean } {
  if (isRewrite(reader.files[0]?.text ?? '', files[0]?.text ?? '')) {
    const preferences = { brief: reader.state.brief, everyMove };
    const viewer = initialViewerState(analysis, files, reader.viewport, preferences);
    return { viewer, keepsPlace: false };
  }
  const indexed = new IndexedDerivation(analysis);
  const carried = afterEdit(reader, indexed, files, editedStretch(reader.files, files));
  return { viewer: { reader: carried, everyMove }, keepsPlace: true };
}

/** What is drawn. A step may take it into a part of the view. */
export function shownView({ reader, stepping, glance, prepared }: ViewerState): ViewState {
  if (!stepping) return reader.state;
  const room = { viewport: reader.viewport, isFixed: prepared !== undefined };
  return glance ?? stepping.plan.viewAt(stepping.step, room);
}

function atStep(viewer: ViewerState, stepping: Stepping | undefined): ViewerState {
  return { ...viewer, stepping, glance: undefined };
}

function firstStep({ reader, everyMove }: ViewerState): Stepping {
  return startOf(new StepPlan(reader.indexed, reader.state, everyMove));
}

function withStepsRefitted(viewer: ViewerState): ViewerState {
  const { reader, stepping } = viewer;
  if (!stepping) return viewer;
  const { indexed, view, everyMove, root } = stepping.plan;
  const { state } = refitted({ ...reader, state: view }, reader.viewport, reader.state.brief);
  if (state === view) return viewer;
  const plan = new StepPlan(indexed, state, everyMove, root === view.focus ? state.focus : root);
  return atStep(viewer, replanned(stepping, plan));
}

function afterStep(viewer: ViewerState, move: StepMove): ViewerState {
  const { reader, stepping, prepared } = viewer;
  let from = stepping ?? firstStep(viewer);
  if (!stepping && ['next', 'over', 'out'].includes(move.to)) return atStep(viewer, from);
  if (!stepping && move.to === 'back') from = { ...from, step: from.plan.last };
  return atStep(viewer, stepped(from, move, reader, prepared !== undefined));
}

/** The reader may look around between steps, but not at what the checker has yet to reach. */
function glancing(viewer: ViewerState, glance: ViewState): ViewerState {
  const { reader, stepping } = viewer;
  const stage = reader.indexed.steps.stage(branchFor(glance.selected).id, stepping?.step ?? 0);
  return stage === 'unseen' ? viewer : { ...viewer, glance };
}

/** While stepping, going to another phrase starts the steps of that one. */
function afterNavigation(viewer: ViewerState, action: Navigation): ViewerState {
  const { reader, stepping, prepared } = viewer;
  if (!stepping || action.do === 'show') {
    const moved = { ...viewer, reader: afterVisit(reader, action) };
    return atStep(moved, prepared && firstStep(moved));
  }
  if (action.do === 'next error') return afterStep(viewer, { to: 'error' });
  const here = { ...reader, state: stepping.plan.view };
  if (action.do === 'show code') {
    const id = nodeAt(here, action.at);
    if (id === undefined) return viewer;
    if (stepping.plan.covers(id))
      return glancing(viewer, selectNearest(reader.indexed, shownView(viewer), id));
  }
  const moved = { ...viewer, reader: afterVisit(here, action) };
  return atStep(moved, firstStep(moved));
}

/** Holds the latest state, for the page's worker. */
export class Viewer {
  private state: ViewerState;

  constructor(...start: Parameters<typeof initialViewerState>) {
    this.state = initialViewerState(...start);
  }

  get indexed(): IndexedDerivation {
    return this.state.reader.indexed;
  }

  /** The folds and focus of the phrase in hand, without regard to the step. */
  get view(): ViewState {
    return this.state.stepping?.plan.view ?? this.state.reader.state;
  }

  get shown(): ViewState {
    return shownView(this.state);
  }

  get preferences(): ViewPreferences {
    return { brief: this.state.reader.state.brief, everyMove: this.state.everyMove };
  }

  get moment(): SavedView {
    return savedViewOf(this.view, this.state.stepping, this.state.glance);
  }

  /** Which of the errors the reader is at, or -1. */
  get mistakeIndex(): number {
    return errorAt(this.state.reader, this.shown);
  }

  scene(): Scene {
    return sceneOf(this.indexed, this.shown, this.state.reader.viewport, this.state.stepping);
  }

  /** Returns whether what is on show was chosen afresh. */
  resize(viewport: Viewport): boolean {
    const { reader, stepping, prepared } = this.state;
    this.state = afterResize(this.state, viewport);
    if (!stepping) return this.view.target !== undefined;
    return viewport.width !== reader.viewport.width || prepared !== undefined;
  }

  /** Takes the derivation of the edited program. Returns whether the reader's place was kept. */
  update(analysis: CheckedProgram, files: readonly SourceFile[]): boolean {
    const { viewer, keepsPlace } = afterNewCheck(this.state, analysis, files);
    this.state = viewer;
    return keepsPlace;
  }

  act(action: ViewAction): void {
    this.state = afterViewAction(this.state, action);
  }
}
