// Gives a rule's metavariables the colours that their values wear in the tree and in the code.
import type { Span } from '../../base/span.ts';
import type { Derivation } from '../../checker/derivation.ts';
import type { Rule } from '../../notation/rulebook.ts';
import { spanOf } from '../../parser/source/spans.ts';
import type { Printer } from '../../print/printer.ts';
import type { Text } from '../../print/text.ts';
import { placeOf, type SourceRange } from '../tree/place.ts';

/** As many as src/app/styles/themes.css has. More would no longer single anything out. */
const COLOURS = 3;
/** Colouring a longer stretch of code would flood the editor. */
const LONGEST_COLOURED = 60;

export interface Colouring {
  /** By the metavariable's name. */
  readonly colours: Readonly<Record<string, number>>;
  readonly coloured: readonly { readonly place: SourceRange; readonly colour: number }[];
}

/** With `sentences`, only what they talk about is coloured. */
export function coloursOf(
  { system }: Printer,
  rule: Rule | undefined,
  { values }: Derivation,
  sentences?: readonly Text[],
): Colouring {
  const colours = new Map<string, number>();
  const coloured: Colouring['coloured'][number][] = [];
  const variables = rule?.variables.slice(0, rule.frameSize) ?? [];
  const names =
    sentences?.flatMap((text) => text.flatMap(({ mark }) => mark ?? [])) ??
    variables.map(({ name }) => name).filter((name) => rule && matters(rule, name));
  let count = 0;
  for (const name of new Set(names)) {
    const slot = variables.findIndex((each, index) => each.name === name && values[index]);
    const [{ sort = '', many } = {}, value] = [variables[slot], values[slot]];
    const isContext = (system.syntax.sorts[sort]?.style ?? 'context') === 'context';
    const isEmpty = !value || (value.kind === 'sequence' && value.length === 0);
    if (isContext || isEmpty || count === COLOURS) continue;
    const colour = count++;
    colours.set(name, colour);
    // `exp₁ .. expᵢ` is one sequence, unless the rule has an exp₁ of its own.
    const first = name.replace(/[ᵢⱼₖₘₙ]$/, '₁');
    if (many && !variables.some((other) => other.name === first)) colours.set(first, colour);
    const span = spanOf(value);
    if (span && isShort(span)) coloured.push({ place: placeOf(span), colour });
  }
  return { colours: Object.fromEntries(colours), coloured };
}

/** What only passes through, left of the turnstile, would drown out what the rule is about. */
function matters({ printed, because, variables }: Rule, name: string): boolean {
  const isIt = ({ text, style }: (typeof printed.conclusion)[number]): boolean =>
    style === 'metavariable' && text === name;
  const position = printed.conclusion.findIndex(isIt);
  if (position < 0) return printed.premises.some((premise) => premise.some(isIt));
  if (position > printed.conclusion.findIndex(({ text }) => text === '⊢')) return true;
  const mentioned = because.flatMap(({ text }) =>
    text.flatMap((part) => ('slots' in part ? part.slots : [])),
  );
  return mentioned.some((slot) => variables[slot]?.name === name);
}

function isShort({ file, start, end }: Span): boolean {
  return end - start <= LONGEST_COLOURED && !file.text.slice(start, end).includes('\n');
}
