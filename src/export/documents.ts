// What is on show, with its folds and its legend, as a document. Each writer loads on demand.
import { prose } from '../print/text.ts';
import type { IndexedDerivation } from '../view/tree/indexed.ts';
import { leftOutOf } from '../view/tree/lines.ts';
import { cleaned, type DocumentOptions, type ExportedView } from './content.ts';

export const DOCUMENT_FORMATS = [
  { id: 'ebproof', title: 'LaTeX (ebproof)', extension: '.tex', mime: 'application/x-tex' },
  { id: 'bussproofs', title: 'LaTeX (bussproofs)', extension: '.tex', mime: 'application/x-tex' },
  { id: 'beamer', title: 'Beamer slides', extension: '.tex', mime: 'application/x-tex' },
  { id: 'typst', title: 'Typst', extension: '.typ', mime: 'text/plain' },
  { id: 'svg', title: 'SVG', extension: '.svg', mime: 'image/svg+xml' },
  { id: 'text', title: 'Unicode text', extension: '.txt', mime: 'text/plain' },
] as const;

export type DocumentFormat = (typeof DOCUMENT_FORMATS)[number]['id'];

/** Those that have a page to crop. An SVG is cropped in any case. */
export const CROPPABLE: readonly string[] = ['ebproof', 'bussproofs', 'typst'];

const UNFINISHED = 'This derivation is not finished. A ? stands for what is still to be found.';

/** Rejects with a `Refusal` if too much is on show. */
export async function exportView(
  indexed: IndexedDerivation,
  state: ExportedView,
  format: DocumentFormat,
  { standalone, crop = false, preface = [] }: DocumentOptions,
): Promise<string> {
  const leftOut = leftOutOf(indexed, state);
  const isUnfinished = state.step !== undefined && state.step < indexed.steps.last(state.focus);
  const options = {
    standalone: standalone || (crop && CROPPABLE.includes(format)),
    crop,
    preface: [
      ...preface,
      ...(isUnfinished ? [[prose(UNFINISHED)]] : []),
      ...(leftOut ? [leftOut] : []),
    ].map(cleaned),
  };
  switch (format) {
    case 'ebproof':
    case 'bussproofs':
      return (await import('./latex/article.ts')).articleOf(indexed, state, format, options);
    case 'beamer':
      return (await import('./latex/beamer.ts')).beamerOf(indexed, state, options);
    case 'typst':
      return (await import('./typst/typst.ts')).typstOf(indexed, state, options);
    case 'svg':
      return (await import('./svg/svg.ts')).svgOf(indexed, state, options);
    case 'text':
      return (await import('./text/unicode.ts')).unicodeOf(indexed, state, options);
  }
}
