// Finds the word that a mistyped one was meant to be.
import { tokenise } from './lines/tokens.ts';

/** No word of the notation is longer, and comparing two takes the product of their lengths. */
const LONGEST = 40;

/** A question to follow a message, with the space before it. Empty if nothing is near enough. */
export function didYouMean(word: string, candidates: readonly string[]): string {
  if (word.length > LONGEST) return '';
  const [command, stray] = tokenise(`\\${word}`).map(({ text }) => plain(text));
  if (stray === undefined && candidates.some((each) => plain(each) === command))
    return asking(`\\${word}`);
  // A lone letter is one slip away from every other, so it may differ only in its case.
  const letters = word.match(/[\p{Lu}\p{Ll}]/gu)?.length ?? 0;
  let allowed = letters < 2 ? 0 : letters < 6 ? 1 : 2;
  let nearest: string | undefined;
  for (const candidate of candidates) {
    if (candidate === word || Math.abs(candidate.length - word.length) > allowed) continue;
    const slips = slipsBetween(plain(word).toLowerCase(), plain(candidate).toLowerCase());
    if (slips <= allowed) [nearest, allowed] = [candidate, slips - 1];
  }
  return asking(nearest);
}

export function asking(meant: string | undefined): string {
  return meant === undefined ? '' : ` Did you mean “${meant}”?`;
}

/** Those that are short for the word, or that it is short for, as `e1` is for `exp₁`. */
export function abbreviations(word: string, candidates: readonly string[]): string[] {
  if (word.length > LONGEST) return [];
  const [stem, marks] = divided(word);
  return candidates.filter((candidate) => {
    if (candidate.length > LONGEST) return false;
    const [other, otherMarks] = divided(candidate);
    const isAkin = stem && other && (other.startsWith(stem) || stem.startsWith(other));
    return isAkin && marks === otherMarks;
  });
}

/** The letters of a metavariable, and its primes and number. */
function divided(word: string): [stem: string, marks: string] {
  const [, stem = '', marks = ''] = /^(.*?)([′\d]*)$/s.exec(plain(word)) ?? [];
  return [stem, marks];
}

/** `exp₁′` and `exp1'` are the same word. */
function plain(word: string): string {
  return word.normalize('NFKC').replaceAll("'", '′');
}

/** The edit distance, in which swapping two neighbours is one edit. */
function slipsBetween(a: string, b: string): number {
  const rows: number[][] = [];
  const at = (i: number, j: number): number => rows[i]?.[j] ?? Math.max(i, j);
  for (let i = 1; i <= a.length; i++) {
    const row: number[] = (rows[i] = []);
    for (let j = 1; j <= b.length; j++) {
      const isSwap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      row[j] = Math.min(
        at(i - 1, j) + 1,
        at(i, j - 1) + 1,
        at(i - 1, j - 1) + Number(a[i - 1] !== b[j - 1]),
        isSwap ? at(i - 2, j - 2) + 1 : Infinity,
      );
    }
  }
  return at(a.length, b.length);
}
