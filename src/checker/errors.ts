import { nodesOf, type Derivation, type Failure } from '../kernel/derivation.ts';
import type { Syntax } from '../kernel/syntax.ts';
import { hasFailure } from './nodes.ts';

/** A failure that is worth telling the user about, and the node whose failure it is. */
export interface TypingError {
  readonly node: Derivation;
  readonly failure: Failure;
}

/**
 * One error for each mistake, in the order in which the checker met them. A failure inside an
 * auxiliary judgement is told by the rule that asked, and one that a later pass meets again, at the
 * same place and of the same question, is told once.
 */
export function errorsIn(root: Derivation, { judgements }: Syntax): TypingError[] {
  const reports = (node: Derivation): boolean =>
    hasFailure(node) && (node === root || !judgements[node.statement.label]?.auxiliary);
  const errors = [...nodesOf(root, reports)]
    .filter(reports)
    .flatMap((node) => (node.detail?.failures ?? []).map((failure) => ({ node, failure })))
    .sort((a, b) => a.failure.serial - b.failure.serial);
  const told = new Set<string>();
  return errors.filter(({ node, failure: { span, kind, premise } }) => {
    const question = (premise ?? node).statement.label;
    const key = JSON.stringify([span?.file.name, span?.start, span?.end, kind, question]);
    return !told.has(key) && told.add(key);
  });
}

export function countApplications(root: Derivation): number {
  let count = 0;
  for (const node of nodesOf(root)) if (node.rule) count++;
  return count;
}
