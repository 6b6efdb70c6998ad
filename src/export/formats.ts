// Writes a derivation or a rule sheet in a format. It comes in pieces, since JSON can outgrow a string.
import type { Analysis, Job } from '../driver/analyse.ts';
import { UsageError } from '../driver/errors.ts';
import type { Setup } from '../driver/setup.ts';
import { CROPPABLE, DOCUMENT_FORMATS, exportView } from './documents.ts';
import type { Format, SheetFormat } from './format-names.ts';
import { checkDepth, lazyListingOf, type LazyListing, type Part } from './json/listing.ts';
import { editedNote } from './preface.ts';
import { outlineLines } from './text/outline.ts';
import { listRules, sheetLines } from './text/sheet.ts';

export interface ExportOptions extends Part {
  /** A whole document that compiles as it is, and not a fragment for another. */
  readonly standalone?: boolean;
  /** A whole document whose page is no larger than what is on it, to put on a slide. */
  readonly crop?: boolean;
}

/**
 * A program with no derivation has no document, and gives no pieces. Rejects with a `UsageError`,
 * or with a `Refusal` if a document would be too large.
 */
export async function exported(
  job: Job,
  analysis: Analysis,
  format: Format,
  options: ExportOptions,
): Promise<Iterable<string>> {
  if (options.crop && format !== 'svg' && !CROPPABLE.includes(format))
    throw new UsageError(
      `The format “${format}” cannot be cropped. Choose from ${CROPPABLE.join(', ')}, svg.`,
    );
  if (format === 'text') return terminated(outlineLines(lazyListingOf(job, analysis, options)));
  if (format === 'json') return json(lazyListingOf(job, analysis, options));
  const document = DOCUMENT_FORMATS.find(
    ({ id }) => id === (format === 'unicode' ? 'text' : format),
  );
  if (!document) throw new UsageError(`There is no format “${format}”.`);
  checkDepth(options);
  if (!analysis.derivation) return [];
  const [indexed, state] = (await import('./view.ts')).viewOf(analysis, job.file, options);
  return [
    await exportView(indexed, state, document.id, {
      standalone: options.standalone ?? false,
      crop: options.crop,
      preface: editedNote(job),
    }),
  ];
}

export async function exportedSheet(
  setup: Setup,
  format: SheetFormat,
  standalone = false,
): Promise<Iterable<string>> {
  switch (format) {
    case 'text':
      return terminated(sheetLines(setup));
    case 'json':
      return terminated([JSON.stringify(listRules(setup))]);
    case 'source':
      return [setup.rules.source];
    case 'latex':
      return [(await import('./latex/rules.ts')).latexSheet(setup, standalone)];
    default:
      throw new UsageError(`The rules have no format “${String(format)}”.`);
  }
}

function* terminated(lines: Iterable<string>): Generator<string> {
  for (const line of lines) yield `${line}\n`;
}

function* json({ nodes, contexts, ...head }: LazyListing): Generator<string> {
  yield `${JSON.stringify(head).slice(0, -1)},"nodes":`;
  yield* jsonList(nodes);
  yield ',"contexts":';
  yield* jsonList(contexts);
  yield '}\n';
}

function* jsonList(items: Iterable<unknown>): Generator<string> {
  let separator = '';
  yield '[';
  for (const item of items) {
    yield separator + JSON.stringify(item);
    separator = ',';
  }
  yield ']';
}
