import { LIMITS, tooDeep } from '../kernel/limits.ts';
import { MemoryGauge } from '../kernel/memory.ts';
import type { Span } from '../kernel/span.ts';
import type { Token } from './lexicon.ts';
import { END, spanAcross } from './tokens.ts';

const TOKENS_PER_REPORT = 2048;
/** Inside more brackets than this, it reads on until they close. */
const DEEP = 1_000;
/** Tokens that a hint about a syntax error may look back over. */
const RECALLED = 32;

const BRACKETS = new Map(Object.entries({ '(': 1, '[': 1, '{': 1, ')': -1, ']': -1, '}': -1 }));

/** The parser's way through a source. Of the tokens far behind, it keeps only where they stood. */
export class Reading {
  /** The token to be taken next. */
  upcoming: Token | undefined;
  /** What ended the tokens early. The parser looks ahead, so this waits until it has taken them all. */
  fault: Error | undefined;
  private readonly starts: number[] = [];
  /** For each token, the first of those that came from its file without a break. */
  private readonly leaders: Token[] = [];
  /** The latest tokens, in a ring. */
  private readonly ring: Token[] = [];
  /** The latest token that has text. */
  private last: Token | undefined;
  /** Tokens read beyond the upcoming one, the nearest last. */
  private readonly ahead: Token[] = [];
  private readonly memory = new MemoryGauge();
  private brackets = 0;

  constructor(
    private readonly source: Iterator<Token>,
    /** Stands for whatever is empty and comes before the first token. */
    private readonly origin: Span,
    private readonly onProgress: (latest: Token) => void,
  ) {
    this.upcoming = this.next();
  }

  /** How many tokens the parser has taken. */
  get taken(): number {
    return this.starts.length;
  }

  /** The latest token and those just before it, in order. */
  get recent(): Token[] {
    const oldest = this.taken % (RECALLED + 1);
    return [...this.ring.slice(oldest), ...this.ring.slice(0, oldest)];
  }

  take(token: Token): void {
    const index = this.taken;
    const leader = this.leaders.at(-1);
    this.leaders.push(leader && leader.via === token.via ? leader : token);
    if (token.type !== END) this.last = token;
    this.starts.push(token.start);
    this.ring[index % (RECALLED + 1)] = token;
    this.upcoming = this.ahead.pop() ?? this.next();
    if (this.taken % TOKENS_PER_REPORT !== 0) return;
    this.memory.check();
    this.onProgress(token);
  }

  /** From a token to the latest one. An empty production stands just after the latest. */
  spanFrom(from: number): Span {
    const { last } = this;
    if (!last) return this.origin;
    if (from >= this.taken) return { file: last.file, start: last.end, end: last.end };
    const leader = this.leaders[from] ?? last;
    const start = this.starts[from] ?? 0;
    if (leader.via === last.via) return { file: last.file, start, end: last.end, order: from };
    return { ...spanAcross({ ...leader, start }, last), order: from };
  }

  /** Counting brackets finds nesting past the limit far sooner than parsing them would. */
  private next(): Token | undefined {
    const first = this.read();
    for (let token = first; token && this.brackets > DEEP;) {
      if (this.brackets > LIMITS.nesting) throw tooDeep(token);
      if ((token = this.read())) this.ahead.push(token);
    }
    this.ahead.reverse();
    return first;
  }

  private read(): Token | undefined {
    if (this.fault) return undefined;
    try {
      const next = this.source.next();
      if (next.done) return undefined;
      this.brackets += BRACKETS.get(next.value.text) ?? 0;
      return next.value;
    } catch (error) {
      this.fault = error as Error;
      return undefined;
    }
  }
}
