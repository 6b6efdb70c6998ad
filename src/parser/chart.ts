// Drives Nearley over a file's tokens, and gives each production its span.
import nearley from 'nearley';
import { LIMITS, tooDeep } from '../kernel/limits.ts';
import type { Span } from '../kernel/span.ts';
import type { Action } from './actions.ts';
import type { Column } from './expected.ts';
import type { Token } from './lexicon.ts';
import { Lookahead, type Prospect } from './lookahead.ts';
import type { Reading } from './reading.ts';
import { END, spanAcross } from './tokens.ts';

/** A grammar.ne, as the build compiles it. Its first nonterminal ends in `%end`. */
export interface Grammar {
  readonly ParserStart: string;
  readonly ParserRules: readonly {
    readonly name: string;
    readonly symbols: unknown[];
    readonly postprocess?: Action;
  }[];
}

/** A state's link to the one before it in the same production. */
interface Linked {
  readonly isComplete: boolean;
  left: unknown;
}

class Stuck extends Error {}

/** One run of Nearley's parser. */
export class Chart {
  /** How many tokens it has taken. */
  taken = 0;
  private readonly parser: nearley.Parser;
  private readonly grammar: nearley.Grammar;
  private readonly everyRule: nearley.Grammar['byName'];
  private readonly lookahead: Lookahead;
  private prospect: Prospect | undefined;
  /** For each column, how many phrases are open there. */
  private readonly depths: number[] = [];

  /** Before the token at `unforeseen`, it predicts all that could stand there. */
  constructor(
    { ParserRules, ParserStart }: Grammar,
    private readonly reading: Reading,
    private readonly origin: Span,
    private readonly unforeseen = -1,
  ) {
    const rules = ParserRules.map(({ name, symbols, postprocess: action }) => ({
      name,
      symbols,
      postprocess: (data: unknown[], from = 0): unknown => {
        if (this.prospect?.after.has(name) === false) return nearley.Parser.fail;
        return action ? action(data, this.spanFrom(from)) : data[0];
      },
    }));
    this.grammar = nearley.Grammar.fromCompiled({ ParserRules: rules, ParserStart });
    this.everyRule = this.grammar.byName;
    this.lookahead = new Lookahead(this.grammar.rules);
    this.foresee();
    const next = (): Token | undefined => this.take();
    const lexer = { reset: () => undefined, save: () => ({}), formatError: () => '', next };
    const parser = new nearley.Parser(this.grammar, { lexer: lexer as unknown as nearley.Lexer });
    // Nearley's own reports are kilobytes of parser states, and slow to make.
    this.parser = Object.assign(parser, {
      reportError(): never {
        throw new Stuck();
      },
      reportLexerError(error: unknown): never {
        throw error;
      },
    });
  }

  /** The states before the latest token. */
  get column(): Column {
    const { table, current } = this.parser as nearley.Parser & { table: Column[] };
    return table[current] ?? { index: current, states: [], scannable: [] };
  }

  /** The value of every parse, or nothing if the latest token fits none. */
  fill(): unknown[] | undefined {
    try {
      return this.parser.feed('').results as unknown[];
    } catch (error) {
      if (error instanceof Stuck) return undefined;
      throw error;
    }
  }

  private take(): Token | undefined {
    const token = this.reading.at(this.taken);
    if (!token) return undefined;
    if (this.depthHere() > LIMITS.nesting) throw tooDeep(token);
    this.release();
    this.reading.taken(this.taken++);
    this.foresee();
    return token;
  }

  private foresee(): void {
    const token = this.taken === this.unforeseen ? undefined : this.reading.at(this.taken);
    this.prospect = token && this.lookahead.before(token);
    this.grammar.byName = this.prospect?.rules ?? this.everyRule;
  }

  /** A finished state has its value. Through `left` it would keep every state that led to it. */
  private release(): void {
    for (const state of this.column.states as readonly Partial<Linked>[])
      if (state.isComplete) state.left = undefined;
  }

  private depthHere(): number {
    let depth = 0;
    for (const { rule, dot, reference } of this.column.states) {
      if (reference < this.taken && dot < rule.symbols.length)
        depth = Math.max(depth, (this.depths[reference] ?? 0) + 1);
    }
    this.depths.push(depth);
    return depth;
  }

  /** From a token to the latest one. An empty production stands just after the latest. */
  private spanFrom(from: number): Span {
    const end =
      this.taken > 0 && this.reading.at(this.taken - 1)?.type === END ? this.taken - 1 : this.taken;
    const last = end > 0 ? this.reading.at(end - 1) : undefined;
    if (!last) return this.origin;
    const first = from < end ? this.reading.at(from) : undefined;
    if (!first) return { file: last.file, start: last.end, end: last.end };
    const span = spanAcross(first, last);
    return { file: span.file, start: span.start, end: span.end, order: from };
  }
}
