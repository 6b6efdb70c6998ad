// Which nodes of a derivation are phrases (statements and declarations), and which only bookkeeping.
import type { Span } from '../../base/span.ts';
import type { TypeSystem } from '../../definition/type-system.ts';
import { itemAt } from '../../kernel/term.ts';
import { spanOf } from '../../parser/source/spans.ts';
import type { DerivationTree, NodeId } from '../tree/tree.ts';
import { rolesOf, typeOutput, type Roles } from './roles.ts';

const [PHRASE, HOLDS_PHRASE, BOOKKEEPING] = [1, 2, 4];
/** Decisions are counted up to this many. */
const SEVERAL = 2;

export class Phrases {
  readonly roles: Roles;
  /** In pre-order, which is mostly the order of the text. */
  readonly ids: readonly NodeId[];
  private readonly flags: Uint8Array;
  private readonly decisionCounts: Uint8Array;
  /** For each node, how many routine side conditions there are from it to the end. */
  private readonly routineFrom: Int32Array;

  /** A failed rule that is part of no phrase, as in a pass over signatures, counts as one itself. */
  constructor(
    private readonly tree: DerivationTree,
    private readonly system: TypeSystem,
    failed: readonly NodeId[],
  ) {
    const roles = (this.roles = rolesOf(system));
    const flags = (this.flags = new Uint8Array(tree.count));
    const counts = (this.decisionCounts = new Uint8Array(tree.count));
    const routineFrom = (this.routineFrom = new Int32Array(tree.count + 1));
    const ids: NodeId[] = [];
    // Backwards through pre-order, so that each node has heard from all of its premises.
    for (let id = tree.count - 1; id >= 0; id--) {
      const node = tree.node(id);
      const [isBookkeeping, isRoutine] = [roles.isBookkeeping(node), roles.isRoutine(node)];
      const isWrapper = isBookkeeping && this.holdsPhrase(id);
      const isPhrase = !isWrapper && roles.mayBePhrase(node) && this.extentOf(id) !== undefined;
      const decides = node.kind === 'judgement' ? !isBookkeeping : node.status === 'failed';
      const least = Number(node.fit === 'differs');
      const count = isRoutine ? 0 : Math.max(least, this.decisions(id) + Number(decides));
      if (isPhrase) ids.push(id);
      flags[id] = (flags[id] ?? 0) | (isPhrase ? PHRASE : 0) | (isBookkeeping ? BOOKKEEPING : 0);
      counts[id] = Math.min(SEVERAL, count);
      routineFrom[id] = (routineFrom[id + 1] ?? 0) + Number(isRoutine && node.kind === 'condition');
      const parent = tree.parent(id);
      if (parent === undefined) continue;
      counts[parent] = Math.min(SEVERAL, this.decisions(parent) + count);
      if (isPhrase || this.holdsPhrase(id)) flags[parent] = HOLDS_PHRASE;
    }
    const isStray = (id: NodeId): boolean =>
      id > 0 && this.around(id) === undefined && this.extentOf(id) !== undefined;
    for (const id of new Set(failed.filter(isStray))) {
      ids.push(id);
      flags[id] = (flags[id] ?? 0) | PHRASE;
      for (
        let below = tree.parent(id);
        below !== undefined && !this.holdsPhrase(below);
        below = tree.parent(below)
      )
        flags[below] = (flags[below] ?? 0) | HOLDS_PHRASE;
    }
    this.ids = ids.sort((a, b) => a - b);
  }

  isPhrase(id: NodeId): boolean {
    return this.has(id, PHRASE);
  }

  /** Whether another phrase stands somewhere above it. */
  holdsPhrase(id: NodeId): boolean {
    return this.has(id, HOLDS_PHRASE);
  }

  isBookkeeping(id: NodeId): boolean {
    return this.has(id, BOOKKEEPING);
  }

  isExpression(id: NodeId): boolean {
    return this.roles.isExpression(this.tree.node(id));
  }

  /** A name with no type of its own, such as a method's, is only a part of the code that uses it. */
  isAboutMereName(id: NodeId): boolean {
    const { statement, status } = this.tree.node(id);
    const { syntax } = this.system;
    const judgement = syntax.judgements[statement.label];
    if (!judgement || status !== 'ok' || typeOutput(syntax, judgement) !== undefined) return false;
    return statement.args[judgement.subject]?.kind === 'atom';
  }

  /** How many rules of its sub-derivation are more than bookkeeping: 0, 1, or 2 for several. */
  decisions(id: NodeId): number {
    return this.decisionCounts[id] ?? 0;
  }

  /** It has at most one reason to give, so it is one step, and one line will do for it. */
  isSimple(id: NodeId): boolean {
    if (this.decisions(id) !== 1) return this.decisions(id) === 0;
    // An expression's own judgement is always worth a line, even if other rules only wrap it.
    for (
      let above = id + 1, top = this.deciding(id);
      above <= top && !this.isExpression(id);
      above++
    )
      if (this.isExpression(above)) return false;
    return true;
  }

  /** How many routine side conditions its sub-derivation has. Brief judgements leave those out. */
  routineConditions(id: NodeId): number {
    return (this.routineFrom[id] ?? 0) - (this.routineFrom[id + this.tree.size(id)] ?? 0);
  }

  /** The code that a node checks itself. For a link of a chain, that is the first item of its list. */
  extentOf(id: NodeId): Span | undefined {
    const { statement, rule } = this.tree.node(id);
    const subject = statement.args[this.system.syntax.judgements[statement.label]?.subject ?? -1];
    const span = spanOf(rule?.chain && subject?.kind === 'sequence' ? itemAt(subject, 0) : subject);
    return span && span.end > span.start ? span : undefined;
  }

  /** The innermost phrase that the node is part of. */
  around(id: NodeId): NodeId | undefined {
    for (const below of this.tree.lineage(id)) if (this.isPhrase(below)) return below;
    return undefined;
  }

  /** A node and those above it in pre-order, up to and without the phrases that it holds. */
  *ownNodes(root: NodeId): Generator<NodeId> {
    for (let id = root; this.tree.contains(root, id);) {
      const isOther = id !== root && this.isPhrase(id);
      if (!isOther) yield id;
      id += isOther ? this.tree.size(id) : 1;
    }
  }

  /** The first rule from this node upwards that is more than a way of handing the goal on. */
  deciding(id: NodeId): NodeId {
    let next = id;
    for (let above = this.handsOnTo(next); above !== undefined; above = this.handsOnTo(next))
      next = above;
    return next;
  }

  /** The line that best stands for a node. A lone variable or literal needs no unfolding for that. */
  lead(id: NodeId): NodeId {
    let lead = id;
    while (!this.isSimple(lead) && this.handsOnTo(lead) !== undefined)
      lead = this.handsOnTo(lead) ?? lead;
    return lead;
  }

  /** The next phrase worth a visit after a node, or before it. `passes` turns some down. */
  neighbour(id: NodeId, way: 1 | -1, passes?: (phrase: NodeId) => boolean): NodeId | undefined {
    const suits = (each: NodeId): boolean =>
      (each - id) * way > 0 && !passes?.(each) && !this.onlyHoldsOthers(each);
    return way > 0 ? this.ids.find(suits) : this.ids.findLast(suits);
  }

  /** A block or a class, say, which has nothing to show but the phrases in it. */
  onlyHoldsOthers(phrase: NodeId): boolean {
    if (!this.holdsPhrase(phrase) || this.tree.node(phrase).status === 'failed') return false;
    return !this.tree.premises(phrase).some((id) => {
      if (this.isPhrase(id) || this.holdsPhrase(id)) return false;
      const isCondition = this.tree.node(id).kind === 'condition';
      return isCondition ? !this.isBookkeeping(id) : this.decisions(id) > 0;
    });
  }

  /** For bookkeeping: its one premise that decides something, within the same phrase. */
  private handsOnTo(id: NodeId): NodeId | undefined {
    if (!this.isBookkeeping(id)) return undefined;
    const [only, other] = this.tree.premises(id).filter((each) => this.decisions(each) > 0);
    return only === undefined || other !== undefined || this.isPhrase(only) ? undefined : only;
  }

  private has(id: NodeId, flag: number): boolean {
    return ((this.flags[id] ?? 0) & flag) !== 0;
  }
}
