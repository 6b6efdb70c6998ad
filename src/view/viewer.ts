// One reader's view of one program as it changes, read or stepped through. The page's worker keeps it.
import type { SourceFile } from '../base/span.ts';
import type { CheckedProgram } from '../checker/check.ts';
import type { OpeningRule } from '../definition/language.ts';
import { looked, type Navigation, type ViewAction, type ViewChange } from './navigation/actions.ts';
import { editedStretch, isRewrite } from './navigation/change.ts';
import {
  afterEdit,
  afterLook,
  afterVisit,
  errorAt,
  nodeAt,
  refitted,
  viewFrom,
  viewOf,
  type ReaderState,
} from './navigation/reader.ts';
import { savedViewOf, stateAt, steppingAt, type SavedView } from './navigation/saved-view.ts';
import { firstView } from './phrases/opening.ts';
import { sceneOf, type Scene } from './scene.ts';
import { StepPlan } from './stepping/plan.ts';
import {
  progressOf,
  replanned,
  startOf,
  stepped,
  type StepMove,
  type Stepping,
} from './stepping/stepper.ts';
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

export class Viewer {
  private reader: ReaderState;
  private stepping: Stepping | undefined;
  /** What the reader has selected or folded since the last step. */
  private glance: ViewState | undefined;
  private everyMove: boolean;
  /** While presenting: all that is given back afterwards. */
  private prepared:
    { reader: ReaderState; stepping: Stepping | undefined; everyMove: boolean } | undefined;

  constructor(
    analysis: CheckedProgram,
    files: readonly SourceFile[],
    viewport: Viewport,
    { moment, openingRule, brief = true, everyMove = false }: ViewerOptions = {},
  ) {
    const indexed = new IndexedDerivation(analysis);
    const state = moment
      ? stateAt(indexed, moment, viewport)
      : firstView(indexed, { brief, main: files[0]?.name, openingRule }, viewport);
    this.reader = { indexed, files, viewport, state, kept: [], error: 0 };
    this.stepping = moment && steppingAt(indexed, state, moment);
    this.everyMove = this.stepping?.plan.everyMove ?? everyMove;
    if (this.stepping && moment?.glance) {
      const { brief: isBrief, keepsConditions } = this.shown;
      const folds = { ...moment.glance, brief: isBrief };
      this.glanceAt({ ...stateAt(indexed, folds, viewport), keepsConditions });
    }
  }

  get indexed(): IndexedDerivation {
    return this.reader.indexed;
  }

  /** The folds and focus of the phrase in hand, without regard to the step. */
  get view(): ViewState {
    return this.stepping?.plan.view ?? this.reader.state;
  }

  /** What is drawn. A step may take it into a part of the view. */
  get shown(): ViewState {
    const { reader, stepping, glance, prepared } = this;
    if (!stepping) return reader.state;
    const room = { viewport: reader.viewport, isFixed: prepared !== undefined };
    return glance ?? stepping.plan.viewAt(stepping.step, room);
  }

  get preferences(): ViewPreferences {
    return { brief: this.reader.state.brief, everyMove: this.everyMove };
  }

  get moment(): SavedView {
    return savedViewOf(this.reader.state, this.stepping, this.glance);
  }

  /** Which of the errors the reader is at, or -1. */
  get mistakeIndex(): number {
    return errorAt(this.reader, this.shown);
  }

  scene(): Scene {
    const { stepping } = this;
    const view = this.shown;
    const progress = stepping && { step: stepping.step, progress: progressOf(stepping, view) };
    return sceneOf(this.indexed, view, this.reader.viewport, progress);
  }

  /** Returns whether what is on show was chosen afresh. */
  resize(viewport: Viewport): boolean {
    const { stepping, prepared } = this;
    const isRewrapped = viewport.width !== this.reader.viewport.width;
    this.reader = refitted(this.reader, viewport);
    // A step's sentence changes the pane's height, and that must not change the steps.
    if (stepping && isRewrapped && !prepared) this.refitSteps(stepping);
    return stepping
      ? isRewrapped || prepared !== undefined
      : this.reader.state.target !== undefined;
  }

  /** Takes the derivation of the edited program. Returns whether the reader's place was kept. */
  update(analysis: CheckedProgram, files: readonly SourceFile[]): boolean {
    const { reader } = this;
    const indexed = new IndexedDerivation(analysis);
    this.stepping = this.glance = this.prepared = undefined;
    if (isRewrite(reader.files[0]?.text ?? '', files[0]?.text ?? '')) {
      const opening = { brief: reader.state.brief, main: files[0]?.name };
      const state = firstView(indexed, opening, reader.viewport);
      this.reader = { ...reader, indexed, files, state, kept: [], error: 0 };
      return false;
    }
    this.reader = afterEdit(reader, indexed, files, editedStretch(reader.files, files));
    return true;
  }

  act(action: ViewAction): void {
    const { reader, stepping, prepared } = this;
    switch (action.do) {
      case 'step':
        return this.step(action);
      case 'finish':
        return this.goTo(
          prepared && stepping ? { ...stepping, step: stepping.plan.last } : undefined,
        );
      case 'change grain':
        this.everyMove = !this.everyMove;
        return this.goTo(
          stepping
            ? replanned(stepping, new StepPlan(this.indexed, stepping.plan.view, this.everyMove))
            : this.begun(),
        );
      case 'change form':
        this.reader = refitted(reader, reader.viewport, !reader.state.brief);
        return stepping && this.refitSteps(stepping);
      case 'present':
        this.prepared ??= { reader, stepping, everyMove: this.everyMove };
        return this.goTo(stepping ?? this.begun());
      case 'end presenting':
        if (!prepared) return;
        this.reader = prepared.reader;
        this.everyMove = prepared.everyMove;
        this.prepared = undefined;
        return this.goTo(prepared.stepping);
      case 'show':
      case 'show code':
      case 'focus on':
      case 'previous phrase':
      case 'next phrase':
      case 'whole program':
      case 'next error':
        return this.visit(action);
      default:
        return this.look(action);
    }
  }

  private goTo(stepping: Stepping | undefined): void {
    this.stepping = stepping;
    this.glance = undefined;
  }

  private begun(): Stepping {
    return startOf(new StepPlan(this.indexed, this.reader.state, this.everyMove));
  }

  private refitSteps(stepping: Stepping): void {
    const { reader, indexed } = this;
    const { view, everyMove, root } = stepping.plan;
    const { state } = refitted({ ...reader, state: view }, reader.viewport, reader.state.brief);
    if (state === view) return;
    const plan = new StepPlan(indexed, state, everyMove, root === view.focus ? state.focus : root);
    this.goTo(replanned(stepping, plan));
  }

  private step(move: StepMove): void {
    const around = {
      viewOf: (id: number) => viewOf(this.reader, id),
      viewFrom: (phrase: number) => viewFrom(this.reader, phrase),
      goesBefore: this.prepared !== undefined,
    };
    let from = this.stepping;
    if (!from) {
      from = this.begun();
      if (['next', 'over', 'out'].includes(move.to)) return this.goTo(from);
      if (move.to === 'back') from = { ...from, step: from.plan.last };
    }
    this.goTo(stepped(from, move, around));
  }

  private look(action: ViewChange): void {
    if (this.stepping)
      this.glanceAt(looked(this.indexed, this.shown, action, this.reader.viewport));
    else this.reader = afterLook(this.reader, action);
  }

  /** The reader may look around between steps, but not at what the checker has yet to reach. */
  private glanceAt(view: ViewState): void {
    const stage = this.indexed.steps.stage(branchFor(view.selected).id, this.stepping?.step ?? 0);
    if (stage !== 'unseen') this.glance = view;
  }

  /** While stepping, going to another phrase starts the steps of that one. */
  private visit(action: Navigation): void {
    const { reader, stepping, indexed } = this;
    if (!stepping || action.do === 'show') {
      this.reader = afterVisit(reader, action);
      return this.goTo(this.prepared && this.begun());
    }
    if (action.do === 'next error') return this.step({ to: 'error' });
    const here = { ...reader, state: stepping.plan.view };
    if (action.do === 'show code') {
      const id = nodeAt(here, action.at);
      if (id === undefined) return;
      if (stepping.plan.covers(id)) return this.glanceAt(selectNearest(indexed, this.shown, id));
    }
    this.reader = afterVisit(here, action);
    this.goTo(this.begun());
  }
}
