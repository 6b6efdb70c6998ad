// The rule sheet, with where each rule is used in a derivation.
import type { LinkedRule, TypeSystem } from '../kernel/system.ts';
import { placeOf } from './place.ts';
import { sheetRule, type SheetRule } from './sheet.ts';
import type { DerivationTree, NodeId } from './tree.ts';

const MOST_USES = 12;

export interface UsedRule extends SheetRule {
  readonly useCount: number;
  /** The first few. */
  readonly uses: readonly {
    readonly id: NodeId;
    readonly line?: number;
    readonly failed: boolean;
  }[];
}

export function sheetWithUses(system: TypeSystem, tree?: DerivationTree): UsedRule[] {
  const uses = new Map<LinkedRule | undefined, NodeId[]>(system.rules.map((rule) => [rule, []]));
  for (let id = 0; tree && id < tree.count; id++) uses.get(tree.node(id).rule)?.push(id);
  return system.rules.map((rule) => {
    const ids = uses.get(rule) ?? [];
    const listed = ids.slice(0, MOST_USES).map((id) => {
      const node = tree?.node(id);
      return { id, line: placeOf(node?.span)?.line, failed: node?.status === 'failed' };
    });
    return { ...sheetRule(rule), useCount: ids.length, uses: listed };
  });
}
