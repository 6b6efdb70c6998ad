import type { SourceFile, Span } from '../../base/span.ts';
import type { Term } from '../../kernel/term.ts';
import { subterms } from './subterms.ts';

/**
 * Estimates how far a derivation has come, by the share of the program's phrases that a goal has
 * been about. The place of the latest goal would not do: rules may pass over a program many times.
 */
export class ProgressEstimate {
  /** For each file, a 1 wherever a phrase starts that no goal has reached. */
  private readonly waiting = new Map<SourceFile, Uint8Array>();
  private total = 0;
  private reached = 0;

  constructor(program: Term) {
    for (const term of subterms([program]))
      if (term.kind === 'compound' && term.span) this.expect(term.span);
  }

  get fraction(): number {
    return this.reached / Math.max(1, this.total);
  }

  reach(span: Span | undefined): void {
    const starts = span && this.waiting.get(span.file);
    if (!span || !starts?.[span.start]) return;
    starts[span.start] = 0;
    this.reached++;
  }

  private expect({ file, start }: Span): void {
    const starts = this.waiting.get(file) ?? new Uint8Array(file.text.length + 1);
    this.waiting.set(file, starts);
    if (!starts[start]) this.total++;
    starts[start] = 1;
  }
}
