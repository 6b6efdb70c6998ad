// What a grammar.ne may write between {% and %}. Numbers pick from the symbols of the production.
import type { Span } from '../base/span.ts';
import {
  atom,
  compound,
  itemAt,
  sequence,
  SEQUENCE_LABEL,
  UNKNOWN,
  type Sequence,
  type Term,
} from '../kernel/term.ts';
import type { Token } from './lexicon.ts';

/** `span` covers the whole production. One without an action yields its first symbol. */
export type SemanticAction<Result = unknown> = (data: readonly unknown[], span: Span) => Result;

/** A symbol of the production, or a term made from them. */
export type ActionArgument = number | SemanticAction<Term>;

const NO_TERMS: readonly Term[] = [];

function valueOf(part: ActionArgument, data: readonly unknown[], span: Span): Term {
  return typeof part === 'number' ? (data[part] as Term) : part(data, span);
}

function valuesOf(
  parts: readonly ActionArgument[],
  data: readonly unknown[],
  span: Span,
): readonly Term[] {
  return parts.length === 0 ? NO_TERMS : parts.map((part) => valueOf(part, data, span));
}

export function pick(index: number): SemanticAction {
  return (data) => data[index];
}

export function node(label: string, ...parts: ActionArgument[]): SemanticAction<Term> {
  return (data, span) => compound(label, valuesOf(parts, data, span), span);
}

/** The token as a name or literal of the given class. */
export function leaf(label: string): SemanticAction<Term> {
  return ([token], span) => atom(label, (token as Token).text, span);
}

/** The token as the constant that it spells, such as `int` or `+`. */
export const constant: SemanticAction<Term> = ([token], span) =>
  compound((token as Token).text, NO_TERMS, span);

/** `( e )` leaves no node. */
export const parenthesised: SemanticAction<Term> = ([, inner]) => {
  const term = inner as Term;
  return term.kind === 'compound' ? { ...term, parenthesised: true } : term;
};

/** Marks a term as made from shorthand. `meaning` says what that stands for. */
export function sugar(meaning: string, part: ActionArgument): SemanticAction<Term> {
  return (data, span) => {
    const term = valueOf(part, data, span);
    return term.kind === 'compound' ? { ...term, sugar: meaning } : term;
  };
}

export function list(...parts: ActionArgument[]): SemanticAction<Sequence> {
  return (data, span) => sequence(valuesOf(parts, data, span));
}

/** For left-recursive lists. An item that is itself a list is spliced in. */
export function append(listIndex: number, item: ActionArgument): SemanticAction<Sequence> {
  return (data, span) => new Appended(data[listIndex] as Sequence, valueOf(item, data, span));
}

/** Nearley completes every prefix of a list, so copying must wait until the items are read. */
class Appended implements Sequence {
  readonly kind = 'sequence';
  readonly label = SEQUENCE_LABEL;
  readonly hasHoles = false;
  readonly from = 0;
  readonly length: number;
  private items: readonly Term[] | undefined;

  /** It lets go of both once it has its items. */
  constructor(
    private front: Sequence | undefined,
    private last: Term | undefined,
  ) {
    this.length = (front?.length ?? 0) + (last?.kind === 'sequence' ? last.length : 1);
  }

  get array(): readonly Term[] {
    return (this.items ??= this.gathered());
  }

  private gathered(): Term[] {
    const items = new Array<Term>(this.length);
    let end = this.length;
    const put = (part: Term = UNKNOWN): void => {
      if (part.kind !== 'sequence') items[--end] = part;
      else for (let index = part.length; index > 0;) items[--end] = itemAt(part, --index);
    };
    let { front } = this;
    put(this.last);
    for (; front instanceof Appended && !front.items; front = front.front) put(front.last);
    put(front);
    this.front = this.last = undefined;
    return items;
  }
}
