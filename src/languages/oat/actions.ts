// Statements are read as a flat run of heads, such as `while (e)` and `if (e) s else`, and then a
// simple statement. Nearley completes a statement wherever it could end, so building waits until
// its end is sure. Otherwise a chain of `else if` would take quadratic time.
import { spanBetween } from '../../base/span.ts';
import { compound, sequence, type Compound, type Term } from '../../kernel/term.ts';
import type { SemanticAction } from '../../parser/actions.ts';
import type { Token } from '../../parser/lexicon.ts';
import { spanOf } from '../../parser/source/spans.ts';

type Deferred = () => Term;

/** A list that grows without copying. */
interface PathLink<Item> {
  readonly front: PathLink<Item> | undefined;
  readonly last: Item;
}

/** A statement that still lacks its last part. */
type Head = (last: Term) => Term;

function* backwards<Item>(list: unknown): Generator<Item> {
  for (let link = list as PathLink<Item> | undefined; link; link = link.front) yield link.last;
}

export const noLinks: SemanticAction = () => undefined;

export const link: SemanticAction = ([front, last]) => ({ front, last });

export function deferred(action: SemanticAction<Term>): SemanticAction<Deferred> {
  return (data, span) => () => action(data, span);
}

export function built(index: number): SemanticAction<Term> {
  return (data) => (data[index] as Deferred)();
}

export function allBuilt(index: number): SemanticAction<Term> {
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

export const loop: SemanticAction<Head> =
  ([start]) =>
  (body) =>
    finished(start, body, body);

export const withoutElse: SemanticAction<Head> =
  ([test]) =>
  (body) =>
    finished(test, body, body, compound('NoStmt', []));

export const withElse: SemanticAction<Head> = (data, span) => {
  const body = built(1)(data, span);
  return (other) => finished(data[0], other, body, compound('SomeStmt', [other], spanOf(other)));
};

/** For `left operator right`, where the operator is a token. */
export const binary: SemanticAction<Term> = ([left, token, right], span) => {
  const { text, file, start, end } = token as Token;
  const operator = compound(text, [], { file, start, end });
  return compound('Binary', [operator, left as Term, right as Term], span);
};
