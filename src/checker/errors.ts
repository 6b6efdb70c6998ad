import type { Term } from '../kernel/term.ts';
import type { Syntax } from '../notation/syntax.ts';
import { nodesOf, type Derivation, type Failure } from './derivation.ts';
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
  const errors = nodesOf(root, reports)
    .filter(reports)
    .flatMap((node) => (node.detail?.failures ?? []).map((failure) => ({ node, failure })))
    .sort((a, b) => a.failure.serial - b.failure.serial);
  const told = new Set<string>();
  return dropCascades(errors, judgements).filter(({ node, failure: { span, kind, premise } }) => {
    const question = (premise ?? node).statement.label;
    const key = JSON.stringify([span?.file.name, span?.start, span?.end, kind, question]);
    return !told.has(key) && told.add(key);
  });
}

/**
 * A name may be used before the checker reaches its mistake, as the undeclared result type of a later
 * method is. What failed because of it by then is not told.
 */
function dropCascades(
  errors: readonly TypingError[],
  judgements: Syntax['judgements'],
): TypingError[] {
  const spoiledBy = ({ message, values }: Failure): Term[] =>
    (message?.spoils ?? []).flatMap((slot) => (values[slot]?.kind === 'atom' ? values[slot] : []));
  const spoiled = new Set(errors.flatMap(({ failure }) => spoiledBy(failure)));
  const mentions = ({ kind, statement, premises }: Derivation): boolean =>
    kind === 'either'
      ? premises.some(mentions)
      : kind === 'judgement' && statement.args.some((arg) => spoiled.has(arg));
  const isEcho = ({ premise, expected, found }: Failure): boolean => {
    if (!premise || spoiled.size === 0) return false;
    const related = judgements[premise.statement.label]?.auxiliary ? premise.statement : undefined;
    return mentions(premise) || holdsAny([related, expected, found], spoiled);
  };
  return errors.filter(({ failure }) => spoiledBy(failure).length > 0 || !isEcho(failure));
}

/** Whether one of the names stands anywhere inside the types, as `C` does in `C?[]`. */
function holdsAny(types: readonly (Term | undefined)[], names: ReadonlySet<Term>): boolean {
  // Rules can make a type whose parts are shared, and exponentially many. A set meets each once.
  const parts = new Set(types.filter((type) => type !== undefined));
  for (const part of parts) {
    if (names.has(part)) return true;
    if (part.kind === 'compound') for (const arg of part.args) parts.add(arg);
  }
  return false;
}
