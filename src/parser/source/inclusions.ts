// The tree of includes that tokens stand in, and spans that run from one file into another.
import type { Span } from '../../base/span.ts';
import type { Inclusion, Token } from '../lexicon.ts';

const depthOf = (token: Token): number => token.via?.depth ?? 0;
const includerOf = (token: Token): Token => token.via?.directive ?? token;
const leapOf = (token: Token): Token => token.via?.leap ?? token;

/** Two equal leaps join into one, so that any depth is reached in logarithmically many. */
export function inclusionBy(directive: Token): Inclusion {
  const near = leapOf(directive);
  const far = leapOf(near);
  const isEven = depthOf(directive) - depthOf(near) === depthOf(near) - depthOf(far);
  return { directive, depth: depthOf(directive) + 1, leap: isEven ? far : directive };
}

/** The token itself, or the `#include` that stands for it in a file no deeper than that. */
function ancestorAt(token: Token, depth: number): Token {
  let at = token;
  while (depthOf(at) > depth) at = depthOf(leapOf(at)) >= depth ? leapOf(at) : includerOf(at);
  return at;
}

/** From one token to another, in the innermost file that holds both. */
export function spanAcross(first: Token, last: Token): Span {
  let from = ancestorAt(first, depthOf(last));
  let to = ancestorAt(last, depthOf(first));
  while (from.via !== to.via) {
    const outwards = leapOf(from).via === leapOf(to).via ? includerOf : leapOf;
    from = outwards(from);
    to = outwards(to);
  }
  return { file: from.file, start: from.start, end: to.end };
}
