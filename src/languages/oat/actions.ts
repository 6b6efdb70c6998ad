// Statements are read as a flat run of heads, such as `while (e)` and `if (e) s else`, and then a
// simple statement. Nearley completes a statement wherever it could end, so building waits until
// its end is sure. Otherwise a chain of `else if` would take quadratic time.
import { spanBetween } from '../../kernel/span.ts';
import { compound, sequence, spanOf, type Compound, type Term } from '../../kernel/term.ts';
import type { Action } from '../../parser/actions.ts';
import type { Token } from '../../parser/lexicon.ts';

type Deferred = () => Term;

/** A list that grows without copying. */
interface Link<Item> {
  readonly front: Link<Item> | undefined;
  readonly last: Item;
}

/** A statement that still lacks its last part. */
type Head = (last: Term) => Term;

function* backwards<Item>(list: unknown): Generator<Item> {
  for (let link = list as Link<Item> | undefined; link; link = link.front) yield link.last;
}

export const noLinks: Action = () => undefined;

export const link: Action = ([front, last]) => ({ front, last });

export function deferred(action: Action<Term>): Action<Deferred> {
  return (data, span) => () => action(data, span);
}

export function built(index: number): Action<Term> {
  return (data) => (data[index] as Deferred)();
}

export function allBuilt(index: number): Action<Term> {
  return (data) => sequence([...backwards<Deferred>(data[index])].reverse().map((make) => make()));
}

/** Heads, and then the simple statement that ends them. */
export const statement = deferred(([heads, simple]) =>
  [...backwards<Head>(heads)].reduce((inner, head) => head(inner), simple as Term),
);

/** Adds parts to an unfinished statement, and stretches its span over them. */
function finished(start: unknown, last: Term, ...parts: Term[]): Term {
  const { label, args, span } = start as Compound;
  return compound(label, [...args, ...parts], spanBetween(span, spanOf(last)));
}

export const loop: Action<Head> =
  ([start]) =>
  (body) =>
    finished(start, body, body);

export const withoutElse: Action<Head> =
  ([test]) =>
  (body) =>
    finished(test, body, body, compound('NoStmt', []));

export const withElse: Action<Head> = (data, span) => {
  const body = built(1)(data, span);
  return (other) => finished(data[0], other, body, compound('SomeStmt', [other], spanOf(other)));
};

/** For `left operator right`, where the operator is a token. */
export const binary: Action<Term> = ([left, token, right], span) => {
  const { text, file, start, end } = token as Token;
  const operator = compound(text, [], { file, start, end });
  return compound('Binary', [operator, left as Term, right as Term], span);
};
