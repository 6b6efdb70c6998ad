// Drives Nearley over a file's tokens, and gives each production its span.
import nearley from 'nearley';
import type { Action } from './actions.ts';
import type { Token } from './lexicon.ts';
import { Lookahead, type Prospect } from './lookahead.ts';
import type { OpenPhrases } from './open.ts';
import type { Reading } from './reading.ts';

/** A grammar.ne, as the build compiles it. Its first nonterminal ends in `%end`. */
export interface Grammar {
  readonly ParserStart: string;
  readonly ParserRules: readonly {
    readonly name: string;
    readonly symbols: unknown[];
    readonly postprocess?: Action;
  }[];
}

export type GrammarSymbol = string | { readonly literal: string } | { readonly type: string };

// Nearley's published types leave its chart out.

export interface State {
  readonly rule: { readonly name: string; readonly symbols: readonly GrammarSymbol[] };
  readonly dot: number;
  readonly reference: number;
  readonly isComplete: boolean;
  /** The state before it in the same production. */
  left: State | undefined;
}

export interface Column {
  readonly index: number;
  states: State[];
  /** Adds all the states that follow from those it has. */
  process(): void;
}

type Parser = nearley.Parser & { readonly table: (Column | undefined)[] };

class Stuck extends Error {}

/** One run of Nearley's parser. */
export class Chart {
  private readonly parser: Parser;
  private readonly grammar: nearley.Grammar;
  private readonly everyRule: nearley.Grammar['byName'];
  private readonly lookahead: Lookahead;
  private prospect: Prospect | undefined;
  private isStuck = false;

  constructor(
    { ParserRules, ParserStart }: Grammar,
    private readonly reading: Reading,
    private readonly open: OpenPhrases,
  ) {
    const rules = ParserRules.map(({ name, symbols, postprocess: action }) => ({
      name,
      symbols,
      postprocess: (data: unknown[], from = 0): unknown => {
        if (this.isStuck) return undefined;
        if (this.prospect?.after.has(name) === false) return nearley.Parser.fail;
        return action ? action(data, open.spanFrom(from)) : data[0];
      },
    }));
    this.grammar = nearley.Grammar.fromCompiled({ ParserRules: rules, ParserStart });
    this.everyRule = this.grammar.byName;
    this.lookahead = new Lookahead(this.grammar.rules);
    const next = (): Token | undefined => this.take();
    const lexer = { reset: () => undefined, save: () => undefined, formatError: () => '', next };
    // `take` drops old columns, which is quicker than Nearley's `delete`.
    const options = { lexer: lexer as unknown as nearley.Lexer, keepHistory: true };
    // Nearley's own reports are kilobytes of parser states, and slow to make.
    this.parser = Object.assign(new nearley.Parser(this.grammar, options) as Parser, {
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
      if (!(error instanceof Stuck)) throw error;
      this.isStuck = true;
      return undefined;
    }
  }

  /** The column before the token that fits none, with all that looking ahead left out of it. */
  impasse(): Column {
    const { column, grammar } = this;
    if (column.index === 0) return column;
    grammar.byName = this.everyRule;
    const whole = new (column.constructor as new (...args: unknown[]) => Column)(
      grammar,
      column.index,
    );
    whole.states = column.states.filter(
      ({ rule, dot }) => typeof rule.symbols[dot - 1] === 'object',
    );
    whole.process();
    return whole;
  }

  private get column(): Column {
    return this.parser.table[this.parser.current] as Column;
  }

  private take(): Token | undefined {
    const token = this.reading.upcoming;
    if (!token) return undefined;
    const { index, states } = this.column;
    for (const state of states) {
      // A finished state has its value. Through `left` it would keep every state that led to it.
      if (state.isComplete) state.left = undefined;
      else if (state.reference < index) this.open.keep(state.reference);
    }
    this.open.add(index, token);
    if (index > 0) this.parser.table[index - 1] = undefined;
    this.reading.take(token);
    const { upcoming } = this.reading;
    this.prospect = upcoming && this.lookahead.before(upcoming);
    this.grammar.byName = this.prospect?.rules ?? this.everyRule;
    return token;
  }
}
