// Matches patterns against terms, and builds terms from them. It recurses on the rule's text, and
// never on the program.
import { checkListLength } from '../base/limits.ts';
import { both, equal, MAYBE, NO, YES, type Truth } from './equal.ts';
import { subpatterns, type ConditionClaim, type Pattern } from './rule.ts';
import {
  atom,
  compound,
  itemAt,
  itemsOf,
  prepended,
  sequence,
  slice,
  UNKNOWN,
  type Binding,
  type Sequence,
  type Term,
} from './term.ts';

/** The values of a rule's metavariables, by slot. */
export type Frame = (Term | undefined)[];

type PatternOf<Kind> = Extract<Pattern, { kind: Kind }>;

/** Why a partial function has no result. */
export interface Fault {
  /** The part of the input to point at. */
  readonly culprit?: Term;
  /** The binding that it clashes with. */
  readonly earlier?: Binding;
}

/** What a partial function answers. It holds when it has no faults. */
export interface FunctionResult {
  readonly kind: 'outcome';
  /** After a fault, the best value to go on with. */
  readonly value: Term;
  readonly faults: readonly Fault[];
  /** The binding that a lookup used. */
  readonly binding?: Binding;
}

export interface PureFunction {
  /** A partial function can fail, so only a side condition may call it. */
  readonly partial: boolean;
  readonly apply: (args: readonly Term[]) => Term | FunctionResult;
}

/** What the names in patterns mean. */
export interface Signature {
  readonly admits: (sort: string, label: string) => boolean;
  readonly constant: (name: string) => Term;
  /** `args` says which of the pattern's arguments the function takes, in its order. */
  readonly callee: (label: string) => { run: PureFunction; args: readonly number[] };
}

/** Collects what the partial functions in a side condition had to say. */
export interface Trace {
  faults: readonly Fault[];
  binding?: Binding;
  /** Occurrences of names that an error has been reported for. Nothing is decided about them. */
  readonly spoiled?: ReadonlySet<Term>;
}

export class Matcher {
  /** The term of each pattern that always builds the same one, and null for the other patterns. */
  private readonly closed = new WeakMap<Pattern, Term | null>();

  constructor(readonly signature: Signature) {}

  /** Binds the metavariables that have no value yet, and compares those that do. */
  match(pattern: Pattern, term: Term, frame: Frame): Truth {
    if (pattern.kind === 'variable') {
      const { slot, sort } = pattern;
      if (!sort) return bind(slot, term, frame);
      if (term.kind === 'hole') return both(MAYBE, bind(slot, term, frame));
      return this.signature.admits(sort, term.label) ? bind(slot, term, frame) : NO;
    }
    if (isComputed(pattern)) return equal(this.build(pattern, frame), term);
    if (term.kind === 'hole') {
      if (pattern.kind === 'map') for (const { whole } of pattern.over) bind(whole, UNKNOWN, frame);
      else for (const part of subpatterns(pattern)) this.match(part, UNKNOWN, frame);
      return MAYBE;
    }
    if (pattern.kind === 'compound' && term.kind === 'compound' && term.label === pattern.label)
      return this.matchAll(pattern.args, term.args, frame);
    if (term.kind !== 'sequence') return NO;
    if (pattern.kind === 'map') return this.matchEach(pattern, term, frame);
    return pattern.kind === 'sequence' ? this.matchItems(pattern, term, frame) : NO;
  }

  /** Each pattern against the term at the same place, or only those at `places`. */
  matchAll(
    patterns: readonly Pattern[],
    terms: readonly Term[],
    frame: Frame,
    places?: readonly number[],
  ): Truth {
    let truth: Truth = YES;
    for (let next = 0; next < (places ?? patterns).length && truth !== NO; next++) {
      const at = places?.[next] ?? next;
      const pattern = patterns[at];
      truth = both(truth, pattern ? this.match(pattern, terms[at] ?? UNKNOWN, frame) : NO);
    }
    return truth;
  }

  /** The term that it stands for. A metavariable without a value is unknown. */
  build(pattern: Pattern, frame: Frame, trace?: Trace): Term {
    if (pattern.kind === 'variable') return frame[pattern.slot] ?? UNKNOWN;
    const known = this.closed.get(pattern);
    if (known) return known;
    const term = this.instantiate(pattern, frame, 'build', trace);
    if (known === undefined) this.closed.set(pattern, this.isClosed(pattern) ? term : null);
    return term;
  }

  /** As `build`, but leaves calls as they are written, for showing. */
  quote(pattern: Pattern, frame: Frame): Term {
    return this.instantiate(pattern, frame, 'quote');
  }

  /** Evaluates a side condition, and binds its result. After a fault, `value` is a guess. */
  decide(
    { expression, result }: ConditionClaim,
    frame: Frame,
    spoiled?: ReadonlySet<Term>,
  ): Trace & { truth: Truth; value: Term } {
    const trace: Trace = { faults: [], binding: undefined, spoiled };
    const value = this.build(expression, frame, trace);
    const matched = result ? this.match(result, value, frame) : YES;
    const truth = trace.faults.length > 0 ? NO : both(matched, value.hasHoles ? MAYBE : YES);
    return { faults: trace.faults, binding: trace.binding, truth, value };
  }

  private isClosed(pattern: Pattern): boolean {
    if (pattern.kind === 'variable') return false;
    if (pattern.kind === 'call' && this.signature.callee(pattern.label).run.partial) return false;
    return subpatterns(pattern).every((part) => this.isClosed(part));
  }

  private instantiate(pattern: Pattern, frame: Frame, way: 'build' | 'quote', trace?: Trace): Term {
    switch (pattern.kind) {
      case 'variable':
        return frame[pattern.slot] ?? UNKNOWN;
      case 'atom':
        return atom(pattern.label, pattern.text);
      case 'constant':
        return this.signature.constant(pattern.name);
      case 'map':
        return mapped(pattern, frame, (inner) => this[way](pattern.element, inner, trace));
      case 'sequence':
        return joined(pattern, (part) => this[way](part, frame, trace));
    }
    const args = new Array<Term>(pattern.args.length);
    for (let at = 0, part; (part = pattern.args[at]); at++)
      args[at] = way === 'build' ? this.build(part, frame, trace) : this.quote(part, frame);
    const isCall = pattern.kind === 'call' && way === 'build';
    return isCall ? this.call(pattern.label, args, trace) : compound(pattern.label, args);
  }

  private call(label: string, args: readonly Term[], trace: Trace | undefined): Term {
    const { run, args: order } = this.signature.callee(label);
    if (run.partial && (!trace || args.some((arg) => trace.spoiled?.has(arg)))) return UNKNOWN;
    let value = run.apply(order.map((index) => args[index] ?? UNKNOWN));
    if (value.kind === 'outcome' && trace) {
      if (value.faults.length > 0) trace.faults = trace.faults.concat(value.faults);
      trace.binding ??= value.binding;
    }
    if (value.kind === 'outcome') value = value.value;
    return value.kind === 'environment' && !value.origin
      ? value.madeBy(compound(label, args))
      : value;
  }

  private matchEach(pattern: PatternOf<'map'>, list: Sequence, frame: Frame): Truth {
    const whole = wholeOf(pattern);
    if (whole !== undefined) return bind(whole, list, frame);
    const columns = pattern.over.map((slots) => ({ ...slots, items: [] as Term[] }));
    const inner = frame.slice();
    let truth: Truth = YES;
    for (const item of itemsOf(list)) {
      for (const { element } of columns) inner[element] = undefined;
      if ((truth = both(truth, this.match(pattern.element, item, inner))) === NO) return NO;
      for (const { element, items } of columns) items.push(inner[element] ?? UNKNOWN);
    }
    for (const { whole, items } of columns)
      truth = both(truth, bind(whole, sequence(items), frame));
    return truth;
  }

  private matchItems(pattern: PatternOf<'sequence'>, list: Sequence, frame: Frame): Truth {
    const singles = pattern.items.filter(({ spliced }) => !spliced).length;
    const spare = list.length - singles;
    if (spare < 0 || (spare > 0 && singles === pattern.items.length)) return NO;
    let next = 0;
    const terms = pattern.items.map(({ spliced }) =>
      spliced ? slice(list, next, (next += spare)) : itemAt(list, next++),
    );
    return this.matchAll(subpatterns(pattern), terms, frame);
  }
}

function bind(slot: number, term: Term, frame: Frame): Truth {
  const bound = frame[slot];
  if (!bound) frame[slot] = term;
  return bound ? equal(bound, term) : YES;
}

/** It can be built and compared, but not taken apart. Two splices divide a list in many ways. */
function isComputed(pattern: Pattern): boolean {
  if (pattern.kind === 'sequence') return pattern.items.filter((item) => item.spliced).length > 1;
  return pattern.kind !== 'compound' && pattern.kind !== 'map';
}

/** The slot of `x₁ .. xₙ`, which takes a sequence as it is. */
function wholeOf({ over: [only, other], element }: PatternOf<'map'>): number | undefined {
  const isPlain = element.kind === 'variable' && !element.sort && element.slot === only?.element;
  return isPlain && !other ? only.whole : undefined;
}

function mapped(pattern: PatternOf<'map'>, frame: Frame, itemFor: (inner: Frame) => Term): Term {
  const lists = pattern.over.map(({ whole }) => frame[whole]);
  if (!lists.every((list) => list?.kind === 'sequence')) return UNKNOWN;
  if (wholeOf(pattern) !== undefined) return lists[0] ?? UNKNOWN;
  const [columns, length = 0] = [lists.map(itemsOf), lists[0]?.length];
  if (columns.some((items) => items.length !== length)) return UNKNOWN;
  const inner = frame.slice();
  const itemIn = (_: unknown, row: number): Term => {
    pattern.over.forEach(({ element }, at) => (inner[element] = columns[at]?.[row]));
    return itemFor(inner);
  };
  return sequence(Array.from({ length }, itemIn));
}

function joined({ items }: PatternOf<'sequence'>, termFor: (part: Pattern) => Term): Term {
  const values = items.map(({ pattern }) => termFor(pattern));
  const [first, rest] = values;
  const isCons = items.length === 2 && !items[0]?.spliced && items[1]?.spliced;
  if (isCons && first && rest?.kind === 'sequence') return prepended(first, rest);
  const chunks: (readonly Term[])[] = [];
  for (const [index, value] of values.entries()) {
    if (!items[index]?.spliced || value.kind === 'compound') chunks.push([value]);
    else if (value.kind === 'sequence') chunks.push(itemsOf(value));
    else return UNKNOWN;
  }
  checkListLength(chunks.reduce((sum, { length }) => sum + length, 0));
  return sequence(([] as Term[]).concat(...chunks));
}
