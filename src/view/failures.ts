// How a failure reads where it stands in the tree.
import type { Failure, Rejection } from '../kernel/derivation.ts';
import { ANY } from '../kernel/syntax.ts';
import { message, outputSort } from './explain.ts';
import { shownStatus } from './listing.ts';
import type { Printer } from './print.ts';
import type { Subject } from './subject.ts';
import { math, piecesText, prose, type Text } from './text.ts';
import type { NodeId } from './tree.ts';

const BUDGET = 28;

/** What stands after a line that is not simply true. Colour is never the only sign. */
export function tagOf(subject: Subject, id: NodeId): Text | undefined {
  const { printer, tree } = subject;
  const node = tree.node(id);
  const failure = subject.failureShownBy(id);
  if (failure?.expected && node.kind === 'judgement') {
    return [
      math('✗ '),
      prose('needs '),
      ...printer.term(failure.expected, outputSort(printer, node), BUDGET),
    ];
  }
  if (failure?.found)
    return [math('✗ '), prose('it is '), ...printer.term(failure.found, ANY, BUDGET)];
  if (node.detail?.repeats !== undefined) return [math('✗ '), prose('the same goal again')];
  if (subject.repeated.has(id)) return [prose('comes up again')];
  if (failure || (node.status === 'failed' && !node.rule)) return [math('✗')];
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
  { printer, tree }: Subject,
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
