// A derivation as an indented outline: each conclusion, and under it its premises.
import type { Status } from '../kernel/derivation.ts';
import { printable } from './columns.ts';
import type { Listing } from './listing.ts';

/** Indentation starts again after this many levels. Without a bound, its size is quadratic. */
const LEVELS = 24;
const GUIDE = '│ ';
const MARKS: Readonly<Record<Status, string>> = {
  ok: ' ',
  failed: '✗',
  incomplete: '!',
  blocked: '?',
};

export function* outlineLines({ nodes, contexts }: Listing): Generator<string> {
  const depths = new Uint32Array(nodes.length);
  for (const [index, { text, rule, status, premises, messages = [], hidden }] of nodes.entries()) {
    const depth = depths[index] ?? 0;
    for (const premise of premises) depths[premise] = depth + 1;
    const notes = [
      rule !== null && `[${rule}]`,
      (status === 'failed' || status === 'blocked') && status,
      hidden !== undefined && `(${hidden} more above)`,
    ].filter(Boolean);
    yield printable(`${MARKS[status]} ${indent(depth)}${[text, ...notes].join('   ')}`);
    for (const message of messages) yield printable(`  ${indent(depth)}${GUIDE}↳ ${message}`);
  }
  if (contexts.length > 0) yield* ['', 'where'];
  for (const { name, text } of contexts) yield printable(`  ${name} = ${text}`);
}

function indent(depth: number): string {
  const guides = depth % LEVELS;
  return (depth < LEVELS ? '' : `+${depth - guides} `) + GUIDE.repeat(guides);
}
