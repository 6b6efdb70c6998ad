// What a language says about its tokens, and helpers for writing that.
import moo from 'moo';
import type { SourceFile, Span } from '../base/span.ts';

export interface Lexeme {
  /** `comment` is dropped, `inclusion` is replaced by its file, and `stray` fits no token. */
  readonly type: string;
  readonly text: string;
  readonly offset: number;
}

export interface Token extends Span {
  readonly type: string;
  readonly text: string;
  /** What brought it in, unless it is of the main file. */
  readonly via: Inclusion | undefined;
}

/** One use of an `#include`. */
export interface Inclusion {
  readonly directive: Token;
  /** 1 for an `#include` of the main file. */
  readonly depth: number;
  /** The directive, or one further out that led to it: a short cut through a long chain. */
  readonly leap: Token;
}

export type Colour = 'keyword' | 'number' | 'string' | 'comment';

/** A language's tokens. The parser and the editor's colours both come from it. */
export interface Lexicon {
  /** Everything but blanks. It never throws, whatever the text. */
  readonly scan: (text: string) => Iterable<Lexeme>;
  readonly colours: Readonly<Record<string, Colour>>;
  /** What is wrong with a token, such as a literal out of range or a string left open. */
  readonly faultIn: (token: Token) => string | undefined;
  /**
   * Makes a filter that sees each file's tokens before its includes are read. Once it has left
   * only comments of a file, that file is not read again.
   */
  readonly preprocessor?: () => (tokens: Iterable<Token>) => Iterable<Token>;
  /** The standard library: files that any program may include, unless it has one of that name. */
  readonly library?: readonly SourceFile[];
}

/** A program that is not in the language's syntax. */
export class SyntaxFault extends Error {
  constructor(
    readonly span: Span,
    message: string,
  ) {
    super(message);
  }
}

/** Rules are tried in the order given. Blanks and stray characters need none. @internal */
export function scanner(rules: moo.Rules): (text: string, from?: number) => Generator<Lexeme> {
  const lexer = moo.compile({
    blank: { match: /[ \t\n\r]+/, lineBreaks: true },
    ...rules,
    stray: { match: /[\uD800-\uDBFF][\uDC00-\uDFFF]|[^]/, lineBreaks: true },
  });
  return function* (text, from = 0) {
    // A copy, because an included file is scanned while its includer is half read.
    const own = (lexer as moo.Lexer & { clone(): moo.Lexer }).clone().reset(text.slice(from));
    for (let token = own.next(); token; token = own.next()) {
      const { type = 'stray', offset } = token;
      if (type !== 'blank') yield { type, text: token.text, offset: from + offset };
    }
  };
}

/**
 * The comments of C, for `scanner`. A block left open runs to the end, for `unclosedComment`.
 * @internal
 */
export const C_COMMENTS: moo.Rule[] = [
  { match: /\/\/[^\n]*/ },
  { match: /\/\*[^]*?\*\//, lineBreaks: true },
  { match: /\/\*[^]*/, lineBreaks: true },
];

export function unclosedComment({ type, text }: Token): string | undefined {
  const isOpen = type === 'comment' && text.startsWith('/*') && !text.endsWith('*/');
  return isOpen || text === '/*/' ? 'This comment is never closed: `*/` is missing.' : undefined;
}

/** Whether a token that starts with a double quote also ends with one. */
export function isClosedString(text: string): boolean {
  return text.length > 1 && text.replace(/\\[^]/g, '').slice(1).endsWith('"');
}

export function tokenAt(file: SourceFile, { type, text, offset }: Lexeme, via?: Inclusion): Token {
  return { type, text, file, start: offset, end: offset + text.length, via };
}
