// One reader's view of one program as it changes. The page's worker keeps it.
import type { Derived } from '../checker/analyse.ts';
import type { SourceFile } from '../kernel/span.ts';
import { carry, isRewrite } from './carry.ts';
import { coarseStops } from './coarse.ts';
import { fill, firstView, showMistake, viewOfMistake, type Fits } from './first-view.ts';
import { judgementAt, type Stretch } from './locate.ts';
import { momentOf, stateAt, type Moment } from './moment.ts';
import { drawn, sceneOf, type Scene, type Viewport } from './scene.ts';
import { branchFor, branchOf } from './shape.ts';
import {
  focusOn,
  foldOthers,
  move,
  reveal,
  toggle,
  unfoldAll,
  type Direction,
  type ViewState,
} from './state.ts';
import {
  coarseStepAfter,
  coarseViewAtStep,
  stepAfter,
  viewAtStep,
  type StepMove,
} from './stepping.ts';
import { Subject } from './subject.ts';
import type { NodeId } from './tree.ts';

export type Action =
  /** Without a key, these are about the selection. */
  | { readonly do: 'select' | 'go to' | 'toggle'; readonly key?: string }
  | { readonly do: 'move'; readonly direction: Direction }
  | {
      readonly do:
        | 'unfold all'
        | 'unfold below'
        | 'fold others'
        | 'focus'
        | 'unfocus'
        | 'flatten'
        | 'next error';
    }
  | { readonly do: 'focus on' | 'show'; readonly id: NodeId }
  | { readonly do: 'show code'; readonly at: Stretch }
  /** From fine steps to coarse ones, or back. */
  | { readonly do: 'change grain' }
  | ({ readonly do: 'step' } & StepMove);

export class Viewer {
  subject: Subject;
  private state: ViewState;
  /** While stepping: the step, and what is on show there. */
  private stepping: { readonly step: number; readonly state: ViewState } | undefined;
  /** Until the reader changes the view, it is chosen afresh for each program and pane. */
  private untouched: boolean;
  private coarse: boolean;

  constructor(
    analysis: Derived,
    private files: readonly SourceFile[],
    private viewport: Viewport,
    moment?: Moment,
  ) {
    this.subject = new Subject(analysis);
    this.state = moment ? stateAt(this.subject, moment) : firstView(this.subject, true, this.fits);
    this.untouched = !moment;
    this.coarse = moment?.coarse ?? false;
    if (moment?.step !== undefined) this.step({ to: 'step', step: moment.step });
  }

  /** The reader's own folds and focus, which stepping leaves alone. */
  get view(): ViewState {
    return this.state;
  }

  get moment(): Moment {
    return momentOf(this.state, this.stepping?.step, this.coarse);
  }

  /** Which of the errors the reader is at. */
  get mistakeIndex(): number {
    const { selected } = this.stepping?.state ?? this.state;
    const id = Number(selected);
    return this.subject.mistakes.findIndex(
      (mistake) => mistake.id === id || mistake.premise === id,
    );
  }

  scene(): Scene {
    const { subject, stepping, viewport } = this;
    const scene = sceneOf(subject, stepping?.state ?? this.state, viewport.width, stepping?.step);
    if (!scene.stepping || !this.coarse) return scene;
    const stops = coarseStops(subject, this.state);
    const position = stops.findLastIndex((stop) => stop <= (stepping?.step ?? 0));
    return {
      ...scene,
      stepping: { ...scene.stepping, step: position, count: stops.length, coarse: true },
    };
  }

  /** Returns whether the view was chosen afresh. */
  resize(viewport: Viewport): boolean {
    this.viewport = viewport;
    if (this.untouched) this.state = firstView(this.subject, this.state.flat, this.fits);
    return this.untouched;
  }

  /** Takes the derivation of the edited program. Returns whether the old view was kept. */
  update(analysis: Derived, files: readonly SourceFile[]): boolean {
    const old = this.subject;
    this.untouched ||= isRewrite(this.files[0]?.text ?? '', files[0]?.text ?? '');
    // When an edit of the rules lets the program through, the step that failed is the one to see.
    const isMended = old.mistakes.length > 0 && analysis.verdict === 'ok';
    if (isMended && analysis.system.book !== old.analysis.system.book) this.untouched = false;
    this.subject = new Subject(analysis);
    this.files = files;
    this.stepping = undefined;
    if (this.untouched) {
      this.state = firstView(this.subject, this.state.flat, this.fits);
      return false;
    }
    this.state = carry(this.state, old, this.subject, files);
    const [mistake] = this.subject.mistakes;
    if (mistake && old.mistakes.length === 0)
      this.state = showMistake(this.subject, this.state, mistake);
    return true;
  }

  act(action: Action): void {
    this.untouched = false;
    const { subject, stepping } = this;
    if (action.do === 'change grain') {
      this.coarse = !this.coarse;
      this.step({ to: 'step', step: stepping?.step ?? 0 });
    } else if (action.do === 'step') {
      // The scrubber counts the steps that it offers.
      const stop =
        this.coarse && action.to === 'step' && coarseStops(subject, this.state)[action.step];
      this.step(typeof stop === 'number' ? { to: 'step', step: stop } : action);
    } else if (stepping && action.do === 'next error') {
      this.step({ to: 'error' });
    } else if (!stepping || action.do === 'show') {
      this.stepping = undefined;
      this.state = this.after(this.state, action);
    } else {
      // The reader may look around between steps, but not at what the checker has yet to reach.
      const state = this.after(stepping.state, action);
      const isReached =
        subject.steps.stage(branchFor(state.selected).id, stepping.step) !== 'unseen';
      if (isReached) this.stepping = { ...stepping, state };
    }
  }

  private step(move: StepMove): void {
    const { subject, state, coarse } = this;
    const from = this.stepping?.step;
    const step = coarse
      ? coarseStepAfter(subject, state, from, move)
      : stepAfter(subject, from, move);
    if (step === undefined) this.stepping = undefined;
    else
      this.stepping = {
        step,
        state: coarse ? coarseViewAtStep(subject, state, step) : viewAtStep(subject, step),
      };
  }

  private readonly fits: Fits = (state, { share = 1, inOnePiece = false } = {}) => {
    const { height, blocks } = drawn(this.subject, state, this.viewport.width).layout;
    return height <= share * this.viewport.height && !(inOnePiece && blocks.length > 1);
  };

  private after(
    state: ViewState,
    action: Exclude<Action, { do: 'step' | 'change grain' }>,
  ): ViewState {
    const { subject } = this;
    const shape = subject.shape(state.flat);
    const selected = branchFor(state.selected);
    switch (action.do) {
      case 'select':
      case 'go to':
        return { ...state, selected: action.key ?? state.selected };
      case 'toggle':
        return toggle(state, action.key ?? state.selected);
      case 'move':
        return move(shape, state, action.direction);
      case 'unfold all':
        return unfoldAll(shape, state, String(state.focus));
      case 'unfold below':
        return unfoldAll(shape, state, state.selected);
      case 'fold others':
        return foldOthers(shape, state);
      case 'focus':
        return fill(subject, focusOn(subject, state, selected.id), this.fits);
      case 'unfocus':
        return focusOn(subject, state, subject.tree.parent(state.focus) ?? 0);
      case 'focus on':
        return focusOn(subject, state, action.id);
      case 'flatten':
        return reveal(subject, { ...state, flat: !state.flat }, branchOf(selected.id));
      case 'next error': {
        const mistake = subject.mistakes[(this.mistakeIndex + 1) % subject.mistakes.length];
        return mistake ? viewOfMistake(subject, state, mistake, this.fits) : state;
      }
      case 'show':
        return reveal(subject, state, branchOf(action.id));
      case 'show code': {
        const id = judgementAt(subject, action.at);
        return id === undefined ? state : reveal(subject, state, branchOf(id));
      }
    }
  }
}
