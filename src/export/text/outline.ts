// A derivation as an indented outline: each conclusion, and under it its premises.
import type { Status } from '../../checker/derivation.ts';
import { printable } from '../../print/columns.ts';
import type { LazyListing } from '../json/listing.ts';

/** Indentation starts again after this many levels. Without a bound, its size is quadratic. */
const LEVELS = 24;
const GUIDE = '│ ';
const MARKS: Readonly<Record<Status, string>> = {
  ok: ' ',
  failed: '✗',
  incomplete: '!',
  blocked: '?',
};

export function* outlineLines({ nodes, leftOut, contexts }: LazyListing): Generator<string> {
  /** The depth of each node that is still to come, the next one last. */
  const depths = [0];
  for (const { text, rule, status, premises, messages = [], hidden, routine } of nodes) {
    const depth = depths.pop() ?? 0;
    for (let left = premises.length; left > 0; left--) depths.push(depth + 1);
    if (routine) continue;
    const notes = [
      rule !== null && `[${rule}]`,
      (status === 'failed' || status === 'blocked') && status,
      hidden !== undefined && `(${hidden} more above)`,
    ].filter(Boolean);
    yield printable(`${MARKS[status]} ${indent(depth)}${[text, ...notes].join('   ')}`);
    for (const message of messages) yield printable(`  ${indent(depth)}${GUIDE}↳ ${message}`);
  }
  if (leftOut !== undefined) yield* ['', printable(leftOut)];
  const definitions = Array.from(contexts, ({ name, text }) => printable(`  ${name} = ${text}`));
  if (definitions.length > 0) yield* ['', 'where', ...definitions];
}

function indent(depth: number): string {
  const guides = depth % LEVELS;
  return (depth < LEVELS ? '' : `+${depth - guides} `) + GUIDE.repeat(guides);
}
