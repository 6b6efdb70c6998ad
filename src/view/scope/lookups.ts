// The binding that a judgement looks up.
import { itemAt, type Binding, type Term } from '../../kernel/term.ts';
import type { IndexedDerivation } from '../tree/indexed.ts';
import type { NodeId } from '../tree/tree.ts';

/** Nodes above a judgement that are searched. Its own lookups stand just above it. */
const MOST_SEARCHED = 24;
/** How deep in a judgement's code a name may stand, as `m` does in `a.m(x)`. */
const NAME_DEPTH = 2;

/** The side condition that finds the name that a line is about. A call is about its method. */
export function lookupOf(indexed: IndexedDerivation, root: NodeId): NodeId | undefined {
  const { tree, phrases, printer } = indexed;
  const { judgements } = printer.system.syntax;
  const { label, args } = tree.node(root).statement;
  const names = namesIn(args[judgements[label]?.subject ?? -1], NAME_DEPTH);
  const deciding = phrases.decisions(root) > 1 ? root : phrases.deciding(root);
  let named: NodeId | undefined;
  let direct: NodeId | undefined;
  for (let id = root, left = MOST_SEARCHED; left > 0 && tree.contains(root, id); left--) {
    const { kind, statement, detail } = tree.node(id);
    if (detail?.binding && !detail.denied) {
      if (names.includes(detail.binding.name.text)) named = id;
      if (id === root || tree.parent(id) === deciding) direct = id;
    }
    // A premise that decides something about other code has lookups of its own.
    const isAboutOther =
      kind === 'judgement' &&
      !judgements[statement.label]?.auxiliary &&
      !phrases.isBookkeeping(id) &&
      !phrases.isAboutMereName(id);
    id += id > deciding && isAboutOther ? tree.size(id) : 1;
  }
  return named ?? direct;
}

export function bindingUsedBy(indexed: IndexedDerivation, id: NodeId): Binding | undefined {
  const lookup = lookupOf(indexed, id);
  return lookup === undefined ? undefined : indexed.tree.node(lookup).detail?.binding;
}

function namesIn(term: Term | undefined, depth: number): string[] {
  if (term?.kind === 'atom') return [term.text];
  if (term?.kind === 'sequence' && term.length > 0 && depth === NAME_DEPTH)
    return namesIn(itemAt(term, 0), 1);
  return term?.kind === 'compound' && depth > 0
    ? term.args.flatMap((arg) => namesIn(arg, depth - 1))
    : [];
}
