// Turns phrases into patterns, giving each metavariable of one rule its slot.
import type { Iterated, Metavariable, Pattern, SequenceItem, Slot } from '../../../kernel/rule.ts';
import { RulesError } from '../../rulebook.ts';
import { ANY, declared } from '../../syntax.ts';
import type { Declarations } from '../declarations/declarations.ts';
import type { MetavariableName } from '../names.ts';
import { keyOf, looseNames, type AnyPhrase, type FormPhrase, type Phrase } from './phrase.ts';

/** Where a phrase stands. */
export interface PatternPosition {
  readonly line: number;
  /** The index of the enclosing loop. Names that carry it are single elements throughout. */
  readonly index?: string;
  /** What the enclosing repetition runs over. Loose indexed names join it. */
  readonly over?: Set<Iterated>;
  /** Inside a repeated item of a list. */
  readonly mapped?: boolean;
}

export class VariableScope {
  readonly variables: Metavariable[] = [];
  private readonly slots = new Map<string, Slot>();
  private readonly pairs = new Map<string, Iterated>();

  constructor(private readonly declarations: Declarations) {}

  fresh(variable: Metavariable): Slot {
    return this.variables.push(variable) - 1;
  }

  /** The slot of a name as a whole. */
  slot(name: MetavariableName): Slot {
    let slot = this.slots.get(name.text);
    if (slot === undefined) {
      const many = this.declarations.isIndexed(name) || undefined;
      slot = this.fresh({ name: name.text, sort: name.sort, many });
      this.slots.set(name.text, slot);
    }
    return slot;
  }

  iterated(name: MetavariableName): Iterated {
    let pair = this.pairs.get(name.text);
    if (!pair) {
      pair = { whole: this.slot(name), element: this.fresh({ name: name.text, sort: name.sort }) };
      this.pairs.set(name.text, pair);
    }
    return pair;
  }

  /** The metavariables that the rule has mentioned. */
  names(): Iterable<string> {
    return this.slots.keys();
  }

  /** Where a name that the rule has mentioned keeps its value: the element first, then the whole. */
  slotsOf(text: string): Slot[] {
    return [this.pairs.get(text)?.element, this.slots.get(text)].filter(
      (slot) => slot !== undefined,
    );
  }

  args({ form, args }: FormPhrase, place: PatternPosition): Pattern[] {
    return args.map((arg, index) => this.pattern(arg, form.slots[index] ?? ANY, place));
  }

  pattern(phrase: Phrase, sort: string, place: PatternPosition): Pattern {
    switch (phrase.kind) {
      case 'name':
        return this.variable(phrase.name, sort, place);
      case 'wildcard':
        return this.wildcard(place);
      case 'form': {
        const kind = phrase.form.call ? 'call' : 'compound';
        return { kind, label: phrase.form.label, args: this.args(phrase, place) };
      }
      case 'list':
        return this.list(phrase.items, sort, place);
      case 'whole':
        return this.pattern(phrase.phrase, sort, place);
      case 'dots':
        return this.pattern(phrase.last, sort, place);
      default:
        return phrase;
    }
  }

  /** The index of `first .. last`, which must differ in nothing else. */
  indexOfDots(first: AnyPhrase, last: AnyPhrase, line: number): string {
    const index = looseNames(last).find((name) => name.index)?.index;
    if (index === undefined || keyOf(last, index) !== keyOf(first)) {
      throw new RulesError(
        line,
        'Before “..” must stand what comes after it, with 1 for its index.',
      );
    }
    return index;
  }

  private variable(name: MetavariableName, position: string, place: PatternPosition): Pattern {
    const inLoop = name.index !== undefined && name.index === place.index;
    const isElement = inLoop || this.declarations.isIndexed(name);
    if (isElement && !place.over) {
      throw new RulesError(place.line, `${name.text} is a sequence, and one term must stand here.`);
    }
    if (this.declarations.isIndexed(name)) place.over?.add(this.iterated(name));
    const slot = isElement ? this.iterated(name).element : this.slot(name);
    const sort = this.isNarrower(name.sort, position) ? name.sort : undefined;
    return { kind: 'variable', slot, sort };
  }

  private wildcard({ mapped, over }: PatternPosition): Pattern {
    const slot = this.fresh({ name: '_', sort: ANY });
    if (mapped) over?.add({ whole: this.fresh({ name: '_', sort: ANY }), element: slot });
    return { kind: 'variable', slot };
  }

  private isNarrower(sort: string, position: string): boolean {
    if (position === ANY) return true;
    const { sorts } = this.declarations.syntax;
    const { labels } = declared(sorts, sort);
    return declared(sorts, position).labels.some((label) => !labels.includes(label));
  }

  private list(phrases: readonly Phrase[], sort: string, place: PatternPosition): Pattern {
    const element = this.declarations.syntax.sorts[sort]?.items?.sort ?? ANY;
    const items = phrases.map((phrase) => this.item(phrase, element, place));
    const [first] = items;
    const isWhole = first?.spliced || phrases[0]?.kind === 'wildcard';
    return first && isWhole && items.length === 1 ? first.pattern : { kind: 'sequence', items };
  }

  private item(phrase: Phrase, sort: string, place: PatternPosition): SequenceItem {
    if (phrase.kind === 'whole')
      return { pattern: this.pattern(phrase, ANY, place), spliced: true };
    if (phrase.kind === 'dots') this.indexOfDots(phrase.first, phrase.last, place.line);
    const repeats = (name: MetavariableName): boolean =>
      this.declarations.isIndexed(name) && name.index !== place.index;
    if (!looseNames(phrase).some(repeats)) {
      return { pattern: this.pattern(phrase, sort, place), spliced: false };
    }
    const lone = phrase.kind === 'dots' ? phrase.last : phrase;
    if (lone.kind === 'name' && (sort === ANY || !this.isNarrower(lone.name.sort, sort))) {
      return { pattern: { kind: 'variable', slot: this.slot(lone.name) }, spliced: true };
    }
    const over = new Set<Iterated>();
    const element = this.pattern(phrase, sort, { line: place.line, over, mapped: true });
    return { pattern: { kind: 'map', element, over: [...over] }, spliced: true };
  }
}
