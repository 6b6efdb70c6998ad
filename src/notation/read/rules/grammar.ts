// Builds a Nearley grammar from the declared forms, in which the lines of the rules are then read.
import type { ParserRule } from 'nearley';
import type { SortDraft } from '../../check/sorts.ts';
import { BUILT_IN, type Form } from '../../syntax.ts';
import type { Declarations } from '../declarations/declarations.ts';
import type { RuleToken } from '../lines/tokens.ts';
import type { MetavariableName } from '../names.ts';
import type { Phrase } from './phrase.ts';

/** A token, with the metavariable or the defined constant that it may be. */
export interface Word extends RuleToken {
  readonly name: MetavariableName | undefined;
}

type RuleGrammarSymbol = string | { readonly test: (word: Word) => boolean };
type GrammarSymbols = readonly RuleGrammarSymbol[];
/** Makes one phrase of what follows a relation's sign. */
type RightSide = (data: unknown[]) => Phrase;

export const PREMISE = '<premise>';
export const CLAIM = '<claim>';
export const ANY_TERM = '<term>';
const RANGE = '<range>';
const CLAIMS = '<claims>';

const literal = (text: string): RuleGrammarSymbol => ({
  test: (word) => word.text === text && word.kind !== 'name',
});

const listOf = (items: readonly Phrase[]): Phrase => ({ kind: 'list', items });
const dots = (first: unknown, last: unknown): object => ({ kind: 'dots', first, last });
const guarded = (guards: unknown, body: unknown): object => ({ kind: 'guarded', guards, body });

export class RuleGrammar {
  readonly rules: ParserRule[] = [];

  /** `onPhrase` is called for each phrase that a parse makes, and may throw to end it. */
  constructor(
    private readonly declarations: Declarations,
    private readonly onPhrase: () => void,
  ) {
    this.premises();
    for (const form of Object.values(declarations.syntax.forms)) this.form(form);
    for (const sort of declarations.sorts.all()) this.sort(sort);
  }

  /** `Data` is what the symbols yield, which Nearley cannot know. */
  // eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- see above
  private add<Data extends unknown[]>(
    name: string,
    symbols: GrammarSymbols,
    build: (...data: Data) => unknown,
  ): void {
    this.rules.push({
      name,
      symbols: [...symbols],
      postprocess: (data) => {
        this.onPhrase();
        return build(...(data as Data));
      },
    });
  }

  private alias(name: string, other: string): void {
    this.add(name, [other], (phrase) => phrase);
  }

  private premises(): void {
    const [and, implies, forall, dot] = [literal('∧'), literal('⟹'), literal('∀'), literal('.')];
    this.alias(PREMISE, CLAIM);
    this.alias(PREMISE, '<guarded>');
    this.add(PREMISE, [CLAIM, literal('..'), CLAIM], (first, _, last) => dots(first, last));
    this.add(PREMISE, [CLAIM, literal('∨'), CLAIM], (a, _, b) => ({
      kind: 'either',
      sides: [a, b],
    }));
    const index = { test: (word: Word): boolean => this.declarations.names.indices.has(word.text) };
    this.add<[Word, Word, Word, unknown]>(PREMISE, [forall, index, dot, '<body>'], (...data) => ({
      kind: 'loop',
      index: data[1].text,
      body: data[3],
    }));
    const variable = { test: (word: Word): boolean => word.name !== undefined };
    this.add<[Word, Word, Word, Phrase, Word, unknown]>(
      PREMISE,
      [forall, variable, literal('∈'), RANGE, dot, '<body>'],
      (...data) => ({ kind: 'forall', variable: data[1].name, range: data[3], body: data[5] }),
    );
    this.alias('<body>', CLAIMS);
    this.add('<body>', ['<guarded>'], (premise) => [premise]);
    const [ifWord, then] = [literal('if'), literal('then')];
    this.add('<guarded>', [CLAIMS, implies, CLAIMS], (a, _, b) => guarded(a, b));
    this.add('<guarded>', [ifWord, CLAIMS, then, CLAIMS], (...data) => guarded(data[1], data[3]));
    this.separated(CLAIMS, CLAIM, [and]);
  }

  private form(form: Form): void {
    const symbols = this.declarations.symbolsOf(form);
    if (symbols.length === 0) return;
    const name = form.sort === undefined ? CLAIM : `form ${form.label}`;
    const parts = symbols.map((symbol) =>
      typeof symbol === 'number' ? (form.slots[symbol] ?? '') : literal(symbol.text),
    );
    this.add(name, parts, (...data) => ({
      kind: 'form',
      form,
      args: data.filter((_, index) => typeof symbols[index] === 'number'),
      tokens: data.filter((_, index) => typeof symbols[index] !== 'number'),
    }));
  }

  private sort(sort: SortDraft): void {
    const { name } = sort;
    if (sort.items) this.sequence(sort, sort.items.sort, sort.items.separator);
    else this.plain(sort);
    this.add(name, [literal('('), name, literal(')')], (_, phrase) => phrase);
    this.alias(ANY_TERM, name);
    this.relation(BUILT_IN.equal, [name, literal('='), name]);
    this.relation(BUILT_IN.different, [name, literal('≠'), name]);
  }

  private plain({ name }: SortDraft): void {
    const included = this.declarations.sorts.within(name);
    this.terms(name, included);
    this.add(name, [literal('_')], () => ({ kind: 'wildcard' }));
    for (const { token: label } of included.filter((sort) => sort.token)) {
      const quoted = { test: (word: Word): boolean => word.kind === 'name' };
      this.add<[Word]>(name, [quoted], ({ text }) => ({ kind: 'atom', label, text }));
    }
    const set = `${name} set`;
    this.separated(set, name, [literal(',')]);
    this.membership(name, [literal('{'), set, literal('}')], (data) => listOf(data[1] as Phrase[]));
  }

  /** The metavariables, constants and forms of the given sorts. */
  private terms(name: string, sorts: readonly SortDraft[]): void {
    const sortNames = new Set(sorts.map((sort) => sort.name));
    const named = { test: (word: Word): boolean => sortNames.has(word.name?.sort ?? '') };
    this.add<[Word & { name: MetavariableName }]>(name, [named], (word) =>
      this.declarations.constants.has(word.name.text)
        ? { kind: 'constant', name: word.name.text }
        : { kind: 'name', name: word.name },
    );
    const labels = new Set(sorts.flatMap((sort) => sort.forms.map((form) => form.label)));
    for (const label of labels) this.alias(name, `form ${label}`);
  }

  private sequence({ name }: SortDraft, element: string, separator: string): void {
    const { sorts } = this.declarations;
    const between = separator === '' ? [] : [literal(separator)];
    const [item, items, whole] = [`${name} item`, `${name} items`, `${name} whole`];
    this.terms(
      whole,
      sorts.all().filter((other) => other.items && sorts.includes(element, other.items.sort)),
    );
    this.alias(item, element);
    this.add(item, [whole], (phrase) => ({ kind: 'whole', phrase }));
    const range = [element, ...between, literal('..'), ...between, element];
    this.add(item, range, (...data) => dots(data[0], data.at(-1)));
    this.separated(items, item, between);
    this.add<[Phrase[]]>(name, [items], listOf);
    this.add(name, [literal('ε')], () => listOf([]));
    this.add<[Phrase]>(`${name} one`, [item], (phrase) => listOf([phrase]));
    this.alias(RANGE, `${name} one`);
    this.membership(element, [`${name} one`]);
  }

  private separated(name: string, item: string, between: GrammarSymbols): void {
    this.add(name, [item], (phrase) => [phrase]);
    this.add<[unknown[], ...unknown[]]>(name, [name, ...between, item], (all, ...rest) => [
      ...all,
      rest.at(-1),
    ]);
  }

  private membership(element: string, set: GrammarSymbols, read?: RightSide): void {
    this.relation(BUILT_IN.member, [element, literal('∈'), ...set], read);
    this.relation(BUILT_IN.notMember, [element, literal('∉'), ...set], read);
  }

  /** A side condition of the notation's own: a term, a sign, and the rest. */
  private relation(form: Form, symbols: GrammarSymbols, read?: RightSide): void {
    this.add(CLAIM, symbols, (left, _, ...rest) => ({
      kind: 'form',
      form,
      args: [left, read?.(rest) ?? rest[0]],
      tokens: [],
    }));
  }
}
