// Compiles the patterns that stand for sequences.
import { formatCount, LIMITS, Refusal } from '../base/limits.ts';
import {
  computed,
  matchUnknown,
  variable,
  type Build,
  type Closures,
  type Match,
} from './closures.ts';
import { both, NO, YES, type Truth } from './equal.ts';
import type { Frame } from './pattern.ts';
import type { Iterated, SequenceItem } from './rule.ts';
import {
  itemAt,
  itemsOf,
  prepended,
  sequence,
  slice,
  UNKNOWN,
  type Sequence,
  type Term,
} from './term.ts';

/** The sequences that a loop runs over, or nothing if one of them is unknown. */
export function sequencesIn(frame: Frame, over: readonly Iterated[]): Sequence[] | undefined {
  const values = over.map(({ whole }) => frame[whole]);
  return values.every((value) => value?.kind === 'sequence') ? values : undefined;
}

/** `x₁ .. xₙ` takes the sequence as it is. */
export function anySequence(slot: number): Closures {
  const whole = variable(slot, undefined);
  const build: Build = (frame) => (frame[slot]?.kind === 'sequence' ? frame[slot] : UNKNOWN);
  const match: Match = (term, frame) => {
    if (term.kind === 'sequence') return whole.match(term, frame);
    return term.kind === 'unknown' ? matchUnknown([whole], frame) : NO;
  };
  return { match, build, quote: build };
}

export function mapped(over: readonly Iterated[], element: Closures): Closures {
  const builder =
    (build: Build): Build =>
    (frame, trace) => {
      const sequences = sequencesIn(frame, over);
      const length = sequences?.[0]?.length ?? 0;
      if (!sequences?.every((items) => items.length === length)) return UNKNOWN;
      const inner = frame.slice();
      const itemFor = (_: unknown, index: number): Term => {
        sequences.forEach(
          (items, which) => (inner[over[which]?.element ?? 0] = itemAt(items, index)),
        );
        return build(inner, trace);
      };
      return sequence(Array.from({ length }, itemFor));
    };
  const wholes = over.map(({ whole }) => variable(whole, undefined));
  const match: Match = (term, frame) => {
    if (term.kind === 'unknown') return matchUnknown(wholes, frame);
    if (term.kind !== 'sequence') return NO;
    const columns = over.map((): Term[] => []);
    let truth: Truth = YES;
    const inner = frame.slice();
    for (const item of itemsOf(term)) {
      for (const { element: slot } of over) inner[slot] = undefined;
      truth = both(truth, element.match(item, inner));
      if (truth === NO) return NO;
      over.forEach(({ element: slot }, which) => columns[which]?.push(inner[slot] ?? UNKNOWN));
    }
    return wholes.reduce<Truth>(
      (all, whole, which) => both(all, whole.match(sequence(columns[which] ?? []), frame)),
      truth,
    );
  };
  return { match, build: builder(element.build), quote: builder(element.quote) };
}

export function concatenation(
  items: readonly SequenceItem[],
  parts: readonly Closures[],
): Closures {
  const isCons = items.length === 2 && !items[0]?.spliced && items[1]?.spliced;
  const builder =
    (pick: (part: Closures) => Build): Build =>
    (frame, trace) => {
      const values = parts.map((part) => pick(part)(frame, trace));
      const [first, rest] = values;
      if (isCons && first && rest?.kind === 'sequence') return prepended(first, rest);
      const chunks: (readonly Term[])[] = [];
      for (const [index, value] of values.entries()) {
        if (!items[index]?.spliced || value.kind === 'compound') chunks.push([value]);
        else if (value.kind === 'sequence') chunks.push(itemsOf(value));
        else return UNKNOWN;
      }
      if (chunks.reduce((sum, { length }) => sum + length, 0) > LIMITS.items) {
        const limit = formatCount(LIMITS.items);
        throw new Refusal(`A rule makes a list of more than ${limit} items, which is the limit.`);
      }
      return sequence(([] as Term[]).concat(...chunks));
    };
  const build = builder((part) => part.build);
  const quote = builder((part) => part.quote);
  const splices = items.filter((item) => item.spliced).length;
  // Two splices could divide a sequence in many ways, so the notation only lets them be built.
  if (splices > 1) return computed(build, quote);

  const match: Match = (term, frame) => {
    if (term.kind === 'unknown') return matchUnknown(parts, frame);
    if (term.kind !== 'sequence') return NO;
    const spare = term.length - (parts.length - splices);
    if (spare < 0 || (spare > 0 && splices === 0)) return NO;
    let truth: Truth = YES;
    let next = 0;
    for (const [index, part] of parts.entries()) {
      const value = items[index]?.spliced
        ? slice(term, next, (next += spare))
        : itemAt(term, next++);
      truth = both(truth, part.match(value, frame));
      if (truth === NO) break;
    }
    return truth;
  };
  return { match, build, quote };
}
