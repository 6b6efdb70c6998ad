import type { TokenDescriptions } from '../parser/errors/expected.ts';

/** One phrase for several symbols of a grammar, which are given with spaces between them. */
export function allCalled(phrase: string, symbols: string): TokenDescriptions {
  return Object.fromEntries(symbols.split(' ').map((symbol) => [symbol, phrase]));
}
