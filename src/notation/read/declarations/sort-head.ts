// Reads the first line of a sort's declaration: `context env, env_r "a scope" named E ::= …`.
import { tokenise } from '../lines/tokens.ts';

export interface SortHead {
  readonly keyword: string;
  readonly roots: readonly string[];
  /** What one of its terms is, in words. */
  readonly called: string | undefined;
  /** What follows `named`. */
  readonly letter: string | undefined;
  /** What follows `::=`. */
  readonly body: string;
}

const KEYWORD = /^(token|code|type|math|context)\s/;
const CALLED = /"([^"]*)"/;
const NAMED = /\snamed\s+(\S+)$/;
const SIGN = '::=';

/** Nothing, if the line declares no sort. One pattern for it all would backtrack over blanks. */
export function sortHead(text: string): SortHead | undefined {
  const [, keyword] = KEYWORD.exec(text) ?? [];
  const sign = text.indexOf(SIGN);
  if (keyword === undefined || sign < 0) return undefined;
  const head = text.slice(keyword.length, sign);
  const names = head.replace(CALLED, ' ').trim();
  return {
    keyword,
    roots: tokenise(names.replace(NAMED, '')).flatMap(({ kind, text: root }) =>
      kind === 'word' ? root : [],
    ),
    called: CALLED.exec(head)?.[1]?.trim() || undefined,
    letter: NAMED.exec(names)?.[1],
    body: text.slice(sign + SIGN.length),
  };
}
