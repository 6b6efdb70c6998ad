// Parses with Nearley as it is published, to compare with src/parser, which reaches inside it.
import nearley from 'nearley';
import { Refusal } from '../base/limits.ts';
import type { SourceFile, Span } from '../base/span.ts';
import { itemsOf, type Term } from '../kernel/term.ts';
import { END, tokensOf } from '../parser/lexer/tokens.ts';
import { SyntaxFault, type Token } from '../parser/lexicon.ts';
import { parseAll, type ConcreteSyntax } from '../parser/parse.ts';
import type { Includes } from '../parser/source/includes.ts';
import { spanAcross } from '../parser/source/inclusions.ts';

export interface ParseOutcome {
  /** Each parse as text, with its spans. They are sorted, since their order means nothing. */
  readonly parses: readonly string[];
  /** The token at which the parse failed, if it did. */
  readonly stop?: string;
}

type FileTexts = Readonly<Record<string, string>>;

export function ownOutcome(syntax: ConcreteSyntax, text: string, files?: FileTexts): ParseOutcome {
  // Advice would only cost time.
  return outcomeOf(parseAll, { ...syntax, hint: undefined }, text, files);
}

export function stockOutcome(
  syntax: ConcreteSyntax,
  text: string,
  files?: FileTexts,
): ParseOutcome {
  return outcomeOf(stockParseAll, syntax, text, files);
}

function outcomeOf(
  parser: typeof stockParseAll,
  syntax: ConcreteSyntax,
  text: string,
  files: FileTexts = {},
): ParseOutcome {
  const includes: Includes = (name) =>
    Object.hasOwn(files, name) ? { name, text: files[name] } : undefined;
  try {
    return { parses: parser(syntax, { name: 'main', text }, includes).map(termText).sort() };
  } catch (error) {
    if (!(error instanceof SyntaxFault || error instanceof Refusal)) throw error;
    return { parses: [], stop: spanText(error.span) };
  }
}

/** It predicts every rule, and keeps every token. */
function stockParseAll(syntax: ConcreteSyntax, file: SourceFile, includes: Includes): Term[] {
  const tokens: Token[] = [];
  const spanFrom = (from: number): Span => {
    const last = tokens.findLast(({ type }) => type !== END);
    if (!last) return { file, start: 0, end: 0 };
    return tokens[from] ? spanAcross(tokens[from], last) : { ...last, start: last.end };
  };
  const ParserRules = syntax.grammar.ParserRules.map(({ name, symbols, postprocess }) => ({
    name,
    symbols,
    postprocess: (data: unknown[], from = 0): unknown =>
      postprocess ? postprocess(data, spanFrom(from)) : data[0],
  }));
  let upcoming: Token[] = [];
  const lexer = { reset() {}, save() {}, formatError: () => '', next: () => upcoming.pop() };
  const parser = new nearley.Parser(
    nearley.Grammar.fromCompiled({ ParserRules, ParserStart: syntax.grammar.ParserStart }),
    { lexer: lexer as unknown as nearley.Lexer },
  );
  const plain = tokensOf(file, syntax.lexicon, includes);
  for (const token of syntax.adjust?.(plain) ?? plain) {
    tokens.push(token);
    upcoming = [token];
    try {
      parser.feed('');
    } catch (error) {
      const isStuck = (error as { token?: Token }).token === token;
      throw isStuck ? new SyntaxFault(token, 'No parse takes this token.') : error;
    }
  }
  return parser.results as Term[];
}

function termText(term: Term): string {
  if (term.kind === 'sequence') return `[${itemsOf(term).map(termText).join(' ')}]`;
  if (term.kind === 'atom') return `${term.label}:${term.text}@${spanText(term.span)}`;
  if (term.kind !== 'compound') throw new Error(`A parse has made a term of kind ${term.kind}.`);
  return `${term.label}(${term.args.map(termText).join(' ')})@${spanText(term.span)}`;
}

function spanText(span: Span | undefined): string {
  return span ? `${span.file.name}:${span.start}-${span.end}` : '';
}
