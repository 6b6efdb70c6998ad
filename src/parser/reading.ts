import { LIMITS, tooDeep } from '../kernel/limits.ts';
import { MemoryGauge } from '../kernel/memory.ts';
import type { Token } from './lexicon.ts';

const TOKENS_PER_REPORT = 2048;
/** Inside more brackets than this, it reads on until they close. */
const DEEP = 1_000;

const BRACKETS = new Map(Object.entries({ '(': 1, '[': 1, '{': 1, ')': -1, ']': -1, '}': -1 }));

/** The tokens of a source by index, read as they are asked for. */
export class Reading {
  readonly tokens: Token[] = [];
  /** What ended them early. The parser looks ahead, so this waits until it has taken them all. */
  fault: Error | undefined;
  private readonly memory = new MemoryGauge();
  private brackets = 0;

  constructor(
    private readonly source: Iterator<Token>,
    private readonly onProgress: (latest: Token) => void,
  ) {}

  at(index: number): Token | undefined {
    if (index < this.tokens.length) return this.tokens[index];
    // Counting brackets finds nesting past the limit far sooner than parsing them would.
    for (let token = this.next(); token && this.brackets > DEEP; token = this.next())
      if (this.brackets > LIMITS.nesting) throw tooDeep(token);
    return this.tokens[index];
  }

  /** To be called as the parser takes each token. */
  taken(index: number): void {
    const token = (index + 1) % TOKENS_PER_REPORT === 0 ? this.tokens[index] : undefined;
    if (!token) return;
    this.memory.check();
    this.onProgress(token);
  }

  private next(): Token | undefined {
    if (this.fault) return undefined;
    try {
      const next = this.source.next();
      if (next.done) return undefined;
      this.tokens.push(next.value);
      this.brackets += BRACKETS.get(next.value.text) ?? 0;
      return next.value;
    } catch (error) {
      this.fault = error as Error;
      return undefined;
    }
  }
}
