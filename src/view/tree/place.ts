import { positionOf, type Span } from '../../base/span.ts';
import type { Derivation } from '../../checker/derivation.ts';
import { itemAt, type Term } from '../../kernel/term.ts';
import type { Syntax } from '../../notation/syntax.ts';
import { spanOf } from '../../parser/source/spans.ts';

/** A span that names its file, and so can leave the worker without taking the text along. */
export interface SourceRange {
  readonly file: string;
  readonly start: number;
  readonly end: number;
  readonly line: number;
}

export function placeOf(span: Span): SourceRange;
export function placeOf(span: Span | undefined): SourceRange | undefined;
export function placeOf(span: Span | undefined): SourceRange | undefined {
  return (
    span && { file: span.file.name, start: span.start, end: span.end, line: positionOf(span).line }
  );
}

/** An include can start a list or a program, but not a phrase that lies deeper than this. */
const MOST_DEPTH = 4;

/** Nothing for code that runs through several files, such as a program that starts with an include. */
export function placeOfNode(
  { judgements }: Syntax,
  { statement, span }: Derivation,
): SourceRange | undefined {
  let term = statement.args[judgements[statement.label]?.subject ?? -1];
  for (let depth = 0; term && depth < MOST_DEPTH; depth++) {
    if ((spanOf(term)?.file ?? span?.file) !== span?.file) return undefined;
    term = lastPartOf(term);
  }
  return placeOf(span);
}

function lastPartOf(term: Term): Term | undefined {
  if (term.kind === 'sequence') return itemAt(term, Math.max(0, term.length - 1));
  const hasCode = (part: Term): boolean => (spanOf(part)?.end ?? 0) > (spanOf(part)?.start ?? 0);
  return term.kind === 'compound' ? term.args.findLast(hasCode) : undefined;
}
