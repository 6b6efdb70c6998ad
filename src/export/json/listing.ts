// A derivation as plain data, which is what `vdash derive --format json` prints.
import type { Verdict } from '../../definition/language.ts';
import type { Analysis, Job } from '../../driver/analyse.ts';
import { UsageError } from '../../driver/errors.ts';
import { Printer } from '../../print/printer.ts';
import { plain } from '../../print/text.ts';
import { legendFor } from '../../view/scope/legend.ts';
import { derivationAt, type LineAndColumn } from '../place.ts';
import { NodeList, type ListedNode } from './nodes.ts';

/** More than the page spells out, since the reader cannot point at a name to see the rest. */
const ADDITIONS = 40;

/** Which part of a derivation. The default is all of it. */
export interface Part {
  /** The sub-derivation about this place in the main file. */
  readonly at?: LineAndColumn;
  /** How many levels of it. Its root is level 1. */
  readonly depth?: number;
  /** Judgements leave out the contexts that stay the same, as in the page. */
  readonly brief?: boolean;
}

export interface Listing {
  readonly format: 1;
  readonly language: string;
  readonly verdict: Verdict;
  /** In pre-order, root first. There are none after a syntax error or a refusal. */
  readonly nodes: readonly ListedNode[];
  /** For a brief one: what it leaves out, as a sentence. */
  readonly leftOut?: string;
  /** What each context that the nodes name stands for. */
  readonly contexts: readonly { readonly name: string; readonly text: string }[];
}

export function checkDepth({ depth = 1 }: Part): void {
  if (!(depth >= 1)) throw new UsageError('The depth must be 1 or more.');
}

/** A listing that is written as it is read, once, and the nodes before the contexts. */
export interface LazyListing extends Omit<Listing, 'nodes' | 'contexts'> {
  readonly nodes: Iterable<ListedNode>;
  readonly contexts: Iterable<Listing['contexts'][number]>;
}

/** Throws a `UsageError` if there is no such part, and a `Refusal` if it is too large. */
export function lazyListingOf(
  job: Job,
  analysis: Analysis,
  { at, depth = Infinity, brief = false }: Part = {},
): LazyListing {
  checkDepth({ depth });
  const head = { format: 1, language: job.language.about.id, verdict: analysis.verdict } as const;
  if (!analysis.derivation) return { ...head, nodes: [], contexts: [] };
  const root = at ? derivationAt(analysis, job.file, at) : analysis.derivation;
  const printer = new Printer(analysis.system);
  const shown = new Set<string>();
  const list = new NodeList(printer, root, depth);
  // Over the whole derivation, so that a context has one name in every part of it.
  printer.names.numberAll(analysis.derivation);
  const { nodes, leftOut } = list.written(shown, brief);
  return {
    ...head,
    ...(leftOut && { leftOut: plain(leftOut) }),
    nodes,
    contexts: definitions(printer, shown),
  };
}

export function listingOf(job: Job, analysis: Analysis, part?: Part): Listing {
  const listing = lazyListingOf(job, analysis, part);
  return { ...listing, nodes: [...listing.nodes], contexts: [...listing.contexts] };
}

function* definitions(printer: Printer, shown: ReadonlySet<string>): LazyListing['contexts'] {
  for (const { name, text } of legendFor(printer, shown, ADDITIONS))
    yield { name, text: plain(text) };
}
