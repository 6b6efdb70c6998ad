import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SEEDED } from '../../testing/properties.ts';
import { tokenAt, type Inclusion, type Token } from '../lexicon.ts';
import { inclusionBy, spanAcross } from './inclusions.ts';

const tokenIn = (via: Inclusion | undefined, offset: number): Token =>
  tokenAt({ name: `${via?.directive.start}`, text: '' }, { type: '', text: '#', offset }, via);

function wayOut(token: Token): Token[] {
  const way = [token];
  for (let via = token.via; via; via = via.directive.via) way.push(via.directive);
  return way;
}

test('a span lies in the innermost file that holds both of its ends', () => {
  // Each token stands in the file of an earlier one, or in a file that this one includes.
  const steps = fc.array(fc.tuple(fc.nat(3), fc.nat(4)), { maxLength: 80, size: 'max' });
  const agrees = fc.property(steps, fc.nat(), fc.nat(), (all, one, other) => {
    const tokens = [tokenIn(undefined, 0)];
    for (const [back, kind] of all) {
      const earlier = tokens.at(-1 - back) ?? tokens[0];
      tokens.push(tokenIn(kind === 0 ? earlier.via : inclusionBy(earlier), tokens.length));
    }
    const [first, last] = [tokens[one % tokens.length], tokens[other % tokens.length]];
    const beside = (token: Token) => wayOut(last).find(({ via }) => via === token.via);
    const from = wayOut(first).find(beside);
    expect(spanAcross(first, last)).toEqual({
      file: from.file,
      start: from.start,
      end: beside(from).end,
    });
  });
  fc.assert(agrees, { ...SEEDED, numRuns: 500 });
});

test('a span out of a long chain looks at few of its links', () => {
  const looked = new Set<number>();
  const first = tokenIn(undefined, 0);
  let last = first;
  for (let index = 1; index <= 50_000; index++) {
    const watch = { get: (via, key) => (looked.add(index), via[key]) };
    last = tokenIn(new Proxy(inclusionBy(last), watch), index);
  }
  looked.clear();
  expect(spanAcross(first, last)).toMatchObject({ start: 0, end: 1 });
  expect(looked.size).toBeLessThan(100);
});
