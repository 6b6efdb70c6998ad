// Tokens to terms: drives Nearley, and gives each production its span.
import nearley from 'nearley';
import { positionAt, positionOf, type SourceFile, type Span } from '../kernel/span.ts';
import type { Term } from '../kernel/term.ts';
import type { Action } from './actions.ts';
import { complaint, expectedIn, type Column, type Phrases } from './expected.ts';
import { SyntaxFault, type Lexicon, type Token } from './lexicon.ts';
import { END, spanAcross, tokensOf, type Includes } from './tokens.ts';

/** A grammar.ne, as the build compiles it. Its first nonterminal ends in `%end`. */
export interface Grammar {
  readonly ParserStart: string;
  readonly ParserRules: readonly {
    readonly name: string;
    readonly symbols: unknown[];
    readonly postprocess?: Action;
  }[];
}

/** Where a parse got stuck. */
export interface Impasse {
  readonly found: Token;
  /** The tokens before it, the nearest last. */
  readonly before: readonly Token[];
  /** As the message words them, such as "`;`" and "an expression". */
  readonly expected: readonly string[];
}

export interface ConcreteSyntax {
  readonly lexicon: Lexicon;
  readonly grammar: Grammar;
  readonly phrases: Phrases;
  /** A sentence on a mistake that students often make here. */
  readonly hint?: (impasse: Impasse) => string | undefined;
  /** For a language whose grammar depends on the whole text. It may add or retype tokens. */
  readonly adjust?: (tokens: Iterable<Token>) => Iterable<Token>;
}

const TOKENS_PER_REPORT = 2048;

/** Every parse of the file: one, unless the grammar is ambiguous. Throws a `SyntaxFault`. */
export function parseAll(
  syntax: ConcreteSyntax,
  file: SourceFile,
  includes: Includes,
  onProgress?: (fraction: number) => void,
): Term[] {
  const plain = tokensOf(file, syntax.lexicon, includes);
  const source = (syntax.adjust?.(plain) ?? plain)[Symbol.iterator]();
  const tokens: Token[] = [];
  let thrown: Error | undefined;
  const next = (): Token | undefined => {
    try {
      const result = source.next();
      if (result.done) return undefined;
      const token = result.value;
      if (tokens.push(token) % TOKENS_PER_REPORT === 0 && token.file === file)
        onProgress?.(token.start / file.text.length);
      return token;
    } catch (error) {
      // Nearley would wrap it in a report of its own.
      thrown = error as Error;
      return undefined;
    }
  };
  const parser = parserFor(syntax.grammar, next, (from) => spanFrom(tokens, from, file));
  try {
    parser.feed('');
  } catch (error) {
    if (!(error instanceof Stuck)) throw error;
    const { table } = parser as unknown as { table: Column[] };
    const [column, found] = [table[parser.current], tokens.pop()];
    if (!column || !found) throw error;
    const expected = expectedIn(column, syntax.phrases);
    const impasse = { found, before: tokens, expected };
    const hint = syntax.hint?.(impasse) ?? forgottenSemicolon(impasse);
    throw new SyntaxFault(found, [complaint(found, expected), hint].join(' ').trim());
  }
  if (thrown) throw thrown;
  return parser.results as Term[];
}

export function parse(
  syntax: ConcreteSyntax,
  file: SourceFile,
  includes: Includes,
  onProgress?: (fraction: number) => void,
): Term {
  const [term] = parseAll(syntax, file, includes, onProgress);
  if (!term) throw new Error('the grammar must finish at %end');
  return term;
}

/** The parse gets stuck a line or more after this mistake, so the message points back to it. */
function forgottenSemicolon({ found, before, expected }: Impasse): string | undefined {
  const last = before.at(-1);
  if (found.type === END || last?.file !== found.file || !expected.includes('`;`'))
    return undefined;
  const { line } = positionAt(last.file, last.end);
  const isEarlier = line < positionOf(found).line;
  return isEarlier ? `A \`;\` may be missing at the end of line ${line}.` : undefined;
}

class Stuck extends Error {}

function parserFor(
  { ParserRules, ParserStart }: Grammar,
  next: () => Token | undefined,
  spanFrom: (token: number) => Span,
): nearley.Parser {
  const rules = ParserRules.map(({ name, symbols, postprocess: action }) => ({
    name,
    symbols,
    postprocess: action
      ? (data: unknown[], from = 0): unknown => action(data, spanFrom(from))
      : (data: unknown[]): unknown => data[0],
  }));
  const lexer = { reset: () => undefined, save: () => ({}), formatError: () => '', next };
  const grammar = nearley.Grammar.fromCompiled({ ParserRules: rules, ParserStart });
  const parser = new nearley.Parser(grammar, { lexer: lexer as unknown as nearley.Lexer });
  // Nearley's own report is kilobytes of parser states, and slow to make.
  return Object.assign(parser, {
    reportError(): never {
      throw new Stuck();
    },
  });
}

/** From a token to the latest one. An empty production stands just after the latest. */
function spanFrom(tokens: readonly Token[], from: number, main: SourceFile): Span {
  const first = tokens[from];
  const last = tokens.at(tokens.at(-1)?.type === END ? -2 : -1);
  if (!last) return { file: main, start: 0, end: 0 };
  if (!first || first.type === END) return { file: last.file, start: last.end, end: last.end };
  const { file, start, end } = spanAcross(first, last);
  return { file, start, end, order: from };
}
