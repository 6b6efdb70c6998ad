// Carries folds, focus and selection across an edit, wherever the code survived it.
import type { SourceFile, Span } from '../kernel/span.ts';
import { branchFor, branchOf } from './shape.ts';
import { reveal, type ViewState } from './state.ts';
import type { Subject } from './subject.ts';
import type { NodeId } from './tree.ts';

/** One edit, as the text that it left alone at either end. */
interface Change {
  readonly prefix: number;
  readonly suffix: number;
  readonly before: number;
  readonly after: number;
}

function changeBetween(old: string, text: string): Change {
  const shorter = Math.min(old.length, text.length);
  let [prefix, suffix] = [0, 0];
  while (prefix < shorter && old[prefix] === text[prefix]) prefix++;
  while (suffix < shorter && old.at(-1 - suffix) === text.at(-1 - suffix)) suffix++;
  return { prefix, suffix, before: old.length, after: text.length };
}

/** Whether so little is left of the old text that this is another program. */
export function isRewrite(old: string, text: string): boolean {
  const { prefix, suffix, before } = changeBetween(old, text);
  return prefix + suffix < before / 2;
}

class Correspondence {
  private readonly images = new Map<NodeId, NodeId | undefined>([[0, 0]]);
  private readonly changes = new Map<SourceFile, Change>();

  constructor(
    private readonly old: Subject,
    private readonly fresh: Subject,
    private readonly files: readonly SourceFile[],
  ) {}

  /** The new node that an old one has become. */
  image(id: NodeId): NodeId | undefined {
    const unknown: NodeId[] = [];
    for (const below of this.old.tree.lineage(id)) {
      if (this.images.has(below)) break;
      unknown.push(below);
    }
    for (const each of unknown.reverse()) this.pairPremises(this.old.tree.parent(each) ?? 0);
    return this.images.get(id);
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
      const { statement, span } = old.node(id);
      const twin = before.length === after.length ? after[index] : undefined;
      const isAlike = twin !== undefined && fresh.node(twin).statement.label === statement.label;
      this.images.set(
        id,
        isAlike ? twin : span && byStart.get(`${statement.label} ${this.movedStart(span)}`),
      );
    });
  }

  private movedStart({ file, start, end }: Span): number | undefined {
    let change = this.changes.get(file);
    if (!change) {
      change = changeBetween(
        file.text,
        this.files.find(({ name }) => name === file.name)?.text ?? '',
      );
      this.changes.set(file, change);
    }
    const { prefix, suffix, before, after } = change;
    // The two ends overlap when the new text repeats its neighbour, so whole spans are tried first.
    if (end <= prefix) return start;
    if (start >= before - suffix) return start + after - before;
    return start < prefix ? start : undefined;
  }
}

export function carry(
  state: ViewState,
  old: Subject,
  fresh: Subject,
  files: readonly SourceFile[],
): ViewState {
  const correspondence = new Correspondence(old, fresh, files);
  const nearest = (id: NodeId): NodeId => {
    for (const below of old.tree.lineage(id)) {
      const image = correspondence.image(below);
      if (image !== undefined) return image;
    }
    return 0;
  };
  const open = [...state.open].flatMap((key) => {
    const { id, range } = branchFor(key);
    const image = correspondence.image(id);
    return image === undefined ? [] : branchOf(image, range).key;
  });
  const carried = { ...state, open: new Set(open), focus: nearest(state.focus) };
  return reveal(fresh, carried, branchOf(nearest(branchFor(state.selected).id)));
}
