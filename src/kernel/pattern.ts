// Compiles patterns to closures. They recurse on the rule's text, never on the program.
import {
  computed,
  matchUnknown,
  variable,
  type Build,
  type Closures,
  type Match,
} from './closures.ts';
import type { Binding } from './environment.ts';
import { both, equal, NO, YES, type Truth } from './equal.ts';
import type { Fault, NamedFunction } from './functions.ts';
import { subpatterns, type Pattern } from './rule.ts';
import { anySequence, concatenation, mapped } from './sequences.ts';
import { atom, compound, UNKNOWN, type Term } from './term.ts';

/** The values of a rule's metavariables, by slot. */
export type Frame = (Term | undefined)[];

/** Collects what the partial functions in a side condition had to say. */
export interface Trace {
  faults: readonly Fault[];
  binding?: Binding;
  /** Occurrences of names that an error has been reported for. Nothing is decided about them. */
  readonly spoiled?: ReadonlySet<Term>;
}

export type MatchAll = (terms: readonly Term[], frame: Frame) => Truth;
export type BuildAll = (frame: Frame, trace?: Trace) => Term[];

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
    case 'map': {
      const [only, ...others] = source.over;
      const [element] = parts;
      if (only && others.length === 0 && element && plainSlot(element) === only.element)
        return anySequence(only.whole);
      return mapped(source.over, element ?? computed(() => UNKNOWN));
    }
    case 'sequence':
      return concatenation(source.items, parts);
  }
}

/** The slot of a metavariable that takes any term, or else -1. Most patterns are no more. */
function plainSlot({ source }: Compiled): number {
  return source.kind === 'variable' && !source.sort ? source.slot : -1;
}

/** Matches the patterns at `positions` against the terms at the same. */
export function matcherOf(patterns: readonly Compiled[], positions?: readonly number[]): MatchAll {
  const slots = patterns.map(plainSlot);
  const count = (positions ?? patterns).length;
  return (terms, frame) => {
    let truth: Truth = YES;
    for (let index = 0; index < count && truth !== NO; index++) {
      const position = positions ? (positions[index] ?? 0) : index;
      const slot = slots[position] ?? -1;
      const term = terms[position] ?? UNKNOWN;
      if (slot < 0) truth = both(truth, patterns[position]?.match(term, frame) ?? NO);
      else if (frame[slot] === undefined) frame[slot] = term;
      else truth = both(truth, equal(frame[slot], term));
    }
    return truth;
  };
}

/** Makes a term for each pattern. Those that are not at `positions` are unknown. */
export function builderOf(
  patterns: readonly Compiled[],
  positions?: readonly number[],
  way: 'build' | 'quote' = 'build',
): BuildAll {
  const slots: number[] = [];
  const builds: (Build | undefined)[] = [];
  patterns.forEach((pattern, at) => {
    const isBuilt = positions?.includes(at) ?? true;
    slots.push(isBuilt ? plainSlot(pattern) : -1);
    builds.push(isBuilt && plainSlot(pattern) < 0 ? pattern[way] : undefined);
  });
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
  // Most patterns are used in only one of the three ways.
  let matchAll: MatchAll | undefined;
  let buildAll: BuildAll | undefined;
  let quoteAll: BuildAll | undefined;
  return {
    match: (term, frame) => {
      if (term.kind === 'unknown') return matchUnknown(parts, frame);
      if (term.kind !== 'compound' || term.label !== label) return NO;
      return (matchAll ??= matcherOf(parts))(term.args, frame);
    },
    build: (frame, trace) => compound(label, (buildAll ??= builderOf(parts))(frame, trace)),
    quote: (frame) => compound(label, (quoteAll ??= builderOf(parts, undefined, 'quote'))(frame)),
  };
}

function call(label: string, parts: readonly Compiled[], meanings: Meanings): Closures {
  const { run, args: order } = meanings.callee(label);
  const buildAll = builderOf(parts);
  const inOrder = order.length === parts.length && order.every((from, to) => from === to);
  const build: Build = (frame, trace) => {
    const args = buildAll(frame, trace);
    const spoiled = trace?.spoiled;
    if (spoiled?.size && run.partial && args.some((arg) => spoiled.has(arg))) return UNKNOWN;
    const result = run.apply(inOrder ? args : order.map((index) => args[index] ?? UNKNOWN));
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
