import nearley from 'nearley';
import type { Token } from '../lexicon.ts';
import type { Grammar } from './grammar.ts';
import { Lookahead, type LookaheadSet } from './lookahead.ts';
import type { OpenPhrases } from './open-phrases.ts';

const filteredGrammars = new WeakMap<Grammar, FilteredGrammar>();

/** A grammar that shows Nearley only what suits the next token. It serves one parse at a time. */
export class FilteredGrammar {
  readonly grammar: nearley.Grammar;
  /** Gives each production its span. Without it, no action runs. */
  phrases: OpenPhrases | undefined;
  private readonly everyRule: nearley.Grammar['byName'];
  private readonly lookahead: Lookahead;
  private lookaheadSet: LookaheadSet | undefined;

  private constructor({ ParserRules, ParserStart }: Grammar) {
    const rules = ParserRules.map(({ name, symbols, postprocess: action }) => ({
      name,
      symbols,
      postprocess: (data: unknown[], from = 0): unknown => {
        if (this.lookaheadSet?.after.has(name) === false) return nearley.Parser.fail;
        if (!this.phrases) return undefined;
        return action ? action(data, this.phrases.spanFrom(from)) : data[0];
      },
    }));
    this.grammar = nearley.Grammar.fromCompiled({ ParserRules: rules, ParserStart });
    this.everyRule = this.grammar.byName;
    this.lookahead = new Lookahead(this.grammar.rules);
  }

  static of(grammar: Grammar): FilteredGrammar {
    const filtered = filteredGrammars.get(grammar) ?? new FilteredGrammar(grammar);
    filteredGrammars.set(grammar, filtered);
    return filtered;
  }

  /** Without a token, the whole grammar counts. */
  expect(token: Token | undefined): void {
    this.lookaheadSet = token && this.lookahead.before(token);
    this.grammar.byName = this.lookaheadSet?.rules ?? this.everyRule;
  }
}
