// What an edit changed, worked out from the texts before and after it.
import type { SourceFile, Span } from '../../base/span.ts';
import type { CodeRange } from '../tree/locate.ts';

/** One edit, as the text that it left alone at either end. The two ends may overlap. */
export interface TextChange {
  readonly prefix: number;
  readonly suffix: number;
  readonly before: number;
  readonly after: number;
}

export function changeBetween(old: string, text: string): TextChange {
  const shorter = Math.min(old.length, text.length);
  let [prefix, suffix] = [0, 0];
  while (prefix < shorter && old[prefix] === text[prefix]) prefix++;
  while (suffix < shorter && old.at(-1 - suffix) === text.at(-1 - suffix)) suffix++;
  return { prefix, suffix, before: old.length, after: text.length };
}

/** The edit as one piece of text in place of another. */
export function replacement(
  old: string,
  text: string,
): { start: number; removed: string; added: string } {
  const { prefix, suffix, before, after } = changeBetween(old, text);
  const kept = Math.min(suffix, Math.min(before, after) - prefix);
  const [removed, added] = [old.slice(prefix, before - kept), text.slice(prefix, after - kept)];
  return { start: prefix, removed, added };
}

/** Whether so little is left of the old text that this is another program. */
export function isRewrite(old: string, text: string): boolean {
  const { prefix, suffix, before } = changeBetween(old, text);
  return prefix + suffix < before / 2;
}

export function isUntouched({ prefix, suffix, before }: TextChange, { start, end }: Span): boolean {
  return end <= prefix || start >= before - suffix;
}

/** Where a span of the old text starts in the new one. Nothing, if its start was changed. */
export function movedStart(
  { prefix, suffix, before, after }: TextChange,
  { start, end }: Span,
): number | undefined {
  // The two ends overlap when the new text repeats its neighbour, so whole spans are tried first.
  if (end <= prefix) return start;
  if (start >= before - suffix) return start + after - before;
  return start < prefix ? start : undefined;
}

/** The text that is new, without the blanks at its end. After a deletion it is empty. */
export function editedStretch(
  old: readonly SourceFile[],
  files: readonly SourceFile[],
): CodeRange | undefined {
  for (const [index, { name, text }] of files.entries()) {
    const earlier = (old.find((file) => file.name === name) ?? old[index])?.text;
    if (earlier === undefined || earlier === text) continue;
    const { start, added: typed } = replacement(earlier, text);
    const isBlank = typed !== '' && typed.trim() === '';
    return isBlank ? undefined : { file: name, start, end: start + typed.trimEnd().length };
  }
  return undefined;
}
