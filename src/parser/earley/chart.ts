// Drives Nearley over a file's tokens.
import nearley from 'nearley';
import type { TokenStream } from '../lexer/token-stream.ts';
import type { Token } from '../lexicon.ts';
import type { Grammar, GrammarSymbol } from './grammar.ts';
import { FilteredGrammar } from './filtered-grammar.ts';
import type { OpenPhrases } from './open-phrases.ts';

// Nearley's published types leave its chart out.

export interface EarleyItem {
  readonly rule: { readonly name: string; readonly symbols: readonly GrammarSymbol[] };
  readonly dot: number;
  readonly reference: number;
  readonly isComplete: boolean;
  /** The state before it in the same production. */
  left: EarleyItem | undefined;
}

export interface ChartColumn {
  readonly constructor: new (grammar: object, index: number) => ChartColumn;
  readonly index: number;
  states: EarleyItem[];
  /** Adds all the states that follow from those it has. */
  process(): void;
}

type Parser = nearley.Parser & { readonly table: (ChartColumn | undefined)[] };

class Stuck extends Error {}

/** One run of Nearley's parser. */
export class Chart {
  private readonly filtered: FilteredGrammar;
  private readonly parser: Parser;

  constructor(
    grammar: Grammar,
    private readonly tokens: TokenStream,
    private readonly phrases: OpenPhrases,
  ) {
    this.filtered = FilteredGrammar.of(grammar);
    this.filtered.phrases = phrases;
    const next = (): Token | undefined => this.take();
    const lexer = { reset: () => undefined, save: () => undefined, formatError: () => '', next };
    // `take` drops old columns, which is quicker than Nearley's `delete`.
    const options = { lexer: lexer as unknown as nearley.Lexer, keepHistory: true };
    // Nearley's own reports are kilobytes of parser states, and slow to make.
    this.parser = Object.assign(new nearley.Parser(this.filtered.grammar, options) as Parser, {
      reportError(): never {
        throw new Stuck();
      },
      reportLexerError(error: unknown): never {
        throw error;
      },
    });
  }

  /** The value of every parse, or nothing if the latest token fits none. */
  fill(): unknown[] | undefined {
    try {
      return this.parser.feed('').results as unknown[];
    } catch (error) {
      if (error instanceof Stuck) return undefined;
      throw error;
    } finally {
      this.filtered.phrases = undefined;
      this.filtered.expect(undefined);
    }
  }

  /** The column before the token that fits none, with all that looking ahead left out of it. */
  failure(): ChartColumn {
    const { column } = this;
    if (column.index === 0) return column;
    const whole = new column.constructor(this.filtered.grammar, column.index);
    // The states that have just taken a token give rise to all the others.
    whole.states = column.states.filter(
      ({ rule, dot }) => typeof rule.symbols[dot - 1] === 'object',
    );
    whole.process();
    return whole;
  }

  private get column(): ChartColumn {
    return this.parser.table[this.parser.current] as ChartColumn;
  }

  private take(): Token | undefined {
    const token = this.tokens.upcoming;
    if (!token) return undefined;
    const { index, states } = this.column;
    for (const state of states) {
      // A finished state has its value. Through `left` it would keep every state that led to it.
      if (state.isComplete) state.left = undefined;
      else if (state.reference < index) this.phrases.keep(state.reference);
    }
    this.phrases.add(index, token);
    if (index > 0) this.parser.table[index - 1] = undefined;
    this.tokens.take(token);
    this.filtered.expect(this.tokens.upcoming);
    return token;
  }
}
