// Finds the word that a mistyped one was meant to be.

/** No word of the notation is longer, and comparing two takes the product of their lengths. */
const LONGEST = 40;

/** A question to follow a message, with the space before it. Empty if nothing is near enough. */
export function didYouMean(word: string, candidates: Iterable<string>): string {
  if (word.length > LONGEST) return '';
  // A lone letter is one slip away from every other, so it may differ only in its case.
  const letters = word.match(/[\p{Lu}\p{Ll}]/gu)?.length ?? 0;
  let allowed = letters < 2 ? 0 : letters < 6 ? 1 : 2;
  let nearest: string | undefined;
  for (const candidate of candidates) {
    if (candidate === word || Math.abs(candidate.length - word.length) > allowed) continue;
    const slips = slipsBetween(word.toLowerCase(), candidate.toLowerCase());
    if (slips <= allowed) [nearest, allowed] = [candidate, slips - 1];
  }
  return nearest === undefined ? '' : ` Did you mean “${nearest}”?`;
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
