// Compiles patterns to closures. They recurse on the rule's text, never on the program.
import { both, equal, MAYBE, NO, YES, type Truth } from './compare.ts';
import type { Binding } from './environment.ts';
import type { Fault, NamedFunction } from './functions.ts';
import { LIMITS, Refusal, spelt } from './limits.ts';
import { subpatterns, type Iterated, type Pattern, type SequenceItem } from './rule.ts';
import {
  atom,
  compound,
  itemAt,
  itemsOf,
  sequence,
  slice,
  UNKNOWN,
  type Sequence,
  type Term,
} from './term.ts';

/** The values of a rule's metavariables, by slot. */
export type Frame = (Term | undefined)[];

/** Collects what the partial functions in a side condition had to say. */
export interface Trace {
  faults: readonly Fault[];
  binding?: Binding;
  /** Occurrences of names that an error has been reported for. Nothing is decided about them. */
  readonly spoiled?: ReadonlySet<Term>;
}

type Match = (term: Term, frame: Frame) => Truth;
type Build = (frame: Frame, trace?: Trace) => Term;

export type MatchAll = (terms: readonly Term[], frame: Frame) => Truth;

export interface Compiled {
  readonly source: Pattern;
  /** Binds the metavariables that have no value yet, and compares those that do. */
  readonly match: Match;
  /** The term that it stands for. A metavariable without a value is unknown. */
  readonly build: Build;
  /** As `build`, but leaves calls as they are written, for showing. */
  readonly quote: Build;
}

/** What the names in a pattern mean. */
export interface Meanings {
  readonly labelsOf: (sort: string) => ReadonlySet<string>;
  readonly constant: (name: string) => Term;
  readonly callee: (label: string) => { run: NamedFunction; args: readonly number[] };
}

type Closures = Omit<Compiled, 'source'>;

export function compile(source: Pattern, meanings: Meanings): Compiled {
  return new OnFirstUse(source, meanings);
}

/** A check uses few of a language's patterns, and compiling them all would slow every start. */
class OnFirstUse implements Compiled {
  private closures: Closures | undefined;

  constructor(
    readonly source: Pattern,
    private readonly meanings: Meanings,
  ) {}

  get match(): Match {
    return (this.closures ?? this.compiled()).match;
  }

  get build(): Build {
    return (this.closures ?? this.compiled()).build;
  }

  get quote(): Build {
    return (this.closures ?? this.compiled()).quote;
  }

  private compiled(): Closures {
    const { source, meanings } = this;
    const parts = subpatterns(source).map((part) => compile(part, meanings));
    const { match, build, quote } = closuresFor(source, parts, meanings);
    let shared: Term | undefined;
    const once: Build = () => (shared ??= build([]));
    return (this.closures = { match, build: isClosed(source, meanings) ? once : build, quote });
  }
}

/** Whether it always builds the same term, which can then be shared. */
function isClosed(pattern: Pattern, meanings: Meanings): boolean {
  if (pattern.kind === 'variable') return false;
  if (pattern.kind === 'call' && meanings.callee(pattern.label).run.partial) return false;
  return subpatterns(pattern).every((part) => isClosed(part, meanings));
}

function closuresFor(source: Pattern, parts: Compiled[], meanings: Meanings): Closures {
  switch (source.kind) {
    case 'variable':
      return variable(source.slot, source.sort ? meanings.labelsOf(source.sort) : undefined);
    case 'atom':
      return computed(() => atom(source.label, source.text));
    case 'constant':
      return computed(() => meanings.constant(source.name));
    case 'compound':
      return constructor(source.label, parts);
    case 'call':
      return call(source.label, parts, meanings);
    case 'map':
      return mapped(source.over, parts[0] ?? computed(() => UNKNOWN));
    case 'sequence':
      return concatenation(source.items, parts);
  }
}

function computed(build: Build, quote: Build = build): Closures {
  return { build, quote, match: (term, frame) => equal(build(frame), term) };
}

function variable(slot: number, labels: ReadonlySet<string> | undefined): Closures {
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

function matchUnknown(parts: readonly Closures[], frame: Frame): Truth {
  for (const part of parts) part.match(UNKNOWN, frame);
  return MAYBE;
}

/** The slot of a metavariable that takes any term, or else -1. Most patterns are no more. */
function plainSlot({ source }: Compiled): number {
  return source.kind === 'variable' && !source.sort ? source.slot : -1;
}

/** Matches the patterns at `positions` against the terms at the same. */
export function matcherOf(
  patterns: readonly Compiled[],
  positions: readonly number[] = [...patterns.keys()],
): MatchAll {
  const slots = patterns.map(plainSlot);
  const matches = patterns.map(({ match }) => match);
  const count = positions.length;
  return (terms, frame) => {
    let truth: Truth = YES;
    for (let index = 0; index < count && truth !== NO; index++) {
      const position = positions[index] ?? 0;
      const slot = slots[position] ?? -1;
      const term = terms[position] ?? UNKNOWN;
      if (slot >= 0 && frame[slot] === undefined) frame[slot] = term;
      else truth = both(truth, matches[position]?.(term, frame) ?? NO);
    }
    return truth;
  };
}

/** Makes a term for each pattern. Those that are not at `positions` are unknown. */
export function builderOf(
  patterns: readonly Compiled[],
  positions: readonly number[] = [...patterns.keys()],
  way: 'build' | 'quote' = 'build',
): (frame: Frame, trace?: Trace) => Term[] {
  const slots = patterns.map((pattern, at) => (positions.includes(at) ? plainSlot(pattern) : -1));
  const builds = patterns.map((pattern, at) => (positions.includes(at) ? pattern[way] : undefined));
  const count = patterns.length;
  return (frame, trace) => {
    const terms = new Array<Term>(count);
    for (let index = 0; index < count; index++) {
      const slot = slots[index] ?? -1;
      terms[index] = (slot >= 0 ? frame[slot] : builds[index]?.(frame, trace)) ?? UNKNOWN;
    }
    return terms;
  };
}

function constructor(label: string, parts: readonly Compiled[]): Closures {
  const matchAll = matcherOf(parts);
  const [buildAll, quoteAll] = [builderOf(parts), builderOf(parts, undefined, 'quote')];
  return {
    match: (term, frame) => {
      if (term.kind === 'compound') return term.label === label ? matchAll(term.args, frame) : NO;
      return term.kind === 'unknown' ? matchUnknown(parts, frame) : NO;
    },
    build: (frame, trace) => compound(label, buildAll(frame, trace)),
    quote: (frame) => compound(label, quoteAll(frame)),
  };
}

function call(label: string, parts: readonly Compiled[], meanings: Meanings): Closures {
  const { run, args: order } = meanings.callee(label);
  const buildAll = builderOf(parts);
  const build: Build = (frame, trace) => {
    const args = buildAll(frame, trace);
    const spoiled = trace?.spoiled;
    if (spoiled?.size && run.partial && args.some((arg) => spoiled.has(arg))) return UNKNOWN;
    const result = run.apply(order.map((index) => args[index] ?? UNKNOWN));
    if (result.kind === 'outcome' && trace) {
      if (result.faults.length > 0) trace.faults = trace.faults.concat(result.faults);
      trace.binding ??= result.binding;
    }
    const value = result.kind === 'outcome' ? result.value : result;
    if (value.kind === 'environment') value.origin ??= compound(label, args);
    return value;
  };
  return computed(build, constructor(label, parts).quote);
}

/** The sequences that a loop runs over, or nothing if one of them is unknown. */
export function sequencesIn(frame: Frame, over: readonly Iterated[]): Sequence[] | undefined {
  const values = over.map(({ whole }) => frame[whole]);
  return values.every((value) => value?.kind === 'sequence') ? values : undefined;
}

function mapped(over: readonly Iterated[], element: Closures): Closures {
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

function concatenation(items: readonly SequenceItem[], parts: readonly Closures[]): Closures {
  const builder =
    (pick: (part: Closures) => Build): Build =>
    (frame, trace) => {
      const chunks: (readonly Term[])[] = [];
      for (const [index, part] of parts.entries()) {
        const value = pick(part)(frame, trace);
        if (!items[index]?.spliced || value.kind === 'compound') chunks.push([value]);
        else if (value.kind === 'sequence') chunks.push(itemsOf(value));
        else return UNKNOWN;
      }
      if (chunks.reduce((sum, { length }) => sum + length, 0) > LIMITS.items)
        throw new Refusal(
          `A rule makes a list of more than ${spelt(LIMITS.items)} items, which is the limit.`,
        );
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
