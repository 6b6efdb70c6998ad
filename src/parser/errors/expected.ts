// What could stand at the point where a parse got stuck, in a student's words.
import type { ChartColumn } from '../earley/chart.ts';
import { describeCut } from '../lexer/characters.ts';
import { END } from '../lexer/tokens.ts';
import type { Token } from '../lexicon.ts';

/** Names for nonterminals and token types, such as `Expr: 'an expression'`. */
export type TokenDescriptions = Readonly<Record<string, string>>;

/** Nonterminals that have a name go by it, so a dozen tokens become “an expression”. */
export function expectedIn(column: ChartColumn, phrases: TokenDescriptions): string[] {
  const [named, literals] = [new Set<string>(), new Set<string>()];
  const begun = column.states.filter(({ reference }) => reference < column.index);
  const reached = new Set(begun);
  const predict = (name: string | undefined): void => {
    for (const state of column.states) {
      if (state.rule.name === name && state.reference === column.index) reached.add(state);
    }
  };
  // Before the first token, nothing has begun, and the first state is of the start symbol.
  if (column.index === 0) predict(column.states[0]?.rule.name);
  for (const { rule, dot } of reached) {
    const symbol = rule.symbols[dot];
    if (symbol === undefined) continue;
    if (typeof symbol !== 'string' && 'literal' in symbol) {
      const phrase = Object.hasOwn(phrases, symbol.literal) && phrases[symbol.literal];
      if (phrase) named.add(phrase);
      else literals.add(`\`${symbol.literal}\``);
      continue;
    }
    const name = typeof symbol === 'string' ? symbol : symbol.type;
    const phrase = name === END ? 'the end of the file' : phrases[name];
    if (phrase) named.add(phrase);
    else if (typeof symbol === 'string') predict(symbol);
    else named.add(`a ${name}`);
  }
  return [...[...literals].sort(), ...[...named].sort()];
}

export function expectedButFound(found: Token, expected: readonly string[]): string {
  // Starting `Intl.ListFormat` would take longer than a whole check.
  const list = [expected.slice(0, -1).join(', '), expected.at(-1)].filter(Boolean).join(' or ');
  if (found.type === END) return `Expected ${list}, but the file ends here.`;
  const cut = describeCut(found.file.text, found.end);
  const [line = ''] = found.text.replaceAll('`', "'").split('\n');
  const shown =
    line.length > 30 || line.length < found.text.length ? `${line.slice(0, 30)}…` : line;
  return `Expected ${list}, but found \`${shown}\`.${cut ? ` ${cut}` : ''}`;
}
