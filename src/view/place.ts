import { positionOf, type Span } from '../kernel/span.ts';

/** A span that names its file, and so can leave the worker without taking the text along. */
export interface Place {
  readonly file: string;
  readonly start: number;
  readonly end: number;
  readonly line: number;
}

export function placeOf(span: Span): Place;
export function placeOf(span: Span | undefined): Place | undefined;
export function placeOf(span: Span | undefined): Place | undefined {
  return (
    span && { file: span.file.name, start: span.start, end: span.end, line: positionOf(span).line }
  );
}
