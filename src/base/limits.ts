import type { Span } from './span.ts';

/** Set well above real use, so that input past them is refused quickly and within memory. */
export const LIMITS = {
  /** Characters of source, with its includes. */
  source: 4 * 1024 * 1024,
  /** Phrases that are open at one point of the source. A pair of parentheses is one. */
  nesting: 150_000,
  applications: 5_000_000,
  conditions: 10_000_000,
  /** Goals that wait on one another at one time. */
  depth: 500_000,
  /** Items in a list that a rule joins from others. No source has room for a longer one. */
  items: 4 * 1024 * 1024,
  failures: 250_000,
  /** Errors that are listed. The rest are only counted. */
  errors: 1_000,
  /** Judgements and conditions in an outline or in JSON, and in a document. */
  listing: 3_000_000,
  document: 50_000,
} as const;

/** Input that Vdash will not judge. The message gives the reason. */
export class Refusal extends Error {
  constructor(
    message: string,
    /** The place to blame, if it is not the file as a whole. */
    readonly span?: Span,
  ) {
    super(message);
  }
}

/** A count as English writes it: 12,345. Starting `Intl` would take longer than a short check. */
export function formatCount(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

export function tooLongAnExport(lines: number, limit: number): Refusal {
  return new Refusal(
    `This export would have ${formatCount(lines)} judgements and conditions, and the limit is ${formatCount(limit)}. ` +
      'Export a part of the derivation, or fewer levels of it.',
  );
}

export function tooDeep(here: Span): Refusal {
  return new Refusal(
    `The code here is nested more than ${formatCount(LIMITS.nesting)} deep, which is the limit.`,
    here,
  );
}

export function checkListLength(length: number): void {
  if (length <= LIMITS.items) return;
  const limit = formatCount(LIMITS.items);
  throw new Refusal(`A rule makes a list of more than ${limit} items, which is the limit.`);
}
