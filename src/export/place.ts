// Finds the sub-derivation about a place in the code.
import { contains, lineSpan, type SourceFile, type Span } from '../base/span.ts';
import { nodesOf, type Derivation } from '../checker/derivation.ts';
import type { Derived } from '../driver/analyse.ts';
import { UsageError } from '../driver/errors.ts';

export interface LineAndColumn {
  readonly line: number;
  /** Without it, the place is all the code on the line. */
  readonly column?: number;
}

type PlacedNode = Derivation & { readonly span: Span };

const lengthOf = ({ span }: PlacedNode): number => span.end - span.start;

/** The judgement about the smallest phrase that holds the place. Throws a `UsageError` if none. */
export function derivationAt(
  { derivation, system }: Derived,
  file: SourceFile,
  place: LineAndColumn,
): Derivation {
  const isAboutCode = (node: Derivation): node is PlacedNode =>
    node.kind === 'judgement' &&
    node.span?.file === file &&
    !system.syntax.judgements[node.statement.label]?.auxiliary;
  const judgements = nodesOf(derivation).filter(isAboutCode);
  const target = spanOf(place, file, judgements);
  const around = judgements.filter(({ span }) => contains(span, target));
  const least = around.reduce((length, node) => Math.min(length, lengthOf(node)), Infinity);
  const closest = around.filter((node) => lengthOf(node) === least);
  // A list of one statement has the span of that statement, and says less.
  const telling = closest.filter(({ rule }) => !rule?.chain);
  const found = new Set<Derivation>(telling.length > 0 ? telling : closest);
  const outermost = nodesOf(derivation, (node) => !found.has(node)).filter((node) =>
    found.has(node),
  );
  // Of several passes over one phrase, the last goes deepest.
  const chosen = outermost.find(({ status }) => status !== 'ok') ?? outermost.at(-1);
  if (chosen) return chosen;
  const where = [file.name, place.line, place.column ?? []].flat().join(':');
  throw new UsageError(`No judgement is about the code at ${where}.`);
}

function spanOf(
  { line, column }: LineAndColumn,
  file: SourceFile,
  judgements: readonly PlacedNode[],
): Span {
  const whole = lineSpan(file, line);
  if (!whole) throw new UsageError(`${file.name} has no line ${line}.`);
  const characterAt = (start: number): Span => ({ file, start, end: start + 1 });
  if (column !== undefined) {
    if (column >= 1 && whole.start + column - 1 <= whole.end) {
      return characterAt(whole.start + column - 1);
    }
    throw new UsageError(`Line ${line} of ${file.name} has no column ${column}.`);
  }
  // The phrases that start on the line mark out its code, without comments or closing brackets.
  let [start, end] = [Infinity, 0];
  for (const { span } of judgements) {
    if (span.start === span.end || !contains(whole, characterAt(span.start))) continue;
    start = Math.min(start, span.start);
    end = Math.max(end, contains(whole, span) ? span.end : span.start + 1);
  }
  if (start < end) return { file, start, end };
  return characterAt(whole.start + file.text.slice(whole.start, whole.end).search(/\S|$/));
}
