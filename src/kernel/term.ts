import type { Span } from '../base/span.ts';
import type { Environment } from './environment.ts';

/** Programs, types, contexts and judgements are all terms. */
export type Term = Atom | Compound | Sequence | Environment | Unknown;

interface Base {
  /** Decides the sorts that the term belongs to: a class of tokens, or a form. */
  readonly label: string;
  /** Whether an unknown stands somewhere inside. Contexts do not count what they bind. */
  readonly partial: boolean;
}

/** A name or a literal. */
export interface Atom extends Base {
  readonly kind: 'atom';
  readonly text: string;
  readonly span: Span | undefined;
}

export interface Compound extends Base {
  readonly kind: 'compound';
  readonly args: readonly Term[];
  readonly span: Span | undefined;
  /** The source had parentheses around it. They leave no node, but printing needs them. */
  readonly parenthesised?: boolean;
  /** For a term that the parser made out of shorthand: what was written, and what it stands for. */
  readonly sugar?: string;
}

/** A window on an array, so that taking the tail of a list does not copy it. */
export interface Sequence extends Base {
  readonly kind: 'sequence';
  readonly array: readonly Term[];
  readonly from: number;
  readonly length: number;
}

/** What a failure left unbound. */
export interface Unknown extends Base {
  readonly kind: 'unknown';
  /** The metavariable that has no value, where naming it helps the reader. */
  readonly name?: string;
}

export const SEQUENCE_LABEL = '<sequence>';
export const UNKNOWN: Unknown = { kind: 'unknown', label: '<unknown>', partial: true };

export function unknown(name: string | undefined): Unknown {
  return { kind: 'unknown', label: UNKNOWN.label, partial: true, name };
}

function anyPartial(terms: readonly Term[]): boolean {
  for (let index = 0; index < terms.length; index++) if (terms[index]?.partial) return true;
  return false;
}

export function atom(label: string, text: string, span?: Span): Atom {
  return { kind: 'atom', label, partial: false, text, span };
}

export function compound(label: string, args: readonly Term[], span?: Span): Compound {
  return { kind: 'compound', label, partial: anyPartial(args), args, span };
}

function window(array: readonly Term[], from: number, length: number, partial: boolean): Sequence {
  return { kind: 'sequence', label: SEQUENCE_LABEL, partial, array, from, length };
}

export function sequence(items: readonly Term[]): Sequence {
  return window(items, 0, items.length, anyPartial(items));
}

export function slice(whole: Sequence, from: number, to: number): Sequence {
  if (from === 0 && to === whole.length) return whole;
  if (whole.partial) return sequence(itemsOf(whole).slice(from, to));
  return window(whole.array, whole.from + from, to - from, false);
}

/**
 * A list that keeps growing at the front, as a class's ancestors do, gets room there. The first to
 * extend it takes that room, so a line of such lists shares an array.
 */
export function prepended(item: Term, rest: Sequence): Sequence {
  const { length } = rest;
  const hasRoom = rest.from > 0 && (rest.array[rest.from - 1] ?? item) === item;
  const room = hasRoom ? rest.from : length + 1;
  const array = hasRoom ? (rest.array as Term[]) : new Array<Term>(room).concat(itemsOf(rest));
  array[room - 1] = item;
  return window(array, room - 1, length + 1, item.partial || rest.partial);
}

export function itemAt(items: Sequence, index: number): Term {
  return (index < items.length ? items.array[items.from + index] : undefined) ?? UNKNOWN;
}

export function itemsOf({ array, from, length }: Sequence): readonly Term[] {
  return length === array.length ? array : array.slice(from, from + length);
}
