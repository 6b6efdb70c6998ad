// Hands tokens to the parser one by one, and keeps watch on nesting, memory and progress.
import { LIMITS, tooDeep } from '../../base/limits.ts';
import { MemoryGauge } from '../../base/memory.ts';
import type { Token } from '../lexicon.ts';

const TOKENS_PER_REPORT = 2048;
/** Inside more brackets than this, it reads on until they close. */
const DEEP = 1_000;
/** Tokens that a hint about a syntax error may look back over. */
const TOKENS_KEPT = 32;

const BRACKETS = new Map(Object.entries({ '(': 1, '[': 1, '{': 1, ')': -1, ']': -1, '}': -1 }));

export class TokenStream {
  /** The token to be taken next. */
  upcoming: Token | undefined;
  /** What ended the tokens early. The parser looks ahead, so this waits until it has taken them all. */
  fault: Error | undefined;
  /** The latest tokens, in a ring. */
  private readonly ring: Token[] = [];
  /** Tokens read beyond the upcoming one, the nearest last. */
  private readonly ahead: Token[] = [];
  private readonly memory = new MemoryGauge();
  private taken = 0;
  private brackets = 0;

  constructor(
    private readonly source: Iterator<Token>,
    private readonly onProgress: (latest: Token) => void,
  ) {
    this.upcoming = this.next();
  }

  /** The latest token and those just before it, in order. */
  get recent(): Token[] {
    const oldest = this.taken % (TOKENS_KEPT + 1);
    return [...this.ring.slice(oldest), ...this.ring.slice(0, oldest)];
  }

  take(token: Token): void {
    this.ring[this.taken++ % (TOKENS_KEPT + 1)] = token;
    this.upcoming = this.ahead.pop() ?? this.next();
    if (this.taken % TOKENS_PER_REPORT !== 0) return;
    this.memory.check();
    this.onProgress(token);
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
