// A context as a table: each name, what it is in words, and where it was declared.
import type { Binding, Term } from '../../kernel/term.ts';
import { ANY } from '../../notation/syntax.ts';
import type { Printer } from '../../print/printer.ts';
import type { Text } from '../../print/text.ts';
import { placeOf, type SourceRange } from '../tree/place.ts';
import { bindingsOf, hiddenBy, nestedIn, sortOfContext } from './bindings.ts';
import { inWords, wordingOf } from './wording.ts';

/** Characters of a value. */
const BUDGET = 60;
const LONGEST_NAME = 200;
/** Rows that a whole context lists, those of its nested ones included. */
const MOST_LISTED = 400;

export interface ScopeRow {
  readonly name: Text;
  readonly meaning: Text;
  /** Nothing for what is built in. */
  readonly place?: SourceRange;
  /** The earlier declaration of the name, which this one hides. */
  readonly hides?: SourceRange;
  /** The context that the phrase on show makes by adding it. */
  readonly addedIn?: Text;
  /** The selected judgement looked it up. */
  readonly isFound?: boolean;
  /** It is a binding of a context that stands in the last row that is not nested. */
  readonly isNested?: boolean;
}

export interface ScopeTable {
  /** Such as “Variables”, or “Fields of Point”. */
  readonly title: string;
  /** Empty for a context that judgements spell out. */
  readonly name: Text;
  readonly rows: readonly ScopeRow[];
  /** How many of its bindings have no row. Nothing, if they are too many to count quickly. */
  readonly unlisted: number | undefined;
}

export function titleOf(printer: Printer, context: Term): string {
  return wordingOf(printer, sortOfContext(printer, context))?.title || 'Names';
}

export function rowOf(printer: Printer, context: Term, binding: Binding): ScopeRow {
  const { name, value } = binding;
  return {
    name: printer.term(name, ANY, LONGEST_NAME),
    meaning:
      inWords(printer, sortOfContext(printer, context), value) ?? printer.term(value, ANY, BUDGET),
    place: placeOf(name.span),
    hides: placeOf(hiddenBy(printer, context, binding)?.name.span),
  };
}

/** What the program declares comes before what is built in. */
function ownFirst(bindings: readonly Binding[]): Binding[] {
  return bindings.toSorted((a, b) => Number(!a.name.span) - Number(!b.name.span));
}

/** All of the context of that name, with its nested contexts spelt out. */
export function tableNamed(printer: Printer, name: string): ScopeTable | undefined {
  const context = printer.names.termOf(name);
  if (!context) return undefined;
  const bindings = ownFirst(bindingsOf(printer, context));
  const rows: ScopeRow[] = [];
  let listed = 0;
  for (const binding of bindings) {
    if (rows.length >= MOST_LISTED) break;
    listed++;
    rows.push(rowOf(printer, context, binding));
    for (const nested of nestedIn(binding))
      for (const member of ownFirst(nested.bindings()).slice(0, MOST_LISTED))
        rows.push({ ...rowOf(printer, nested, member), isNested: true });
  }
  return {
    title: titleOf(printer, context),
    name: printer.names.runs(name),
    rows,
    unlisted: bindings.length - listed,
  };
}
