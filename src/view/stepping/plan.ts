// The way through one view: where it stops, and what is on show at each stop.
import type { Viewport } from '../drawing.ts';
import { ownBranches } from '../phrases/follow.ts';
import { CLUTTER, fitOf, unfoldToFit, wishedKeys } from '../phrases/unfold.ts';
import { branchOf, type Branch } from '../shape.ts';
import { reveal, selectNearest, unfoldAll, withOpen, type ViewState } from '../state.ts';
import type { Subject } from '../subject.ts';
import type { NodeId } from '../tree.ts';
import { stopsIn, type Stop } from './stops.ts';

/** Under “every move”, a sub-derivation up to this size is laid out whole, so that nothing moves. */
const LARGEST_WHOLE = 120;
/** A phrase with more rules to unfold than this is stepped through only as far as it is on show. */
const MOST_ENTERED = 400;

export interface Room {
  readonly viewport: Viewport;
  /** Nobody can scroll, so even the reader's own view is shown in parts that fit. */
  readonly isFixed: boolean;
}

export class Plan {
  /** The view, and if the page chose it, also what did not fit. */
  readonly unfolded: ViewState;
  private found: readonly Stop[] | undefined;
  private parts: { viewport: Viewport; views: Map<string, ViewState> } | undefined;

  /** Under `everyMove`, the moves are those of the sub-derivation at `root`. */
  constructor(
    readonly subject: Subject,
    readonly view: ViewState,
    readonly everyMove: boolean,
    readonly root: NodeId = view.focus,
    /** Where a link says that it was made, which need not be one of the stops. */
    private readonly linked?: Stop,
  ) {
    const own =
      view.target === undefined
        ? undefined
        : wishedKeys(subject, view, branchOf(view.focus), ownBranches(subject), MOST_ENTERED);
    this.unfolded = withOpen(view, own ?? []);
  }

  get first(): number {
    return this.subject.steps.first(this.root);
  }

  get last(): number {
    return this.subject.steps.last(this.root);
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
    return stop?.id ?? this.subject.steps.nodeAt(step);
  }

  /** Whether the steps come to that node's own line. */
  reaches(id: NodeId): boolean {
    if (!this.subject.tree.contains(this.root, id)) return false;
    return this.everyMove || selectNearest(this.subject, this.unfolded, id).selected === String(id);
  }

  /** Whether a node is part of the view's own phrase, or of one that is unfolded in it. */
  covers(id: NodeId): boolean {
    const { subject, root, view } = this;
    const phrase = subject.phrases.around(id) ?? root;
    const isUnfolded = phrase <= root || this.everyMove || view.open.has(String(phrase));
    return subject.tree.contains(root, id) && (isUnfolded || view.target === undefined);
  }

  /** Where the steps enter what is folded only for lack of room, that part takes the pane. */
  viewAt(step: number, { viewport, isFixed }: Room): ViewState {
    const { subject, everyMove } = this;
    const id = this.nodeAt(step);
    const all = everyMove ? this.wholeAround(step) : this.unfolded;
    const shape = subject.shape(all);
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
    return selectNearest(subject, view, id);
  }

  private get stops(): readonly Stop[] {
    return (this.found ??= stopsIn(this.subject, this.unfolded));
  }

  /** Whether the step is about the node's premises as much as about its line. */
  private isInside(id: NodeId, step: number): boolean {
    const { steps, phrases, tree } = this.subject;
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
    const { share, clutter } = fitOf(this.subject, whole, viewport);
    const bare = { ...whole, open: new Set(keys.filter((key) => all.open.has(key))) };
    view =
      share <= 1 && clutter < CLUTTER.apart
        ? whole
        : unfoldToFit(this.subject, bare, viewport, ({ key }) => all.open.has(key), CLUTTER.rows);
    this.parts.views.set(name, view);
    return view;
  }

  /**
   * The largest sub-derivation around the step that can be laid out whole, with all of it unfolded.
   * A node too large for that is drawn with its premises folded, until the steps go into one.
   */
  private wholeAround(step: number): ViewState {
    const { subject, root } = this;
    const { tree, steps } = subject;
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
      tree.size(focus) > LARGEST_WHOLE ? start : unfoldAll(subject.shape(start), start, key);
    return reveal(subject, whole, branchOf(current));
  }
}
