// Nearley predicts and completes every rule that fits what it has read, and the next token rules
// most of them out. Leaving those out beforehand changes no parse, and saves most of the work.
import type { Rule } from 'nearley';
import type { GrammarSymbol } from './chart.ts';
import type { Token } from './lexicon.ts';

/** What can lead on to one token. */
export interface Prospect {
  /** The rules worth predicting, by their nonterminal. */
  readonly rules: Record<string, Rule[]>;
  /** The nonterminals that the token can follow. */
  readonly after: ReadonlySet<string>;
}

function nameOf(symbol: GrammarSymbol): string {
  if (typeof symbol === 'string') return symbol;
  return 'literal' in symbol ? `"${symbol.literal}"` : `%${symbol.type}`;
}

/** From each symbol to some others. */
class Relation extends Map<string, string[]> {
  relate(from: string, to: string): void {
    const known = this.get(from);
    if (known) known.push(to);
    else this.set(from, [to]);
  }

  /** The symbols, and all that they lead to. */
  closure(symbols: Iterable<string>): Set<string> {
    const reached = new Set(symbols);
    for (const symbol of reached) for (const next of this.get(symbol) ?? []) reached.add(next);
    return reached;
  }
}

/** The FIRST and FOLLOW sets of a grammar, worked out for each kind of token as it comes. */
export class Lookahead {
  private readonly nullable = new Set<string>();
  private readonly literals = new Set<string>();
  /** The symbols that each rule can start with. */
  private readonly openings = new Map<Rule, string[]>();
  private readonly starts = new Relation();
  private readonly follows = new Relation();
  private readonly endsWith = new Relation();
  /** By a token's type, and then by its text if a rule spells that out. */
  private readonly prospects = new Map<string, Map<string, Prospect>>();

  constructor(rules: readonly Rule[]) {
    for (let known = -1; known < this.nullable.size;) {
      known = this.nullable.size;
      for (const rule of rules) if (this.isNullable(rule)) this.nullable.add(rule.name);
    }
    for (const rule of rules) this.study(rule);
  }

  before({ type, text }: Token): Prospect {
    let byText = this.prospects.get(type);
    if (!byText) this.prospects.set(type, (byText = new Map<string, Prospect>()));
    const literal = this.literals.has(text) ? text : '';
    let prospect = byText.get(literal);
    if (!prospect) byText.set(literal, (prospect = this.prospectOf({ type }, { literal })));
    return prospect;
  }

  private prospectOf(...terminals: GrammarSymbol[]): Prospect {
    const started = this.starts.closure(terminals.map(nameOf));
    const rules: Prospect['rules'] = {};
    for (const [rule, opening] of this.openings) {
      if (opening.some((symbol) => started.has(symbol)) || this.isNullable(rule))
        (rules[rule.name] ??= []).push(rule);
    }
    const neighbours = [...started].flatMap((symbol) => this.follows.get(symbol) ?? []);
    return { rules, after: this.endsWith.closure(neighbours) };
  }

  private study(rule: Rule): void {
    const symbols = rule.symbols as GrammarSymbol[];
    for (const symbol of symbols)
      if (typeof symbol !== 'string' && 'literal' in symbol) this.literals.add(symbol.literal);
    const names = symbols.map(nameOf);
    const opening = this.foremost(names);
    this.openings.set(rule, opening);
    for (const first of opening) this.starts.relate(first, rule.name);
    for (const last of this.foremost(names.toReversed())) this.endsWith.relate(rule.name, last);
    names.forEach((name, index) => {
      for (const next of this.foremost(names.slice(index + 1))) this.follows.relate(next, name);
    });
  }

  /** Those of the symbols that can come first, because all before them can be empty. */
  private foremost(names: readonly string[]): string[] {
    const solid = names.findIndex((name) => !this.nullable.has(name));
    return names.slice(0, solid < 0 ? names.length : solid + 1);
  }

  private isNullable({ symbols }: Rule): boolean {
    return symbols.every((symbol) => typeof symbol === 'string' && this.nullable.has(symbol));
  }
}
