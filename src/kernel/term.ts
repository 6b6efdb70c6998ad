// Programs, types, contexts and judgements are all terms. No term changes once it is made.
import { OrderedMap, type MapEntry } from '../base/ordered-map.ts';
import type { Span } from '../base/span.ts';

export type Term = Atom | Compound | Sequence | Environment | Hole;

interface TermBase {
  /** Decides the sorts that the term belongs to: a class of tokens, or a form. */
  readonly label: string;
  /** Whether a hole stands somewhere inside. Contexts do not count what they bind. */
  readonly hasHoles: boolean;
}

/** A name or a literal. */
export interface Atom extends TermBase {
  readonly kind: 'atom';
  readonly text: string;
  readonly span: Span | undefined;
}

export interface Compound extends TermBase {
  readonly kind: 'compound';
  readonly args: readonly Term[];
  readonly span: Span | undefined;
  /** For printing: the source had parentheses around it. */
  readonly parenthesised?: boolean;
  /** For printing: the shorthand that was written, and what it stands for. */
  readonly sugar?: string;
}

/** Part of an array, and then any `rest`. So neither a list's tail nor a longer list is a copy. */
export interface Sequence extends TermBase {
  readonly kind: 'sequence';
  readonly array: readonly Term[];
  readonly from: number;
  readonly rest?: Sequence;
  readonly length: number;
}

/** The value of a typing context. */
export type Environment = OrderedMap<Atom, Term, Compound>;
export type Binding = MapEntry<Atom, Term>;

/** It stands where a term is missing. It equals nothing, and is never filled in. */
export interface Hole extends TermBase {
  readonly kind: 'hole';
  readonly standsFor: 'lost value' | 'output' | 'metavariable' | 'blank';
  readonly name: string | undefined;
}

export const SEQUENCE_LABEL = '<sequence>';

export const emptyEnvironment = (open = false): Environment => OrderedMap.empty(open);

export function hole(standsFor: Hole['standsFor'], name?: string): Hole {
  return { kind: 'hole', label: '<hole>', hasHoles: true, standsFor, name };
}

/** What a failure left unbound. */
export const UNKNOWN = hole('lost value');

const isHoled = ({ hasHoles }: Term): boolean => hasHoles;

export function atom(label: string, text: string, span?: Span): Atom {
  return { kind: 'atom', label, hasHoles: false, text, span };
}

export function compound(label: string, args: readonly Term[], span?: Span): Compound {
  return { kind: 'compound', label, hasHoles: args.some(isHoled), args, span };
}

export function sequence(array: readonly Term[], rest?: Sequence): Sequence {
  const length = array.length + (rest?.length ?? 0);
  const hasHoles = array.some(isHoled) || (rest?.hasHoles ?? false);
  return { kind: 'sequence', label: SEQUENCE_LABEL, hasHoles, array, from: 0, rest, length };
}

const ownLength = ({ length, rest }: Sequence): number => length - (rest?.length ?? 0);

function ownItems(list: Sequence): readonly Term[] {
  const [{ array, from }, length] = [list, ownLength(list)];
  return length === array.length ? array : array.slice(from, from + length);
}

export function itemsOf(list: Sequence): readonly Term[] {
  if (!list.rest) return ownItems(list);
  const items: Term[] = [];
  for (let next: Sequence | undefined = list; next; next = next.rest)
    for (const item of ownItems(next)) items.push(item);
  return items;
}

export function itemAt(list: Sequence, index: number): Term {
  for (; list.rest && index >= ownLength(list); list = list.rest) index -= ownLength(list);
  return (index < list.length ? list.array[list.from + index] : undefined) ?? UNKNOWN;
}

export function slice(list: Sequence, from: number, to: number): Sequence {
  if (from === 0 && to === list.length) return list;
  if (list.rest && from === ownLength(list) && to === list.length) return list.rest;
  const isInArray = !list.rest || (to === list.length && from < ownLength(list));
  if (list.hasHoles || !isInArray) return sequence(itemsOf(list).slice(from, to));
  const { kind, label, hasHoles, array, rest } = list;
  return { kind, label, hasHoles, array, from: list.from + from, rest, length: to - from };
}

/** A list that grows at the front, as a class's ancestors do, copies no more items than this. */
const CHUNK = 32;

export function prepended(item: Term, list: Sequence): Sequence {
  if (ownLength(list) >= CHUNK) return sequence([item], list);
  return sequence([item, ...ownItems(list)], list.rest);
}
