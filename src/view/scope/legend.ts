// Defines the contexts on show, each by what it adds to another that is on show.
import type { Term } from '../../kernel/term.ts';
import { ANY, type FormPart } from '../../notation/syntax.ts';
import type { Printer } from '../../print/printer.ts';
import {
  ELLIPSIS,
  literal,
  math,
  merged,
  prose,
  type Text,
  type TextRun,
} from '../../print/text.ts';
import {
  isEmpty,
  isInfix,
  isSpeltOut,
  originsOf,
  partsOf,
  type NameLookup,
  type OriginLink,
  type Origins,
} from './origins.ts';

export interface Definition {
  readonly name: string;
  readonly text: Text;
}

/** Characters for each part of a definition. */
const BUDGET = 44;
/** Additions that a definition spells out. Earlier ones are elided. */
const ADDITIONS = 3;

/** Made on first use, since loading one would slow the command's start. */
let collator: Intl.Collator | undefined;

export function contextsIn(texts: Iterable<Text>): Set<string> {
  const names = new Set<string>();
  for (const text of texts) for (const { context } of text) if (context) names.add(context);
  return names;
}

/** Also defines the contexts that the definitions mention, so that no name is left unexplained. */
export function legendFor(
  printer: Printer,
  shown: Iterable<string>,
  additions = ADDITIONS,
): Definition[] {
  const direct = new Set(shown);
  const names = new Set(direct);
  const constants = new Set(printer.system.constantNames.values());
  const defined = (name: string): Definition => definitionOf(printer, name, names, additions);
  // Defining one may add names, and a set visits those too. They may shorten earlier definitions.
  const settled = new Map<string, Definition>();
  for (const name of names) {
    const definition = defined(name);
    settled.set(name, definition);
    for (const other of contextsIn([definition.text])) {
      if (!names.has(other) && !constants.has(other)) settled.clear();
      names.add(other);
    }
  }
  // What the program itself declared matters most, and what is built in least.
  const rank = (name: string): number => (constants.has(name) ? 2 : Number(!direct.has(name)));
  const order = (collator ??= new Intl.Collator('en', { numeric: true }));
  return [...names]
    .map((name) => ({ name, rank: rank(name), key: name.normalize('NFKC') }))
    .sort((a, b) => a.rank - b.rank || order.compare(a.key, b.key))
    .map(({ name }) => settled.get(name) ?? defined(name));
}

interface RememberedDefinition {
  readonly additions: number;
  readonly start: Term;
  /** The other contexts that it depends on, and whether each was on show. */
  readonly asked: readonly (readonly [string, boolean])[];
  readonly definition: Definition;
}

const remembered = new WeakMap<Printer, Map<string, RememberedDefinition>>();

/** A fold changes few definitions, and the page is sent only those that are new. */
function definitionOf(
  printer: Printer,
  name: string,
  shown: NameLookup,
  additions: number,
): Definition {
  const term = printer.names.termOf(name);
  if (!term) return { name, text: [math('?')] };
  // A constant is defined nowhere else, so none of it is elided.
  const most = printer.system.constantNames.has(term) ? Infinity : additions;
  const origins = originsOf(printer, term, shown, most + 2);
  const known = remembered.get(printer) ?? new Map<string, RememberedDefinition>();
  const old = known.get(name);
  const isAlike = old?.additions === additions && old.start === origins.start;
  if (isAlike && old.asked.every(([each, was]) => shown.has(each) === was)) return old.definition;
  const asked: [string, boolean][] = [];
  const has = (other: string): boolean => {
    asked.push([other, shown.has(other)]);
    return shown.has(other);
  };
  const definition = { name, text: define(printer, term, origins, { has }, most) };
  remembered.set(printer, known.set(name, { additions, start: origins.start, asked, definition }));
  return definition;
}

function define(
  printer: Printer,
  context: Term,
  { links, start }: Origins,
  shown: NameLookup,
  additions: number,
): Text {
  const { names } = printer;
  const first = names.originOf(start);
  let text =
    first && (start === context || isSpeltOut(printer, start, shown))
      ? printer.form(first, BUDGET)
      : printer.term(start, ANY, BUDGET);
  // Eliding a single addition would save nothing.
  const elided = links.length > additions + 1 ? links[additions] : undefined;
  const kept = (elided ? links.slice(0, additions) : links).toReversed();
  if (elided)
    text =
      isEmpty(printer, start) && isInfix(printer, elided)
        ? [ELLIPSIS]
        : elide(printer, elided, text);
  kept.forEach((link, index) => {
    const before = kept[index - 1] ?? elided;
    const other = link.origin.args[1 - link.base];
    // `{} ⊕ Γ` is just Γ.
    if (!before && other && isEmpty(printer, start) && isInfix(printer, link)) {
      const made = isSpeltOut(printer, other, shown) && names.originOf(other);
      text = made ? printer.form(made, BUDGET) : printer.term(other, ANY, 2 * BUDGET);
      return;
    }
    const needsBrackets =
      before &&
      isInfix(printer, before) &&
      isInfix(printer, link) &&
      before.origin.label !== link.origin.label;
    text = apply(printer, link, needsBrackets ? [math('('), ...text, math(')')] : text);
  });
  return merged(text);
}

function apply(printer: Printer, link: OriginLink, base: Text): TextRun[] {
  const parts = partsOf(printer, link);
  const at = parts.indexOf(link.base);
  const side = (template: readonly FormPart[]): TextRun[] =>
    printer.form(link.origin, BUDGET, undefined, template);
  const [before, after] = [side(parts.slice(0, at)), side(parts.slice(at + 1))];
  // An operation that adds nothing, as with no `assume` lines, is left out.
  const others = link.origin.args.filter((_, index) => index !== link.base);
  const addsNothing =
    others.length > 0 && others.every((arg) => arg.kind === 'sequence' && arg.length === 0);
  return addsNothing ? [...base] : [...before, ...base, ...after];
}

/** The operation with all that it adds as one ellipsis: `L, …` or `Γ[…]`. */
function elide(printer: Printer, link: OriginLink, base: Text): TextRun[] {
  const parts = partsOf(printer, link);
  const added = parts.flatMap((part, index) =>
    typeof part === 'number' && part !== link.base ? index : [],
  );
  const [first = 0, last = 0] = [added[0], added.at(-1)];
  return parts.flatMap((part, index): Text => {
    if (part === link.base) return base;
    if (index === first) return [ELLIPSIS];
    return typeof part === 'string' && (index < first || index > last) ? literal(part, 'math') : [];
  });
}

/** A long list of what is built in would crowd out the program's own contexts. Names will do. */
export function abridged(printer: Printer, definition: Definition): Definition {
  const term = printer.names.termOf(definition.name);
  if (term?.kind !== 'environment' || !printer.system.constantNames.has(term)) return definition;
  if (term.size <= ADDITIONS) return definition;
  const first = term
    .bindings()
    .slice(0, 2)
    .flatMap(({ name }) => [...printer.term(name), math(', ')]);
  return { ...definition, text: [prose('the predefined '), ...first, ELLIPSIS] };
}
