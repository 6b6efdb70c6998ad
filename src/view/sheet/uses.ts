// The rule sheet, with where each rule is used in a derivation.
import type { TypeSystem } from '../../definition/type-system.ts';
import { ruleKey } from '../../notation/edit/key.ts';
import type { Rule } from '../../notation/rulebook.ts';
import { Printer } from '../../print/printer.ts';
import { legendFor, type Definition } from '../scope/legend.ts';
import { placeOf } from '../tree/place.ts';
import type { DerivationTree, NodeId } from '../tree/tree.ts';
import { sheetRule, type SheetRule } from './sheet.ts';

const MOST_USES = 12;

export interface UsedRule extends SheetRule {
  /** Finds it in a rules file. */
  readonly key: string;
  readonly useCount: number;
  /** The first few. */
  readonly uses: readonly {
    readonly id: NodeId;
    readonly line?: number;
    readonly failed: boolean;
  }[];
}

export interface Sheet {
  readonly rules: readonly UsedRule[];
  /** The contexts that the rules start from, such as the built-in functions. */
  readonly constants: readonly Definition[];
}

export function sheetOf(system: TypeSystem, tree?: DerivationTree): Sheet {
  const printer = new Printer(system);
  const named = [...system.constantNames].filter(([term]) => printer.names.isNamed(term));
  const constants = legendFor(
    printer,
    named.map(([, name]) => name),
  );
  return { rules: withUses(system, tree), constants };
}

function withUses(system: TypeSystem, tree: DerivationTree | undefined): UsedRule[] {
  const uses = new Map<Rule | undefined, NodeId[]>(system.rules.map((rule) => [rule, []]));
  for (let id = 0; tree && id < tree.count; id++) uses.get(tree.node(id).rule)?.push(id);
  return system.rules.map((rule) => {
    const ids = uses.get(rule) ?? [];
    const listed = ids.slice(0, MOST_USES).map((id) => {
      const node = tree?.node(id);
      return { id, line: placeOf(node?.span)?.line, failed: node?.status === 'failed' };
    });
    return { ...sheetRule(rule), key: ruleKey(rule), useCount: ids.length, uses: listed };
  });
}
