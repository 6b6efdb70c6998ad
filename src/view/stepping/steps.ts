// The checker's moves in order: a goal appears, a rule is chosen, the premises run, the answer comes.
import { ranAsPrinted, type Derivation } from '../../checker/derivation.ts';
import type { DerivationTree, NodeId } from '../tree/tree.ts';

/** How far a node has come at some step. */
export type Stage = 'unseen' | 'goal' | 'rule' | 'done';

/** The moves before its premises. A side condition has none, and an axiom answers as it is chosen. */
function movesBefore({ kind, premises }: Derivation): number {
  if (kind === 'condition') return 0;
  return kind === 'judgement' && premises.length > 0 ? 2 : 1;
}

/** A node's premises in the order in which the checker ran them. */
function asChecked(tree: DerivationTree, id: NodeId): NodeId[] {
  const ids = tree.premises(id);
  if (ranAsPrinted(tree.node(id))) return ids;
  return ids.sort((a, b) => tree.node(a).serial - tree.node(b).serial);
}

export class Steps {
  readonly count: number;
  private readonly firsts: Int32Array;
  private readonly lasts: Int32Array;
  private readonly nodes: Int32Array;

  constructor(private readonly tree: DerivationTree) {
    const lengths = new Int32Array(tree.count);
    for (let id = tree.count - 1; id >= 0; id--) {
      const length = (lengths[id] ?? 0) + movesBefore(tree.node(id)) + 1;
      const parent = tree.parent(id);
      lengths[id] = length;
      if (parent !== undefined) lengths[parent] = (lengths[parent] ?? 0) + length;
    }
    this.count = lengths[0] ?? 0;
    this.firsts = new Int32Array(tree.count);
    this.lasts = new Int32Array(tree.count);
    this.nodes = new Int32Array(this.count);
    // In pre-order, each node has been given its first step by the node below it.
    for (let id = 0; id < tree.count; id++) {
      let step = this.first(id);
      for (let left = movesBefore(tree.node(id)); left > 0; left--) this.nodes[step++] = id;
      for (const premise of asChecked(tree, id)) {
        this.firsts[premise] = step;
        step += lengths[premise] ?? 0;
      }
      this.nodes[step] = id;
      this.lasts[id] = step;
    }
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
