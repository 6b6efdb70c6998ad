// Nearley predicts and completes every rule that fits what it has read, and the next token rules
// most of them out. Leaving those out beforehand changes no parse, and saves most of the work.
import type { Rule } from 'nearley';
import type { Token } from '../lexicon.ts';
import type { GrammarSymbol } from './grammar.ts';

/** What can lead on to one token. */
export interface LookaheadSet {
  /** The rules worth predicting, by their nonterminal. */
  readonly rules: Record<string, Rule[]>;
  /** The nonterminals that the token can follow. */
  readonly after: ReadonlySet<string>;
}

function nameOf(symbol: GrammarSymbol): string {
  if (typeof symbol === 'string') return symbol;
  return 'literal' in symbol ? `"${symbol.literal}"` : `%${symbol.type}`;
}

/** From each symbol to some others, or to rules. */
class Relation<Target> extends Map<string, Target[]> {
  relate(from: string, to: Target): void {
    const known = this.get(from);
    if (known) known.push(to);
    else this.set(from, [to]);
  }

  image(symbols: ReadonlySet<string>): Set<Target> {
    const reached = new Set<Target>();
    symbols.forEach((symbol) => this.get(symbol)?.forEach((next) => reached.add(next)));
    return reached;
  }
}

/** Adds all that the symbols lead to. */
function closure(symbols: Set<string>, relation: Relation<string>): Set<string> {
  symbols.forEach((symbol) => relation.get(symbol)?.forEach((next) => symbols.add(next)));
  return symbols;
}

/** The FIRST and FOLLOW sets of a grammar, worked out for each kind of token as it comes. */
export class Lookahead {
  private readonly nullable = new Set<string>();
  private readonly literals = new Set<string>();
  private readonly emptyRules: readonly Rule[];
  /** From a symbol to the rules that it can start, and that cannot be empty. */
  private readonly opens = new Relation<Rule>();
  private readonly starts = new Relation<string>();
  private readonly follows = new Relation<string>();
  private readonly endsWith = new Relation<string>();
  /** By a token's type, and then by its text if a rule spells that out. */
  private readonly lookaheadSets = new Map<string, Map<string, LookaheadSet>>();

  constructor(rules: readonly Rule[]) {
    for (let known = -1; known < this.nullable.size;) {
      known = this.nullable.size;
      for (const rule of rules) if (this.isNullable(rule)) this.nullable.add(rule.name);
    }
    this.emptyRules = rules.filter((rule) => this.isNullable(rule));
    for (const rule of rules) this.addRule(rule);
  }

  before({ type, text }: Token): LookaheadSet {
    let byText = this.lookaheadSets.get(type);
    if (!byText) this.lookaheadSets.set(type, (byText = new Map<string, LookaheadSet>()));
    const literal = this.literals.has(text) ? text : '';
    let lookaheadSet = byText.get(literal);
    if (!lookaheadSet) byText.set(literal, (lookaheadSet = this.setBefore({ type }, { literal })));
    return lookaheadSet;
  }

  private setBefore(...terminals: GrammarSymbol[]): LookaheadSet {
    const started = closure(new Set(terminals.map(nameOf)), this.starts);
    const rules: LookaheadSet['rules'] = {};
    for (const rule of [...this.emptyRules, ...this.opens.image(started)])
      (rules[rule.name] ??= []).push(rule);
    return { rules, after: closure(this.follows.image(started), this.endsWith) };
  }

  private addRule(rule: Rule): void {
    const symbols = rule.symbols as GrammarSymbol[];
    for (const symbol of symbols)
      if (typeof symbol !== 'string' && 'literal' in symbol) this.literals.add(symbol.literal);
    const names = symbols.map(nameOf);
    for (const first of this.leading(names)) {
      this.starts.relate(first, rule.name);
      if (!this.emptyRules.includes(rule)) this.opens.relate(first, rule);
    }
    for (const last of this.leading(names.toReversed())) this.endsWith.relate(rule.name, last);
    names.forEach((name, index) => {
      for (const next of this.leading(names.slice(index + 1))) this.follows.relate(next, name);
    });
  }

  /** Those of the symbols that can come first, because all before them can be empty. */
  private leading(names: readonly string[]): string[] {
    const firstNonEmpty = names.findIndex((name) => !this.nullable.has(name));
    return names.slice(0, firstNonEmpty < 0 ? names.length : firstNonEmpty + 1);
  }

  private isNullable({ symbols }: Rule): boolean {
    return symbols.every((symbol) => typeof symbol === 'string' && this.nullable.has(symbol));
  }
}
