// Metavariables: a declared root, then primes, then a number, an index or an overline.
import { lowered, raised } from '../../base/subscripts.ts';
import type { RuleToken } from './lines/tokens.ts';

export interface MetavariableName {
  /** One spelling for all the ways of typing it: `exp1` and `exp₁` are the same. */
  readonly text: string;
  /** The root and its primes, which `L₀`, `Lᵢ₋₁` and `Lᵢ` share. */
  readonly stem: string;
  readonly sort: string;
  readonly number?: string;
  /** The index letter, or `OVERLINE`: it stands for each element of a sequence. */
  readonly index?: string;
  /** The index is one back, as in `Lᵢ₋₁`. */
  readonly previous?: boolean;
}

export const OVERLINE = '\u0304';
export const INDEX_LETTERS = ['i', 'j', 'k', 'm', 'n'];

export class MetavariableNames {
  readonly indices = new Set<string>();
  /** The sort of each root. */
  private readonly roots = new Map<string, string>();
  /** Only these prefixes of a word are looked up, since all of them would take quadratic time. */
  private readonly lengths = new Set<number>();

  /** Returns whether the root is new. */
  declare(root: string, sort: string): boolean {
    if (this.roots.has(root)) return false;
    this.roots.set(root, sort);
    this.lengths.add(root.length);
    return true;
  }

  /** The metavariable that the token is. A quoted one is none. */
  of(token: RuleToken | undefined): MetavariableName | undefined {
    return token?.kind === 'word' ? this.read(token.text) : undefined;
  }

  read(word: string): MetavariableName | undefined {
    const marked = word.normalize('NFD').replace(/_bar$/, OVERLINE);
    const overlined = /[\u0304\u0305]/.test(marked);
    const primes = (marked.match(/['′″]/g) ?? []).reduce((n, p) => n + (p === '″' ? 2 : 1), 0);
    const bare = marked.replace(/['′″]|\u0304|\u0305/g, '').normalize('NFC');
    for (let length = bare.length; length > 0; length--) {
      if (!this.lengths.has(length)) continue;
      const root = bare.slice(0, length);
      const sort = this.roots.get(root);
      if (sort === undefined) continue;
      const marks = '″'.repeat(primes >> 1) + '′'.repeat(primes & 1);
      const subscript = this.subscript(bare.slice(length));
      if (!subscript || (overlined && subscript.index)) continue;
      const tail = (subscript.number ?? subscript.index ?? '') + (subscript.previous ? '-1' : '');
      const head = overlined ? root.replace(/^./u, `$&${OVERLINE}`) : root;
      const name = { text: head + marks + lowered(tail), stem: root + marks, sort, ...subscript };
      return overlined ? { ...name, index: OVERLINE } : name;
    }
    return undefined;
  }

  /** Each root, with the primes and the subscript that the word ends in. */
  spellingsLike(word: string): string[] {
    const [tail = ''] = /['′″\d₀-₉ᵢⱼₖₘₙ₋]{1,8}$/.exec(word) ?? [];
    return [...this.roots.keys()].map((root) => root + tail);
  }

  private subscript(
    rest: string,
  ): Pick<MetavariableName, 'number' | 'index' | 'previous'> | undefined {
    if (rest === '') return {};
    const plain = raised(rest).replace(/^_/, '');
    if (/^\d+$/.test(plain)) return { number: plain };
    // A bare letter is no index, or `exp` and `i` would run together in a keyword such as `fi`.
    const [, index, previous] = /^([a-z])(-1)?$/.exec(plain) ?? [];
    if (!index || !this.indices.has(index) || rest.startsWith(index)) return undefined;
    return previous ? { index, previous: true } : { index };
  }
}
