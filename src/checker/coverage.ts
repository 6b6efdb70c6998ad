import type { SourceFile, Span } from '../kernel/span.ts';
import { itemsOf, type Term } from '../kernel/term.ts';

/**
 * Estimates how far a derivation has come, by the share of the program's phrases that a goal has
 * been about. The place of the latest goal would not do: rules may pass over a program many times.
 */
export class Coverage {
  /** For each file, a 1 wherever a phrase starts that no goal has reached. */
  private readonly waiting = new Map<SourceFile, Uint8Array>();
  private total = 0;
  private reached = 0;

  constructor(program: Term) {
    const pending = [program];
    for (let term = pending.pop(); term; term = pending.pop()) {
      if (term.kind === 'sequence') for (const item of itemsOf(term)) pending.push(item);
      if (term.kind !== 'compound') continue;
      if (term.span) this.expect(term.span);
      pending.push(...term.args);
    }
  }

  get fraction(): number {
    return this.reached / Math.max(1, this.total);
  }

  reach({ file, start }: Span): void {
    const starts = this.waiting.get(file);
    if (!starts?.[start]) return;
    starts[start] = 0;
    this.reached++;
  }

  private expect({ file, start }: Span): void {
    const starts = this.waiting.get(file) ?? new Uint8Array(file.text.length + 1);
    this.waiting.set(file, starts);
    if (!starts[start]) this.total++;
    starts[start] = 1;
  }
}
