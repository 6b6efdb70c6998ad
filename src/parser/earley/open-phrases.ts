// Gives each production its span, and measures how deeply phrases nest.
import { LIMITS, tooDeep } from '../../base/limits.ts';
import type { Span } from '../../base/span.ts';
import { END } from '../lexer/tokens.ts';
import type { Token } from '../lexicon.ts';
import { spanAcross } from '../source/inclusions.ts';

interface PhraseStart {
  readonly index: number;
  readonly token: Token;
  /** How many phrases were open before it. */
  readonly depth: number;
}

/** The tokens at which unfinished phrases start. No other token has to be kept. */
export class OpenPhrases {
  private readonly starts: PhraseStart[] = [];
  /** The latest token that has text. */
  private last: Token | undefined;
  private depth = 0;
  private innermost = -1;

  /** `origin` stands for whatever is empty and comes before the first token. */
  constructor(private readonly origin: Span) {}

  /** To be called before each token, for every phrase that has begun and goes on. */
  keep(from: number): void {
    this.depth = Math.max(this.depth, (this.startAt(from)?.depth ?? 0) + 1);
    this.innermost = Math.max(this.innermost, from);
  }

  /** Throws a `Refusal` if the token stands too deep. */
  add(index: number, token: Token): void {
    const { starts, depth, innermost } = this;
    if (depth > LIMITS.nesting) throw tooDeep(token);
    while ((starts.at(-1)?.index ?? -1) > innermost) starts.pop();
    starts.push({ index, token, depth });
    if (token.type !== END) this.last = token;
    this.depth = 0;
    this.innermost = -1;
  }

  /** From a token to the latest one. An empty phrase stands just after the latest. */
  spanFrom(from: number): Span {
    const { last } = this;
    if (!last) return this.origin;
    const first = this.startAt(from)?.token;
    if (!first) return { file: last.file, start: last.end, end: last.end };
    const { file, start, end } = spanAcross(first, last);
    return { file, start, end, order: from };
  }

  private startAt(index: number): PhraseStart | undefined {
    let low = 0;
    let high = this.starts.length - 1;
    while (low <= high) {
      const middle = (low + high) >> 1;
      const start = this.starts[middle];
      if (!start || start.index === index) return start;
      if (start.index < index) low = middle + 1;
      else high = middle - 1;
    }
    return undefined;
  }
}
