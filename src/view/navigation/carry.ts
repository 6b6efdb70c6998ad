// Carries folds, focus and selection across an edit, wherever the code survived it.
import type { SourceFile, Span } from '../../base/span.ts';
import type { IndexedDerivation } from '../tree/indexed.ts';
import { branchFor, branchOf } from '../tree/shape.ts';
import { reveal, shownIn, withOpen, type ViewState } from '../tree/state.ts';
import type { NodeId } from '../tree/tree.ts';
import { changeBetween, isUntouched, movedStart, type TextChange } from './change.ts';

export class Correspondence {
  private readonly images = new Map<NodeId, NodeId | undefined>([[0, 0]]);
  private readonly changes = new Map<SourceFile, TextChange>();

  constructor(
    private readonly old: IndexedDerivation,
    private readonly fresh: IndexedDerivation,
    private readonly files: readonly SourceFile[],
  ) {}

  /** The new node that an old one has become. */
  image(id: NodeId): NodeId | undefined {
    const unknown: NodeId[] = [];
    for (const below of this.old.tree.lineage(id)) {
      if (this.images.has(below)) break;
      unknown.push(below);
    }
    for (const each of unknown.reverse())
      if (!this.images.has(each)) this.pairPremises(this.old.tree.parent(each) ?? 0);
    return this.images.get(id);
  }

  /** Its image, or else that of the nearest node below it that has one. */
  nearest(id: NodeId): NodeId {
    for (const below of this.old.tree.lineage(id)) {
      const image = this.image(below);
      if (image !== undefined) return image;
    }
    return 0;
  }

  /** What was on show stays on show, and what was folded stays folded. */
  view(state: ViewState): ViewState {
    const { old, fresh } = this;
    const open = [...state.open].flatMap((key) => {
      const { id, range } = branchFor(key);
      const image = this.image(id);
      return image === undefined ? [] : branchOf(image, range).key;
    });
    const target = state.target === undefined ? undefined : this.nearest(state.target);
    const carried = { ...state, open: new Set(open), focus: this.nearest(state.focus), target };
    const shape = fresh.shape(state);
    const shown = new Set(shownIn(shape, carried).map(({ branch }) => branch.key));
    // A new link of a chain, or a new range, may now stand between a line and the root.
    const between = shownIn(old.shape(state), state).flatMap(({ branch: { id, range } }) => {
      const image = range ? undefined : this.image(id);
      if (image === undefined || shown.has(String(image))) return [];
      return shape
        .path(carried.focus, branchOf(image))
        .slice(0, -1)
        .map(({ key }) => key);
    });
    const selected = branchOf(this.nearest(branchFor(state.selected).id));
    return reveal(fresh, withOpen(carried, between), selected);
  }

  /** By position where the premises are alike, and otherwise by where their code now starts. */
  private pairPremises(parent: NodeId): void {
    const [old, fresh] = [this.old.tree, this.fresh.tree];
    const image = this.images.get(parent);
    const [before, after] = [
      old.premises(parent),
      image === undefined ? [] : fresh.premises(image),
    ];
    const byStart = new Map(
      after.map((id) => [`${fresh.node(id).statement.label} ${fresh.node(id).span?.start}`, id]),
    );
    before.forEach((id, index) => {
      if (this.images.has(id)) return;
      const { statement, span } = old.node(id);
      const twin = before.length === after.length ? after[index] : undefined;
      const isAlike = twin !== undefined && fresh.node(twin).statement.label === statement.label;
      const found = isAlike ? twin : span && byStart.get(`${statement.label} ${this.moved(span)}`);
      if (found !== undefined && (isLink(this.old, id) || isLink(this.fresh, found)))
        this.pairChains(id, found);
      else this.images.set(id, found);
    });
  }

  /** An item that is added to a list moves every later link up, so links go by their code. */
  private pairChains(oldHead: NodeId, freshHead: NodeId): void {
    const { old, fresh } = this;
    const after = chainFrom(fresh, freshHead);
    const byStart = new Map(
      after.map((id) => [`${isLink(fresh, id)} ${ownSpan(fresh, id)?.start}`, id]),
    );
    const spare = new Set(after);
    const before = chainFrom(old, oldHead).map((id) => ({ id, span: ownSpan(old, id) }));
    const isIntact = ({ span }: { span?: Span }): number =>
      span && isUntouched(this.changeOf(span), span) ? 1 : 0;
    // A deleted item may start like the one that takes its place, so untouched ones choose first.
    for (const { id, span } of before.toSorted((a, b) => isIntact(b) - isIntact(a))) {
      const image = span && byStart.get(`${isLink(old, id)} ${this.moved(span)}`);
      this.images.set(id, image !== undefined && spare.delete(image) ? image : undefined);
    }
    const unpaired = before.map(({ id }) => id).filter((id) => this.images.get(id) === undefined);
    // The item that was edited at its very start, and the empty list at the end.
    for (const links of [true, false]) {
      const left = unpaired.filter((id) => isLink(old, id) === links);
      const right = [...spare].filter((id) => isLink(fresh, id) === links);
      if (left.length === right.length) left.forEach((id, at) => this.images.set(id, right[at]));
    }
  }

  private moved(span: Span): number | undefined {
    return movedStart(this.changeOf(span), span);
  }

  private changeOf({ file }: Span): TextChange {
    // The edit may have renamed the main file.
    const now = this.files.find(({ name }) => name === file.name) ?? this.files[0];
    const change = this.changes.get(file) ?? changeBetween(file.text, now?.text ?? '');
    this.changes.set(file, change);
    return change;
  }
}

function isLink({ tree }: IndexedDerivation, id: NodeId): boolean {
  return tree.node(id).rule?.chain === true;
}

/** The links of a chain, and their premises of the same judgement. */
function chainFrom(indexed: IndexedDerivation, head: NodeId): NodeId[] {
  const { tree } = indexed;
  const { label } = tree.node(head).statement;
  const chain = [head];
  for (const id of chain)
    if (isLink(indexed, id))
      chain.push(...tree.premises(id).filter((each) => tree.node(each).statement.label === label));
  return chain;
}

/** For a link, the code of its first item alone. */
function ownSpan(indexed: IndexedDerivation, id: NodeId): Span | undefined {
  const { phrases, tree } = indexed;
  const isOverCode =
    isLink(indexed, id) && tree.node(id + 1).statement.label === tree.node(id).statement.label;
  const first = isOverCode && !isLink(indexed, id + 1) ? phrases.extentOf(id + 1) : undefined;
  return first ?? phrases.extentOf(id);
}
