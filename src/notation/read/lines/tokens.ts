// Splits a line of a rules file into tokens, and reads ASCII spellings such as `|-` as symbols.
export interface RuleToken {
  /** In its mathematical spelling, which is what forms match on. */
  readonly text: string;
  /** As it was typed, which is how program text prints: `->` stays `->` there. */
  readonly typed: string;
  /** A `name` is written `"Object"`. A `keyword`, written `'class'`, is never a metavariable. */
  readonly kind: 'word' | 'symbol' | 'name' | 'keyword';
  readonly spaced: boolean;
}

const SPELLINGS = new Map(
  Object.entries({
    '|-': '⊢',
    '=>': '⇒',
    '==>': '⟹',
    '->': '→',
    '|->': '↦',
    '/=': '≠',
    '/\\': '∧',
    '\\/': '∨',
    in: '∈',
    notin: '∉',
    forall: '∀',
  }),
);

/** The other symbols take their names from LaTeX. */
const COMMANDS = new Map(
  Object.entries({
    Gamma: 'Γ',
    gamma: 'γ',
    Delta: 'Δ',
    Theta: 'Θ',
    Sigma: 'Σ',
    sigma: 'σ',
    Phi: 'Φ',
    tau: 'τ',
    epsilon: 'ε',
    cdot: '·',
    oplus: '⊕',
    uplus: '⊎',
    diamond: '⋄',
    leq: '≤',
    geq: '≥',
    neg: '¬',
    bot: '⊥',
    emptyset: '∅',
  }),
);

/** Each symbol, and how to type it. */
export function asciiSpellings(): [symbol: string, ascii: string][] {
  const commands = [...COMMANDS].map(([name, symbol]) => [`\\${name}`, symbol] as const);
  return [...SPELLINGS, ...commands].map(([ascii, symbol]) => [symbol, ascii]);
}

const TOKEN = new RegExp(
  [
    String.raw`(\s*)(?:"([^"]*)"`,
    String.raw`'([^'\s]+)'`,
    String.raw`([\p{L}\p{N}_][\p{L}\p{N}\p{M}_′″']*(?:₋₁|(?<=_[a-z])-1)?)`,
    String.raw`(\|->|==>|\|-|=>|->|/=|/\\|\\/|\.\.|\S))`,
  ].join('|'),
  'gu',
);

/** Other symbols are one token a character, so a form may use any operator without declaring it. */
export function tokenise(source: string): RuleToken[] {
  const text = source.replace(/\\([A-Za-z]+)/g, (all, name: string) => COMMANDS.get(name) ?? all);
  // Blanks at the end belong to no token, and would be searched again from each of them.
  return [...text.trimEnd().matchAll(TOKEN)].flatMap(
    ([, space, name, keyword, word, symbol]): RuleToken[] => {
      const spaced = Boolean(space);
      if (name !== undefined) return [{ text: name, typed: name, kind: 'name', spaced }];
      if (keyword !== undefined) {
        return tokenise(keyword).map((token, index) => ({
          ...token,
          kind: 'keyword',
          spaced: spaced && index === 0,
        }));
      }
      const typed = word ?? symbol ?? '';
      const spelling = SPELLINGS.get(typed);
      return [
        { text: spelling ?? typed, typed, kind: word && !spelling ? 'word' : 'symbol', spaced },
      ];
    },
  );
}
