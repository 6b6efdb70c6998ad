// Which judgements make exercises.
import type { Derivation } from '../checker/derivation.ts';
import { hasFailure } from '../checker/nodes.ts';
import { claimsOf } from '../notation/rulebook.ts';
import type { IndexedDerivation } from '../view/tree/indexed.ts';
import type { NodeId } from '../view/tree/tree.ts';

/**
 * The judgement at a node, or else the nearest below it that stands by itself: one that an earlier
 * mistake has left a hole in could be neither derived nor refuted.
 */
export function goalNear({ tree, analysis }: IndexedDerivation, id: NodeId): NodeId {
  const standsAlone = (each: NodeId): boolean => {
    const node = tree.node(each);
    const { label, args } = node.statement;
    const { inputs, hints = [] } = analysis.system.syntax.judgements[label] ?? {};
    if (node.kind !== 'judgement' || !inputs || inputs.some((index) => args[index]?.hasHoles))
      return false;
    // What the rule below hinted at may be all that made it fail.
    const wasSteered = hints.length > 0 && node.rule?.premises.length !== node.rule?.printedCount;
    const dependsOnBelow = (wasSteered && hasFailure(node)) || node.detail?.repeats !== undefined;
    return !dependsOnBelow && (node.status === 'ok' || hasFailure(node));
  };
  return id < tree.count ? ([...tree.lineage(id)].find(standsAlone) ?? 0) : 0;
}

/** No value could be found for what its rule leaves open, so no choice of a student's will do. */
export function hasNoChoice({ rule, detail }: Derivation): boolean {
  const proposals = rule?.premises.slice(rule.printedCount).flatMap(claimsOf) ?? [];
  return (detail?.failures ?? []).some(({ claim }) =>
    proposals.some(({ number }) => number === claim),
  );
}
