// The tree as it is drawn: chains that only walk a list are flat, and long rows fold into ranges.
import type { Phrases } from '../phrases/phrases.ts';
import type { DerivationTree, NodeId } from './tree.ts';

/** A node, or a range of a node's premises. */
export interface Branch {
  readonly key: string;
  readonly id: NodeId;
  readonly range?: { readonly from: number; readonly to: number };
}

export interface ShapeOptions {
  /** Whether chains that only walk a list are drawn flat. */
  readonly flat: boolean;
  /** Lines leave out the contexts that stay the same, and routine side conditions are not drawn. */
  readonly brief: boolean;
  /** Those side conditions are drawn all the same, for a reader who steps through every move. */
  readonly keepsConditions?: boolean;
}

/** More premises than this fold into ranges. */
const LONGEST_ROW = 16;
const RANGE = 10;
/** A shorter chain reads well enough as it is. */
const SHORTEST_CHAIN = 3;

interface PremiseRow {
  readonly premises: readonly NodeId[];
  /** How many rule applications the row stands for. */
  readonly links: number;
}

export function branchOf(id: NodeId, range?: Branch['range']): Branch {
  return range ? { key: `${id}:${range.from}:${range.to}`, id, range } : { key: String(id), id };
}

export function branchFor(key: string): Branch {
  const [id = 0, from, to] = key.split(':').map(Number);
  return branchOf(id, from === undefined || to === undefined ? undefined : { from, to });
}

export class TreeShape {
  private readonly rows = new Map<NodeId, PremiseRow>();

  constructor(
    readonly tree: DerivationTree,
    private readonly flat: boolean,
    /** If given, the side conditions that it finds routine are left out. */
    private readonly phrases?: Pick<Phrases, 'routineConditions'>,
  ) {}

  /** How many of its own side conditions are left out. For a flat chain, those of all its links. */
  omitted(id: NodeId): number {
    const { phrases } = this;
    if (!phrases) return 0;
    return this.row(id).premises.reduce(
      (left, premise) => left - phrases.routineConditions(premise),
      phrases.routineConditions(id) - Number(this.isOmitted(id)),
    );
  }

  links(id: NodeId): number {
    return this.row(id).links;
  }

  /** The nodes directly above it, whether or not they are grouped in ranges. */
  members({ id, range }: Branch): readonly NodeId[] {
    const { premises } = this.row(id);
    return range ? premises.slice(range.from, range.to) : premises;
  }

  children({ id, range }: Branch): Branch[] {
    const { premises } = this.row(id);
    const { from, to } = range ?? { from: 0, to: premises.length };
    let step = 1;
    while (to - from > step * LONGEST_ROW) step *= RANGE;
    const branches: Branch[] = [];
    for (let start = from; start < to; start += step) {
      const end = Math.min(to, start + step);
      branches.push(
        end - start > 1 ? branchOf(id, { from: start, to: end }) : branchOf(premises[start] ?? id),
      );
    }
    return branches;
  }

  /** How many nodes folding it hides. */
  hidden(branch: Branch): number {
    const size = (id: NodeId): number =>
      this.tree.size(id) - (this.phrases?.routineConditions(id) ?? 0);
    if (!branch.range) return Math.max(0, size(branch.id) - 1);
    return this.members(branch).reduce((sum, id) => sum + size(id), 0);
  }

  /** From `root` up to a branch, or as near as is drawn: a flat chain's links end at its head. */
  path(root: NodeId, target: Branch): Branch[] {
    const goal = target.range ? (this.members(target)[0] ?? target.id) : target.id;
    const path: Branch[] = [];
    let next: Branch | undefined = branchOf(root);
    while (next) {
      path.push(next);
      if (next.key === target.key) break;
      next = this.children(next).find((child) => this.holds(child, goal));
    }
    return path;
  }

  private holds({ id, range }: Branch, target: NodeId): boolean {
    if (!range) return this.tree.contains(id, target);
    const { premises } = this.row(id);
    const [first = 0, last = 0] = [premises[range.from], premises[range.to - 1]];
    return first <= target && target < last + this.tree.size(last);
  }

  private row(id: NodeId): PremiseRow {
    let row = this.rows.get(id);
    if (!row)
      this.rows.set(
        id,
        (row = (this.flat && this.chain(id)) || { premises: this.drawnPremises(id), links: 1 }),
      );
    return row;
  }

  private isOmitted(id: NodeId): boolean {
    return this.tree.node(id).kind === 'condition' && this.phrases?.routineConditions(id) === 1;
  }

  private drawnPremises(id: NodeId): NodeId[] {
    const premises = this.tree.premises(id);
    return this.phrases ? premises.filter((each) => !this.isOmitted(each)) : premises;
  }

  private chain(head: NodeId): PremiseRow | undefined {
    const { tree } = this;
    const { label } = tree.node(head).statement;
    // A link with a failure of its own must stay on show.
    const isLink = (id: NodeId): boolean => {
      const { rule, statement, status, fit } = tree.node(id);
      return (
        Boolean(rule?.chain) &&
        statement.label === label &&
        status !== 'failed' &&
        (id === head || fit === 'fits')
      );
    };
    const premises = [head];
    let links = 0;
    for (let last = head; isLink(last); last = premises.at(-1) ?? head) {
      const above = this.drawnPremises(last);
      if (above.length === 0) break;
      premises.splice(-1, 1, ...above);
      links++;
    }
    return links >= SHORTEST_CHAIN ? { premises, links } : undefined;
  }
}
