// The chain of operations that made a context. In a long program it has many thousands of links.
import type { Compound, Term } from '../../kernel/term.ts';
import type { FormPart } from '../../notation/syntax.ts';
import type { Printer } from '../../print/printer.ts';

export type NameLookup = Pick<ReadonlySet<string>, 'has'>;

/** One operation of the chain that made a context, and which argument is the context before. */
export interface OriginLink {
  readonly origin: Compound;
  readonly base: number;
}

/** How a context was made from an earlier one. */
export interface Origins {
  /** The latest first, and only as many as were asked for. */
  readonly links: readonly OriginLink[];
  readonly start: Term;
}

/** A context with the way to the one before it, which is found once and then quick to follow. */
interface ChainEnd {
  readonly term: Term;
  /** Nothing where the operation adds nothing: `Γ ⊕ {}` is just Γ. */
  readonly link: OriginLink | undefined;
  readonly base: Term | undefined;
  readonly isConstant: boolean;
  name: string | undefined;
  before: ChainEnd | undefined;
}

const stopsFor = new WeakMap<Printer, Map<Term, ChainEnd>>();

/** Whether a definition writes out how it was made, because the reader has no name for it. */
export function isSpeltOut({ names, system }: Printer, term: Term, shown: NameLookup): boolean {
  const known = names.knownName(term);
  return (
    names.originOf(term) !== undefined &&
    (known === undefined || !(shown.has(known) || system.constantNames.has(term)))
  );
}

/** Goes back to a context that is on show or is a constant, or else as far as the chain goes. */
export function originsOf(printer: Printer, term: Term, shown: NameLookup, most: number): Origins {
  const links: OriginLink[] = [];
  let stop = stopAt(printer, term);
  while (stop.base) {
    if (stop.link && links.length < most) links.push(stop.link);
    stop = stop.before ??= stopAt(printer, stop.base);
    stop.name ??= printer.names.knownName(stop.term);
    if (stop.name !== undefined && (stop.isConstant || shown.has(stop.name))) break;
  }
  return { links, start: stop.term };
}

function stopAt(printer: Printer, term: Term): ChainEnd {
  let stops = stopsFor.get(printer);
  if (!stops) stopsFor.set(printer, (stops = new Map<Term, ChainEnd>()));
  let stop = stops.get(term);
  if (stop) return stop;
  const origin = printer.names.originOf(term);
  const link = origin && { origin, base: baseOf(printer, origin) };
  const base = link?.origin.args[link.base];
  const addsNothing =
    link && base && isInfix(printer, link) && isEmpty(printer, link.origin.args[1 - link.base]);
  const isConstant = printer.system.constantNames.has(term);
  stop = {
    term,
    link: addsNothing ? undefined : link,
    base,
    isConstant,
    name: undefined,
    before: undefined,
  };
  stops.set(term, stop);
  return stop;
}

/** The argument that the operation extends: its largest context of the same sort. */
function baseOf({ names, system }: Printer, { label, args }: Compound): number {
  const form = system.syntax.forms[label];
  const sizes = args.map((arg, index) => {
    if (form?.slots[index] !== form?.sort || !names.originOf(arg)) return -1;
    return names.isNamed(arg)
      ? 2 + (arg.kind === 'environment' ? arg.weight : 0)
      : Number(arg.kind !== 'environment' || arg.weight === 0);
  });
  const largest = Math.max(...sizes);
  return largest < 0 ? -1 : sizes.indexOf(largest);
}

export function partsOf({ system }: Printer, { origin }: OriginLink): readonly FormPart[] {
  return system.syntax.forms[origin.label]?.parts ?? [];
}

export function isEmpty({ names }: Printer, term: Term | undefined): boolean {
  return term?.kind === 'environment' && names.originOf(term)?.args.length === 0;
}

export function isInfix(printer: Printer, link: OriginLink): boolean {
  const parts = partsOf(printer, link);
  return parts.length === 3 && typeof parts[1] === 'string' && /^ \S+ $/.test(parts[1]);
}
