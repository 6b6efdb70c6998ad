// How a failure reads where it stands in the tree.
import type { Failure, Rejection } from '../../checker/derivation.ts';
import { shownStatus } from '../../checker/nodes.ts';
import { ANY } from '../../notation/syntax.ts';
import type { Printer } from '../../print/printer.ts';
import { CROSS, CROSS_AND_SPACE, piecesText, prose, type Text } from '../../print/text.ts';
import type { IndexedDerivation } from '../tree/indexed.ts';
import type { NodeId } from '../tree/tree.ts';
import { message, outputSort } from './sentences.ts';

const BUDGET = 28;

/** What stands after a line that is not simply true. Colour is never the only sign. */
export function tagOf(indexed: IndexedDerivation, id: NodeId): Text | undefined {
  const { printer, tree } = indexed;
  const node = tree.node(id);
  const failure = indexed.failureShownBy(id);
  if (failure?.expected && node.kind === 'judgement') {
    return [
      CROSS_AND_SPACE,
      prose('needs '),
      ...printer.term(failure.expected, outputSort(printer, node), BUDGET),
    ];
  }
  if (failure?.found)
    return [CROSS_AND_SPACE, prose('it is '), ...printer.term(failure.found, ANY, BUDGET)];
  if (node.detail?.repeats !== undefined) return [CROSS_AND_SPACE, prose('the same goal again')];
  if (indexed.repeated.has(id)) return [prose('comes up again')];
  if (failure || (node.status === 'failed' && !node.rule)) return [CROSS];
  return shownStatus(node) === 'blocked' ? [prose('blocked')] : undefined;
}

/** Why one of the candidates does not apply. */
export function reasonFor(printer: Printer, { rule, failure }: Rejection): Text {
  const name = prose(`${rule.name}: `);
  if (!failure?.premise)
    return [name, prose('its conclusion is '), ...piecesText(rule.printed.conclusion)];
  const { expected, found, premise } = failure;
  if (!expected || !found)
    return [name, ...printer.statement(premise, BUDGET), prose(' does not hold')];
  const sort = outputSort(printer, premise);
  return [
    name,
    prose('needs '),
    ...printer.term(expected, sort, BUDGET),
    prose(', not '),
    ...printer.term(found, sort, BUDGET),
  ];
}

/** Candidates that a note lists. The rule card lists them all. */
const MOST_REASONS = 4;

/** The messages of a node's reported failures. Inside an auxiliary judgement, tags say enough. */
export function notesOf(
  { printer, tree }: IndexedDerivation,
  id: NodeId,
  failures: readonly Failure[],
): Text[] {
  const node = tree.node(id);
  const rejections = failures.length > 0 ? (node.detail?.rejections ?? []) : [];
  return [
    ...failures.map((failure) => message(printer, node, failure)),
    ...(rejections.length <= MOST_REASONS
      ? rejections.map((each) => reasonFor(printer, each))
      : []),
  ];
}
