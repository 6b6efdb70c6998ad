// From a place in the code to the judgement about it.
import type { Derivation } from '../kernel/derivation.ts';
import { ANY } from '../kernel/syntax.ts';
import { placeOf, type Place } from './place.ts';
import type { Subject } from './subject.ts';
import { math, type Text } from './text.ts';
import type { DerivationTree, NodeId } from './tree.ts';

export type Stretch = Pick<Place, 'file' | 'start' | 'end'>;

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
function spanning(tree: DerivationTree, { start, end }: Stretch): NodeId[] {
  const offsets = offsetsOf(tree);
  const ids: NodeId[] = [];
  for (let id = 0; 2 * id < offsets.length; id++)
    if ((offsets[2 * id] ?? 0) <= start && end <= (offsets[2 * id + 1] ?? 0)) ids.push(id);
  return ids;
}

/** The judgements with the shortest span around the stretch, in pre-order. */
function tightest(
  { tree, printer }: Subject,
  at: Stretch,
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

/** The innermost one. Where several passes visit the code, that of the last. */
export function judgementAt(subject: Subject, at: Stretch): NodeId | undefined {
  return tightest(subject, at, () => true).at(-1);
}

export interface TypedCode {
  readonly place: Place;
  readonly text: Text;
}

/** The type of the innermost piece of code that has one. */
export function typeAt(subject: Subject, at: Stretch): TypedCode | undefined {
  const { tree, printer } = subject;
  const { judgements, forms, sorts } = printer.system.syntax;
  const typeIndex = ({ statement: { label } }: Derivation): number | undefined => {
    const { outputs = [] } = judgements[label] ?? {};
    const isType =
      outputs.length === 1 && sorts[forms[label]?.slots[outputs[0] ?? 0] ?? '']?.style === 'type';
    return isType ? outputs[0] : undefined;
  };
  const [id] = tightest(subject, at, (node) => typeIndex(node) !== undefined);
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
