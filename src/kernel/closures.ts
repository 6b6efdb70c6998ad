// What a pattern compiles to, and the simplest cases.
import { equal, MAYBE, NO, YES, type Truth } from './equal.ts';
import type { Compiled, Frame, Trace } from './pattern.ts';
import { UNKNOWN, type Term } from './term.ts';

export type Match = (term: Term, frame: Frame) => Truth;
export type Build = (frame: Frame, trace?: Trace) => Term;

export type Closures = Omit<Compiled, 'source'>;

export function computed(build: Build, quote: Build = build): Closures {
  return { build, quote, match: (term, frame) => equal(build(frame), term) };
}

export function variable(slot: number, labels: ReadonlySet<string> | undefined): Closures {
  const build: Build = (frame) => frame[slot] ?? UNKNOWN;
  const match: Match = (term, frame) => {
    const bound = frame[slot];
    if (labels && term.kind !== 'unknown' && !labels.has(term.label)) return NO;
    if (bound) return equal(bound, term);
    frame[slot] = term;
    return labels && term.kind === 'unknown' ? MAYBE : YES;
  };
  return { match, build, quote: build };
}

export function matchUnknown(parts: readonly Closures[], frame: Frame): Truth {
  for (const part of parts) part.match(UNKNOWN, frame);
  return MAYBE;
}
