// The checker's moves in order: a goal appears, a rule is chosen, the premises run, the answer comes.
import type { DerivationTree, NodeId } from './tree.ts';

/** How far a node has come at some step. */
export type Stage = 'unseen' | 'goal' | 'rule' | 'done';

export class Steps {
  readonly count: number;
  private readonly firsts: Int32Array;
  private readonly lasts: Int32Array;
  private readonly nodes: Int32Array;

  constructor(private readonly tree: DerivationTree) {
    this.firsts = new Int32Array(tree.count);
    this.lasts = new Int32Array(tree.count);
    const order: NodeId[] = [];
    // A complemented id stands for the way back out of that node.
    const pending = [0];
    for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
      if (next < 0) {
        this.lasts[~next] = order.push(~next) - 1;
        continue;
      }
      this.firsts[next] = order.length;
      const { kind, premises } = tree.node(next);
      // A side condition is one move, and an axiom gives its answer as it is chosen.
      if (kind !== 'condition') order.push(next);
      if (kind === 'judgement' && premises.length > 0) order.push(next);
      pending.push(~next);
      const lastFirst = tree
        .premises(next)
        .sort((a, b) => tree.node(b).serial - tree.node(a).serial);
      for (const premise of lastFirst) pending.push(premise);
    }
    this.nodes = Int32Array.from(order);
    this.count = order.length;
  }

  /** The node that a step works on. */
  nodeAt(step: number): NodeId {
    return this.nodes[step] ?? 0;
  }

  first(id: NodeId): number {
    return this.firsts[id] ?? 0;
  }

  last(id: NodeId): number {
    return this.lasts[id] ?? 0;
  }

  stage(id: NodeId, step: number): Stage {
    if (step >= this.last(id)) return 'done';
    if (step < this.first(id)) return 'unseen';
    return step === this.first(id) ? 'goal' : 'rule';
  }

  /** To the answer of the goal in hand, or of the next one if this has its answer. */
  over(step: number): number {
    const isAnswer = step === this.last(this.nodeAt(step));
    return this.last(this.nodeAt(isAnswer ? Math.min(step + 1, this.count - 1) : step));
  }

  /** To the answer of the rule that asked for the goal in hand. */
  out(step: number): number {
    return this.last(this.tree.parent(this.nodeAt(step)) ?? 0);
  }
}
