// What is on show, with its folds and its legend, as a document. Each writer loads on demand.
import type { ViewState } from '../view/state.ts';
import type { Subject } from '../view/subject.ts';

export const DOCUMENT_FORMATS = [
  { id: 'svg', title: 'SVG', extension: '.svg', mime: 'image/svg+xml' },
  { id: 'text', title: 'Unicode text', extension: '.txt', mime: 'text/plain' },
] as const;

export type DocumentFormat = (typeof DOCUMENT_FORMATS)[number]['id'];

export interface DocumentOptions {
  /** A whole document that compiles as it is, and not a fragment for another. */
  readonly standalone: boolean;
}

/** Rejects with a `Refusal` if too much is on show. */
export async function exportView(
  subject: Subject,
  state: ViewState,
  format: DocumentFormat,
  { standalone }: DocumentOptions,
): Promise<string> {
  switch (format) {
    case 'svg':
      return (await import('./svg/svg.ts')).svgOf(subject, state, standalone);
    case 'text':
      return (await import('./unicode.ts')).unicodeOf(subject, state);
  }
}

/** The SVG as A4 pages, margins included, cut between sub-derivations. Rejects as `exportView`. */
export async function exportPages(subject: Subject, state: ViewState): Promise<string[]> {
  return (await import('./svg/svg.ts')).svgPagesOf(subject, state);
}
