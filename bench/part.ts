// What the runner asks of each part of the benchmark.

/** One row of the table. */
export interface Figure {
  readonly what: string;
  /** With its unit, or the reason why it was not measured. */
  readonly value: string;
  readonly target: string;
  /** Left out if it was not measured. */
  readonly holds?: boolean;
}

export interface Setup {
  /** The folder of the peers' programs, if there is one. */
  readonly peers: string | undefined;
  /** An empty folder, which is removed afterwards. */
  readonly scratch: string;
}

export interface Part {
  /** Selects it, as in `npm run bench -- NAME`. */
  readonly name: string;
  readonly measure: (setup: Setup) => Iterable<Figure> | AsyncIterable<Figure>;
}

export function notMeasured(what: string, target: string, reason: string): Figure {
  return { what, value: `not measured: ${reason}`, target };
}

/** The value that a share `rank` of the samples do not exceed. */
export function percentile(samples: readonly number[], rank: number): number {
  return samples.toSorted((a, b) => a - b)[Math.ceil(rank * samples.length) - 1] ?? NaN;
}

export function median(samples: readonly number[]): number {
  return percentile(samples, 0.5);
}

export function duration(milliseconds: number): string {
  if (milliseconds >= 1000) return `${(milliseconds / 1000).toFixed(1)} s`;
  return `${milliseconds.toFixed(milliseconds < 10 ? 1 : 0)} ms`;
}
