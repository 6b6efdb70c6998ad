// Text to a term, or to a syntax error in a student's words.
import { positionAt, positionOf, type SourceFile } from '../base/span.ts';
import type { Term } from '../kernel/term.ts';
import { Chart } from './earley/chart.ts';
import type { Grammar } from './earley/grammar.ts';
import { OpenPhrases } from './earley/open-phrases.ts';
import { expectedButFound, expectedIn, type TokenDescriptions } from './errors/expected.ts';
import { TokenStream } from './lexer/token-stream.ts';
import { END, tokensOf, type Includes } from './lexer/tokens.ts';
import { SyntaxFault, type Lexicon, type Token } from './lexicon.ts';

/** Where a parse got stuck. */
export interface ParseFailure {
  readonly found: Token;
  /** The tokens just before it, the nearest last. */
  readonly before: readonly Token[];
  /** As the message words them, such as "`;`" and "an expression". */
  readonly expected: readonly string[];
}

export interface ConcreteSyntax {
  readonly lexicon: Lexicon;
  readonly grammar: Grammar;
  readonly phrases: TokenDescriptions;
  /** A sentence on a mistake that students often make here. */
  readonly hint?: (failure: ParseFailure) => string | undefined;
  /** For a language whose grammar depends on the whole text. It may add or retype tokens. */
  readonly adjust?: (tokens: Iterable<Token>) => Iterable<Token>;
}

/** Every parse of the file: one, unless the grammar is ambiguous. Throws a `SyntaxFault`. */
export function parseAll(
  syntax: ConcreteSyntax,
  file: SourceFile,
  includes: Includes,
  onProgress?: (fraction: number) => void,
): Term[] {
  const plain = tokensOf(file, syntax.lexicon, includes);
  const source = (syntax.adjust?.(plain) ?? plain)[Symbol.iterator]();
  let reached = 0;
  const tokens = new TokenStream(source, (latest) => {
    if (latest.file === file && latest.start > reached)
      onProgress?.((reached = latest.start) / file.text.length);
  });
  const chart = new Chart(syntax.grammar, tokens, new OpenPhrases({ file, start: 0, end: 0 }));
  const results = chart.fill();
  if (results && tokens.fault) throw tokens.fault;
  if (results) return results as Term[];

  const before = tokens.recent;
  const found = before.pop();
  if (!found) throw new Error('only a token can get a parse stuck');
  const expected = expectedIn(chart.failure(), syntax.phrases);
  const failure = { found, before, expected };
  const hint = syntax.hint?.(failure) ?? forgottenSemicolon(failure);
  throw new SyntaxFault(found, [expectedButFound(found, expected), hint].join(' ').trim());
}

export function parse(...input: Parameters<typeof parseAll>): Term {
  const [term] = parseAll(...input);
  if (!term) throw new Error('the grammar must finish at %end');
  return term;
}

/** The parse gets stuck a line or more after this mistake, so the message points back to it. */
function forgottenSemicolon({ found, before, expected }: ParseFailure): string | undefined {
  const last = before.at(-1);
  if (found.type === END || last?.file !== found.file || !expected.includes('`;`'))
    return undefined;
  const { line } = positionAt(last.file, last.end);
  const isEarlier = line < positionOf(found).line;
  return isEarlier ? `A \`;\` may be missing at the end of line ${line}.` : undefined;
}
