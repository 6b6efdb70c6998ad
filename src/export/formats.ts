// The formats of a derivation. Each comes in pieces, since a large one outgrows a single string.
import { UsageError } from './errors.ts';
import type { Listing } from './listing.ts';
import { outlineLines } from './outline.ts';

export type Format = 'text' | 'json';

export function exported(listing: Listing, format: Format): Iterable<string> {
  switch (format) {
    case 'text':
      return terminated(outlineLines(listing));
    case 'json':
      return json(listing);
    default:
      throw new UsageError(`There is no format “${String(format)}”. Only text and json exist.`);
  }
}

export function* terminated(lines: Iterable<string>): Generator<string> {
  for (const line of lines) yield `${line}\n`;
}

function* json({ nodes, contexts, ...head }: Listing): Generator<string> {
  yield `${JSON.stringify(head).slice(0, -1)},"nodes":`;
  yield* jsonList(nodes);
  yield ',"contexts":';
  yield* jsonList(contexts);
  yield '}\n';
}

function* jsonList(items: readonly unknown[]): Generator<string> {
  yield '[';
  for (const [index, item] of items.entries()) yield (index > 0 ? ',' : '') + JSON.stringify(item);
  yield ']';
}
