// The view that stands for a part of a derivation, where no reader has chosen what is on show.
import type { SourceFile } from '../base/span.ts';
import type { Derived } from '../driver/analyse.ts';
import { IndexedDerivation } from '../view/tree/indexed.ts';
import { branchOf } from '../view/tree/shape.ts';
import type { ViewState } from '../view/tree/state.ts';
import type { NodeId } from '../view/tree/tree.ts';
import type { Part } from './json/listing.ts';
import { derivationAt } from './place.ts';

/** Every rule application is drawn, so no chain is flat. Throws a `UsageError` for a wrong place. */
export function viewOf(
  analysis: Derived,
  file: SourceFile,
  { at, depth, brief }: Part = {},
): [IndexedDerivation, ViewState] {
  const indexed = new IndexedDerivation(analysis);
  const root = at && derivationAt(analysis, file, at);
  const [focus = 0] = root ? indexed.tree.filter((node) => node === root) : [];
  return [indexed, unfoldedFrom(indexed, focus, depth, brief)];
}

export function unfoldedFrom(
  indexed: IndexedDerivation,
  focus: NodeId,
  depth = Infinity,
  brief = false,
): ViewState {
  const shape = indexed.shape({ flat: false, brief });
  const open = new Set<string>();
  const pending = [{ branch: branchOf(focus), level: 1 }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (next.level >= depth) continue;
    open.add(next.branch.key);
    // A range only groups premises, and is no level of the derivation.
    for (const branch of shape.children(next.branch))
      pending.push({ branch, level: next.level + (branch.range ? 0 : 1) });
  }
  return { focus, open, selected: String(focus), flat: false, brief };
}
