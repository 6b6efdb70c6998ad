export interface SourceFile {
  readonly name: string;
  readonly text: string;
}

/** A stretch of one file, as offsets into its text. `end` is exclusive. */
export interface Span {
  readonly file: SourceFile;
  readonly start: number;
  readonly end: number;
  /** How many tokens the parser read before it, which orders spans of different files. */
  readonly order?: number;
}

/** Lines and columns count from 1. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

const lineStartsByFile = new WeakMap<SourceFile, number[]>();

function lineStarts(file: SourceFile): number[] {
  let starts = lineStartsByFile.get(file);
  if (!starts) {
    starts = [0];
    for (const { index } of file.text.matchAll(/\n/g)) starts.push(index + 1);
    lineStartsByFile.set(file, starts);
  }
  return starts;
}

export function positionAt(file: SourceFile, offset: number): Position {
  const starts = lineStarts(file);
  let low = 0;
  let high = starts.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if ((starts[middle] ?? 0) <= offset) low = middle;
    else high = middle - 1;
  }
  return { line: low + 1, column: offset - (starts[low] ?? 0) + 1 };
}

export function positionOf(span: Span): Position {
  return positionAt(span.file, span.start);
}

/** The span of a line without its line break, or nothing if the file is shorter. */
export function lineSpan(file: SourceFile, line: number): Span | undefined {
  const starts = lineStarts(file);
  const start = starts[line - 1];
  if (start === undefined) return undefined;
  return { file, start, end: (starts[line] ?? file.text.length + 1) - 1 };
}

/** From the start of one span to the end of another. Across files, the first stands for both. */
export function spanBetween(first: Span | undefined, last: Span | undefined): Span | undefined {
  if (!first || first.file !== last?.file || first === last) return first;
  return { file: first.file, start: first.start, end: Math.max(first.end, last.end) };
}

export function contains(outer: Span, inner: Span): boolean {
  return outer.file === inner.file && outer.start <= inner.start && inner.end <= outer.end;
}
