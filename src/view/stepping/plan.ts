// The way through one view: where it stops, and what is on show at each stop.
import { ownBranches } from '../phrases/follow.ts';
import { CLUTTER, fitOf, unfoldToFit, wishedKeys } from '../phrases/unfold.ts';
import type { Viewport } from '../tree/drawing.ts';
import type { IndexedDerivation } from '../tree/indexed.ts';
import { branchOf, type Branch } from '../tree/shape.ts';
import { reveal, selectNearest, unfoldAll, withOpen, type ViewState } from '../tree/state.ts';
import type { NodeId } from '../tree/tree.ts';
import { stopsIn, type StepStop } from './stops.ts';

/** Under “every move”, a sub-derivation up to this size is laid out whole, so that nothing moves. */
const LARGEST_WHOLE = 120;
/** A phrase with more rules to unfold than this is stepped through only as far as it is on show. */
const MOST_ENTERED = 400;

export interface Room {
  readonly viewport: Viewport;
  /** Nobody can scroll, so even the reader's own view is shown in parts that fit. */
  readonly isFixed: boolean;
}

export class StepPlan {
  /** The view, and if the page chose it, also what did not fit. */
  readonly unfolded: ViewState;
  private found: readonly StepStop[] | undefined;
  private parts: { viewport: Viewport; views: Map<string, ViewState> } | undefined;

  /** Under `everyMove`, the moves are those of the sub-derivation at `root`. */
  constructor(
    readonly indexed: IndexedDerivation,
    readonly view: ViewState,
    readonly everyMove: boolean,
    readonly root: NodeId = view.focus,
    /** Where a link says that it was made, which need not be one of the stops. */
    private readonly linked?: StepStop,
  ) {
    const own =
      view.target === undefined
        ? undefined
        : wishedKeys(indexed, view, branchOf(view.focus), ownBranches(indexed), MOST_ENTERED);
    this.unfolded = withOpen(view, own ?? []);
  }

  get first(): number {
    return this.indexed.steps.first(this.root);
  }

  get last(): number {
    return this.indexed.steps.last(this.root);
  }

  get count(): number {
    return this.everyMove ? this.last - this.first + 1 : this.stops.length;
  }

  /** The place, from 0, of the last stop that is not after a step. */
  positionOf(step: number): number {
    return this.everyMove
      ? step - this.first
      : this.stops.findLastIndex((stop) => stop.step <= step);
  }

  stepAt(position: number): number {
    const within = Math.max(0, Math.min(this.count - 1, Math.round(position)));
    return this.everyMove ? this.first + within : (this.stops[within]?.step ?? this.first);
  }

  /** The first stop that is not before a step. */
  stopFrom(step: number): number {
    return this.stepAt(this.positionOf(step - 1) + 1);
  }

  /** The node that a step tells of. */
  nodeAt(step: number): NodeId {
    if (this.linked?.step === step) return this.linked.id;
    const stop = this.everyMove ? undefined : this.stops.find((each) => each.step === step);
    return stop?.id ?? this.indexed.steps.nodeAt(step);
  }

  /** Whether the steps come to that node's own line. */
  reaches(id: NodeId): boolean {
    if (!this.indexed.tree.contains(this.root, id)) return false;
    return this.everyMove || selectNearest(this.indexed, this.unfolded, id).selected === String(id);
  }

  /** Whether a node is part of the view's own phrase, or of one that is unfolded in it. */
  covers(id: NodeId): boolean {
    const { indexed, root, view } = this;
    const phrase = indexed.phrases.around(id) ?? root;
    const isUnfolded = phrase <= root || this.everyMove || view.open.has(String(phrase));
    return indexed.tree.contains(root, id) && (isUnfolded || view.target === undefined);
  }

  /** Where the steps enter what is folded only for lack of room, that part takes the pane. */
  viewAt(step: number, { viewport, isFixed }: Room): ViewState {
    const { indexed, everyMove } = this;
    const id = this.nodeAt(step);
    const all = everyMove ? this.wholeAround(step) : this.unfolded;
    const shape = indexed.shape(all);
    let view = everyMove ? all : this.view;
    if (isFixed) view = this.part(all, [branchOf(all.focus)], viewport);
    for (;;) {
      const path = shape.path(view.focus, branchOf(id));
      const at = path.findIndex(({ key }) => !view.open.has(key));
      const folded = path[at];
      if (!folded || !all.open.has(folded.key)) break;
      const isAtEdge = folded.key === String(id) && !this.isInside(id, step);
      if (isAtEdge) break;
      const from = path.findLastIndex((branch, index) => index <= at && !branch.range);
      view = this.part(all, path.slice(from, at + 1), viewport);
    }
    return selectNearest(indexed, view, id);
  }

  private get stops(): readonly StepStop[] {
    return (this.found ??= stopsIn(this.indexed, this.unfolded));
  }

  /** Whether the step is about the node's premises as much as about its line. */
  private isInside(id: NodeId, step: number): boolean {
    const { steps, phrases, tree } = this.indexed;
    const hasSteps = this.everyMove ? tree.size(id) > 1 : !phrases.isSimple(id);
    return hasSteps && steps.stage(id, step) !== 'goal';
  }

  /** As much of `all` as fits, from the start of `path`, and with that path unfolded. */
  private part(all: ViewState, path: readonly Branch[], viewport: Viewport): ViewState {
    if (this.parts?.viewport !== viewport) this.parts = { viewport, views: new Map() };
    const keys = path.map(({ key }) => key);
    const name = `${all.focus} ${keys.join()}`;
    let view = this.parts.views.get(name);
    if (view) return view;
    const focus = path[0]?.id ?? all.focus;
    const whole = { ...all, focus, selected: String(focus) };
    const { share, clutter } = fitOf(this.indexed, whole, viewport);
    const bare = { ...whole, open: new Set(keys.filter((key) => all.open.has(key))) };
    view =
      share <= 1 && clutter < CLUTTER.apart
        ? whole
        : unfoldToFit(this.indexed, bare, viewport, ({ key }) => all.open.has(key), CLUTTER.rows);
    this.parts.views.set(name, view);
    return view;
  }

  /**
   * The largest sub-derivation around the step that can be laid out whole, with all of it unfolded.
   * A node too large for that is drawn with its premises folded, until the steps go into one.
   */
  private wholeAround(step: number): ViewState {
    const { indexed, root } = this;
    const { tree, steps } = indexed;
    const current = steps.nodeAt(step);
    let focus = current;
    for (const id of tree.lineage(current)) {
      if (id < root || tree.size(id) > LARGEST_WHOLE) break;
      focus = id;
    }
    // A goal comes up, and its answer comes back, among the premises of the rule that asked.
    const isAtEdge = focus === current && focus !== root && steps.stage(current, step) !== 'rule';
    if (isAtEdge) focus = tree.parent(current) ?? current;
    const key = String(focus);
    const start = {
      ...this.view,
      focus,
      open: new Set([key]),
      selected: key,
      flat: false,
      keepsConditions: true,
    };
    const whole =
      tree.size(focus) > LARGEST_WHOLE ? start : unfoldAll(indexed.shape(start), start, key);
    return reveal(indexed, whole, branchOf(current));
  }
}
