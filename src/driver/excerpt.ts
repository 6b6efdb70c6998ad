import { lineSpan, positionOf, type Span } from '../base/span.ts';
import { printable, widthOf } from '../print/columns.ts';

/** Characters of a line that are shown, and how many of them stand before the place if it is cut. */
const WINDOW = 100;
const LEAD = 40;

/** The line on which a span starts, and under it a marker. */
export function excerpt(span: Span): [code: string, marker: string] {
  const { text } = span.file;
  const { line } = positionOf(span);
  const whole = lineSpan(span.file, line) ?? span;
  const from = Math.max(whole.start, Math.min(span.start - LEAD, whole.end - WINDOW));
  const to = Math.min(whole.end, from + WINDOW);
  const end = Math.min(span.end, to);
  const before = (from > whole.start ? '…' : '') + printable(text.slice(from, span.start));
  const marked = printable(text.slice(span.start, end));
  const after = printable(text.slice(end, to)) + (to < whole.end ? '…' : '');
  const number = `  ${line}`;
  return [
    `${number} | ${before}${marked}${after}`.trimEnd(),
    `${' '.repeat(number.length)} | ${' '.repeat(widthOf(before))}${'^'.padEnd(widthOf(marked), '~')}`,
  ];
}
