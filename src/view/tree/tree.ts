import { nodesOf, type Derivation } from '../../checker/derivation.ts';

/** A node's place in pre-order. A node's descendants are the ids that follow it. */
export type NodeId = number;

/** A derivation with numbered nodes, so that a view can point at them and walk down to the root. */
export class DerivationTree {
  private readonly nodes: readonly Derivation[];
  private readonly parents: Int32Array;
  private readonly sizes: Int32Array;

  constructor(readonly root: Derivation) {
    const nodes = (this.nodes = nodesOf(root));
    const parents = (this.parents = new Int32Array(nodes.length).fill(-1));
    const sizes = (this.sizes = new Int32Array(nodes.length));
    for (let id = nodes.length - 1; id >= 0; id--) {
      let next = id + 1;
      for (let left = nodes[id]?.premises.length ?? 0; left > 0; left--) {
        parents[next] = id;
        next += sizes[next] ?? 1;
      }
      sizes[id] = next - id;
    }
  }

  get count(): number {
    return this.nodes.length;
  }

  node(id: NodeId): Derivation {
    return this.nodes[id] ?? this.root;
  }

  /** The node whose premise it is. */
  parent(id: NodeId): NodeId | undefined {
    const parent = this.parents[id] ?? -1;
    return parent < 0 ? undefined : parent;
  }

  /** The number of nodes in its sub-derivation, itself included. */
  size(id: NodeId): number {
    return this.sizes[id] ?? 1;
  }

  contains(ancestor: NodeId, id: NodeId): boolean {
    return ancestor <= id && id < ancestor + this.size(ancestor);
  }

  premises(id: NodeId): NodeId[] {
    const ids: NodeId[] = [];
    for (let next = id + 1; this.contains(id, next); next += this.size(next)) ids.push(next);
    return ids;
  }

  /** The node itself, and then each below it down to the root. */
  *lineage(id: NodeId): Generator<NodeId> {
    for (let next: NodeId | undefined = id; next !== undefined; next = this.parent(next))
      yield next;
  }

  /** The nearest judgement below it: the one whose rule asked for it, past any ∀ or ∨. */
  asker(id: NodeId): NodeId | undefined {
    let below = this.parent(id);
    while (below !== undefined && this.node(below).kind !== 'judgement') below = this.parent(below);
    return below;
  }

  filter(test: (node: Derivation) => boolean): NodeId[] {
    const ids: NodeId[] = [];
    this.nodes.forEach((node, id) => test(node) && ids.push(id));
    return ids;
  }
}
