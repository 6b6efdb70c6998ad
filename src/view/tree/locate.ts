// From a place in the code to the judgement about it.
import type { Derivation } from '../../checker/derivation.ts';
import { hasFailure } from '../../checker/nodes.ts';
import { ANY } from '../../notation/syntax.ts';
import { math, type Text } from '../../print/text.ts';
import { typeOutput } from '../phrases/roles.ts';
import type { IndexedDerivation } from './indexed.ts';
import { placeOf, type SourceRange } from './place.ts';
import type { DerivationTree, NodeId } from './tree.ts';

export type CodeRange = Pick<SourceRange, 'file' | 'start' | 'end'>;

/** Each node's start and end. Searching these is many times quicker than visiting the nodes. */
const offsetsByTree = new WeakMap<DerivationTree, Int32Array>();

function offsetsOf(tree: DerivationTree): Int32Array {
  let offsets = offsetsByTree.get(tree);
  if (offsets) return offsets;
  offsetsByTree.set(tree, (offsets = new Int32Array(2 * tree.count)));
  for (let id = 0; id < tree.count; id++) {
    const { start = -1, end = -1 } = tree.node(id).span ?? {};
    offsets[2 * id] = start;
    offsets[2 * id + 1] = end;
  }
  return offsets;
}

/** The nodes whose spans reach around these offsets, in whichever file. */
function spanning(tree: DerivationTree, { start, end }: CodeRange): NodeId[] {
  const offsets = offsetsOf(tree);
  const ids: NodeId[] = [];
  for (let id = 0; 2 * id < offsets.length; id++)
    if ((offsets[2 * id] ?? 0) <= start && end <= (offsets[2 * id + 1] ?? 0)) ids.push(id);
  return ids;
}

/** The judgements with the shortest span around the stretch, in pre-order. */
function tightest(
  { tree, printer }: IndexedDerivation,
  at: CodeRange,
  test: (node: Derivation) => boolean,
): NodeId[] {
  const { judgements } = printer.system.syntax;
  const around = spanning(tree, at).filter((id) => {
    const node = tree.node(id);
    const { span, statement } = node;
    if (span?.file.name !== at.file) return false;
    return span.end > span.start && judgements[statement.label]?.auxiliary === false && test(node);
  });
  const lengthOf = (id: NodeId): number => {
    const { start = 0, end = 0 } = tree.node(id).span ?? {};
    // A cursor between two tokens belongs to the one that it stands before.
    return end - start + (end === at.start ? 0.5 : 0);
  };
  const shortest = around.reduce((least, id) => Math.min(least, lengthOf(id)), Infinity);
  return around.filter((id) => lengthOf(id) === shortest);
}

/**
 * The judgement that a reader means by the stretch: an expression before a phrase, and never mere
 * bookkeeping. Of several visits to the code, it is the one `within` that node, or one that fails,
 * or else the last, which goes deepest.
 */
export function judgementAt(
  indexed: IndexedDerivation,
  at: CodeRange,
  within?: NodeId,
): NodeId | undefined {
  const { tree, phrases } = indexed;
  const tight = tightest(indexed, at, () => true);
  const outermost = (ids: readonly NodeId[]): NodeId[] => {
    const kept: NodeId[] = [];
    for (const id of ids) if (!tree.contains(kept.at(-1) ?? tree.count, id)) kept.push(id);
    return kept.map((id) => phrases.lead(id));
  };
  const visits = [
    outermost(tight.filter((id) => phrases.isExpression(id))),
    outermost(tight.filter((id) => phrases.isPhrase(id))),
    tight.map((id) => decidingBelow(indexed, id)),
  ].find((ids) => ids.length > 0);
  const fails = (id: NodeId): boolean => tree.node(id).status === 'failed';
  return (
    visits?.findLast((id) => within && tree.contains(within, id)) ??
    tight.map((id) => decidingBelow(indexed, id)).find((id) => fails(id) && isOtherPass(id)) ??
    visits?.findLast((id) => hasFailure(tree.node(id))) ??
    visits?.at(-1)
  );

  function isOtherPass(id: NodeId): boolean {
    return !visits?.some((visit) => tree.contains(id, visit) || tree.contains(visit, id));
  }
}

/** The node itself, or the nearest below it that is a phrase or is more than bookkeeping. */
function decidingBelow({ tree, phrases }: IndexedDerivation, id: NodeId): NodeId {
  for (const below of tree.lineage(id)) {
    const decides = !phrases.isBookkeeping(below) && phrases.decisions(below) > 0;
    if (phrases.isPhrase(below) || (decides && !phrases.isAboutMereName(below))) return below;
  }
  return 0;
}

/**
 * As `judgementAt`, for a cursor in `text`. One in a line's indentation or past its code stands for
 * the line's phrase, so that a click anywhere on a line will do. A blank line stands for nothing.
 */
export function judgementAtCursor(
  indexed: IndexedDerivation,
  at: CodeRange,
  text: string,
  within?: NodeId,
): NodeId | undefined {
  const { tree, phrases } = indexed;
  if (at.end > at.start) return judgementAt(indexed, at, within);
  const from = at.start === 0 ? 0 : text.lastIndexOf('\n', at.start - 1) + 1;
  const to = (text.indexOf('\n', at.start) + 1 || text.length + 1) - 1;
  if (text.slice(from, to).trim() === '') return undefined;
  const offsets = offsetsOf(tree);
  let [first, last] = [Infinity, -1];
  for (let id = 0; id < tree.count; id++) {
    const [start, end] = [offsets[2 * id] ?? -1, offsets[2 * id + 1] ?? -1];
    if (start < from || start >= to || end === start) continue;
    if (tree.node(id).span?.file.name !== at.file) continue;
    first = Math.min(first, start);
    last = Math.max(last, end <= to ? end - 1 : start);
  }
  const start = last < 0 ? at.start : Math.max(first, Math.min(last, at.start));
  const id = judgementAt(indexed, { ...at, start, end: start }, within);
  if (id === undefined) return undefined;
  const phrase = phrases.around(id);
  // A comment between two classes is no reason to leave the phrase on show.
  if (last < 0) return phrase === undefined ? undefined : id;
  return start === at.start || phrase === undefined ? id : phrases.lead(phrase);
}

export interface TypedCode {
  readonly place: SourceRange;
  readonly text: Text;
}

/** The type of the innermost piece of code that has one. */
export function typeAt(indexed: IndexedDerivation, at: CodeRange): TypedCode | undefined {
  const { tree, printer } = indexed;
  const { syntax } = printer.system;
  const { judgements, forms } = syntax;
  const typeIndex = ({ statement: { label } }: Derivation): number | undefined =>
    judgements[label] && typeOutput(syntax, judgements[label]);
  const [id] = tightest(indexed, at, (node) => typeIndex(node) !== undefined);
  if (id === undefined) return undefined;
  const node = tree.node(id);
  const { label, args } = node.statement;
  const index = typeIndex(node) ?? 0;
  const [code, type] = [args[judgements[label]?.subject ?? 0], args[index]];
  if (!code || !type || !node.span) return undefined;
  const text = [
    ...printer.term(code, ANY, 24),
    math(' : '),
    ...printer.term(type, forms[label]?.slots[index], 60),
  ];
  return { place: placeOf(node.span), text };
}
