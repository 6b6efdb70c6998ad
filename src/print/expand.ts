// Opens one layer of a term for printing: its own text, and the terms that stand in it.
import { Recent } from '../base/recent-cache.ts';
import type { Metavariable, Pattern } from '../kernel/rule.ts';
import { itemAt, type Compound, type Sequence, type Term } from '../kernel/term.ts';
import { ANY, type Form, type FormPart, type Style, type Syntax } from '../notation/syntax.ts';
import type { ContextNames } from './context-names.ts';
import { literal, math, symbol, type TextRun, type TextStyle } from './text.ts';

/** A term, and where it stands. */
export interface Item {
  readonly term: Term;
  readonly sort: string;
  /** The style of the form around it. Program text stays program text all the way in. */
  readonly within?: Style;
  /** The part of a rule that it is an instance of, and so the metavariable it is the value of. */
  readonly pattern?: Pattern;
  readonly mark?: string;
}

export type PrintPart = TextRun | Item;

export const isItem = (part: PrintPart): part is Item => 'term' in part;

const isWord = (part: FormPart): boolean => typeof part === 'string' && part.trim() !== '';

/** How many opened terms are remembered. Measuring, fitting and saying a line all open its terms. */
const RECENT = 1_000;

export class Expander {
  private readonly recent = new Recent<Term, { within?: Style; parts: readonly PrintPart[] }>(
    RECENT,
  );

  constructor(
    private readonly syntax: Syntax,
    private readonly names: ContextNames,
    private readonly variables: readonly Metavariable[] = [],
  ) {}

  /** Of a sequence, only the first `limit` items. */
  expand(source: Item, limit = Infinity): readonly PrintPart[] {
    const mark = this.markOf(source);
    const parts = this.open(source, limit);
    return mark === undefined ? parts : parts.map((part) => ({ ...part, mark }));
  }

  /** A form's parts with its arguments in place. Those that print as nothing take a space along. */
  fill(
    item: Item,
    { label, args }: Compound,
    template: readonly FormPart[],
    style: Style,
  ): PrintPart[] {
    const { pattern } = item;
    const patterns = pattern && 'args' in pattern && pattern.label === label ? pattern.args : [];
    const slots = this.syntax.forms[label]?.slots ?? [];
    const parts: (string | Item)[] = [];
    let dropSpace = false;
    for (const part of template) {
      if (typeof part === 'string') {
        parts.push(dropSpace ? part.replace(/^ /, '') : part);
        dropSpace = false;
        continue;
      }
      const term = args[part];
      if (!term) continue;
      const last = parts.at(-1);
      // Mathematics writes ε for nothing, except between brackets.
      const mayVanish =
        style === 'code' || style === 'type' || (typeof last === 'string' && last.endsWith('['));
      if (!mayVanish || !this.isBlank(term)) {
        parts.push({ term, sort: slots[part] ?? ANY, within: style, pattern: patterns[part] });
      } else if (typeof last === 'string' && last.endsWith(' '))
        parts[parts.length - 1] = last.slice(0, -1);
      else dropSpace = last === undefined || last === '';
    }
    const ownStyle = style === 'context' ? 'math' : style;
    const filled: PrintPart[] = [];
    for (const part of parts) {
      if (typeof part !== 'string') filled.push(part);
      else if (ownStyle === 'code') filled.push({ text: part, style: ownStyle });
      else filled.push(...literal(part, ownStyle));
    }
    return filled;
  }

  /** The metavariable that it is the value of, or a part of. */
  markOf({ pattern, mark }: Item): string | undefined {
    if (pattern?.kind !== 'variable' || mark !== undefined) return mark;
    const name = this.variables[pattern.slot]?.name;
    return name === '_' ? undefined : name;
  }

  private open(item: Item, limit: number): readonly PrintPart[] {
    const { term } = item;
    const name = this.names.nameOf(term);
    if (name !== undefined) return this.names.runs(name);
    switch (term.kind) {
      case 'hole':
        return term.name === undefined ? [math('?')] : symbol(term.name, 'variable');
      case 'atom':
        return [
          {
            text: term.text.replaceAll('\n', '↵').replaceAll('\t', ' '),
            style: this.atomStyle(item),
          },
        ];
      case 'environment':
        return term.origin ? this.recalled(item, term.origin) : [math('?')];
      case 'compound':
        return this.recalled(item, term);
      case 'sequence':
        return this.sequence(item, term, limit);
    }
  }

  private atomStyle({ sort, within }: Item): TextStyle {
    if (within === 'code') return 'code';
    return within === 'type' || this.syntax.sorts[sort]?.style === 'type' ? 'type' : 'code';
  }

  private recalled(item: Item, term: Compound): readonly PrintPart[] {
    const { pattern, within } = item;
    if (pattern) return this.compound(item, term);
    const known = this.recent.get(term);
    if (known && known.within === within) return known.parts;
    const parts = this.compound(item, term);
    this.recent.set(term, { within, parts });
    return parts;
  }

  private compound(item: Item, term: Compound): PrintPart[] {
    const form = this.syntax.forms[term.label];
    // Rules that a user has edited may lack a form that the parser still makes.
    const template = form
      ? this.templateOf(form, term, item.within === 'code')
      : [term.label, ...term.args.flatMap((_, index) => [' ', index])];
    const style = item.within === 'code' ? 'code' : (form?.style ?? 'code');
    if (item.within !== 'code' && !form?.hidden && this.isBlank(term)) return [math('ε')];
    const bracketed = term.parenthesised && item.within === 'code';
    return this.fill(
      item,
      term,
      bracketed ? ['(', ...template, ')'] : template,
      form?.hidden && item.within !== 'code' ? 'math' : style,
    );
  }

  private templateOf(form: Form, term: Compound, inCode: boolean, depth = 0): readonly FormPart[] {
    const { parts, brief, hidden } = form;
    if (hidden && inCode && term.args.length > 0) return term.args.map((_, index) => index);
    if (!brief) return parts;
    const suffices = term.args.every(
      (arg, index) => brief.includes(index) || this.isBlank(arg, depth + 1),
    );
    return suffices ? brief : parts;
  }

  private sequence(item: Item, term: Sequence, limit: number): PrintPart[] {
    if (term.length === 0) return [math('ε')];
    const sort = this.syntax.sorts[item.sort];
    const guessed = this.syntax.forms[itemAt(term, 0).label]?.style;
    const style = item.within === 'code' ? 'code' : (sort?.style ?? guessed);
    const between: TextRun = {
      text: `${sort?.items?.separator ?? ','} `,
      style: style === 'code' || style === 'type' ? style : 'math',
    };
    const parts: PrintPart[] = [];
    for (let index = 0; index < Math.min(term.length, limit); index++) {
      if (index > 0) parts.push(between);
      const pattern = itemPattern(item.pattern, index, term.length);
      parts.push({
        term: itemAt(term, index),
        sort: sort?.items?.sort ?? ANY,
        within: item.within,
        pattern,
      });
    }
    return parts;
  }

  /** The depth is bounded because `exp bop exp` has no text of its own either. */
  private isBlank(term: Term, depth = 0): boolean {
    if (term.kind === 'sequence') return term.length === 0;
    const form = this.syntax.forms[term.label];
    if (term.kind !== 'compound' || !form || depth > 3) return false;
    if (form.hidden && term.args.length === 0) return true;
    if (this.templateOf(form, term, true, depth).some(isWord)) return false;
    // From the right, since a long chain nests to the left and ends in something short.
    return term.args.findLast((arg) => !this.isBlank(arg, depth + 1)) === undefined;
  }
}

/** The part of a sequence's pattern that the item at `index` answers to. */
function itemPattern(
  pattern: Pattern | undefined,
  index: number,
  length: number,
): Pattern | undefined {
  if (pattern?.kind === 'map') return pattern.element;
  if (pattern?.kind !== 'sequence') return undefined;
  const { items } = pattern;
  const splice = items.findIndex(({ spliced }) => spliced);
  const position =
    splice < 0 || index < splice ? index : Math.max(splice, items.length - (length - index));
  const found = items[position]?.pattern;
  return found?.kind === 'map' ? found.element : found;
}
