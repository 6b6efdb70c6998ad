import type { SemanticAction } from '../actions.ts';

export type GrammarSymbol = string | { readonly literal: string } | { readonly type: string };

/** A grammar.ne, as the build compiles it. Its first nonterminal ends in `%end`. */
export interface Grammar {
  readonly ParserStart: string;
  readonly ParserRules: readonly {
    readonly name: string;
    readonly symbols: unknown[];
    readonly postprocess?: SemanticAction;
  }[];
}
