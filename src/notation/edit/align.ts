// Works out which premises of an edited rule are which of the rule that it was made from.
import { splitPremises, type RuleBlock } from '../read/lines/blocks.ts';
import { Clauses } from '../read/lines/clauses.ts';
import { CLAIM, PREMISE } from '../read/rules/grammar.ts';
import type { PhraseReader } from '../read/rules/phrase-reader.ts';
import {
  keyOf,
  partsOf,
  phrasesIn,
  type AnyPhrase,
  type FormPhrase,
} from '../read/rules/phrase.ts';

export interface Alignment {
  /** Whether the two rules say the same. */
  readonly isSame: boolean;
  /** How many numbered premises the edited rule has. */
  readonly count: number;
  /** The number that a premise of the original has now, unless it is gone. */
  readonly numberOf: (before: number) => number | undefined;
  /** The constants, such as `int`, that an edit took out of a premise of the original. */
  readonly lostBy: (before: number) => string[];
}

/** Less alike than this, two things are not versions of each other. */
const RESEMBLANCE = 0.5;

/** Dice's coefficient: 1 for the same words, and 0 for none in common. */
export function likeness(a: readonly string[], b: readonly string[]): number {
  const [left, right] = [new Set(a), new Set(b)];
  const shared = [...left].filter((word) => right.has(word)).length;
  return (2 * shared) / (left.size + right.size || 1);
}

/** Gives each of `from` at most one of `to`, the best pairs first. */
export function paired<A, B>(
  from: readonly A[],
  to: readonly B[],
  score: (a: A, b: B) => number,
): Map<A, B> {
  const candidates = from
    .flatMap((a) => to.map((b) => ({ a, b, value: score(a, b) })))
    .filter(({ value }) => value >= RESEMBLANCE)
    .sort((x, y) => y.value - x.value);
  const [pairs, taken] = [new Map<A, B>(), new Set<B>()];
  for (const { a, b } of candidates) {
    if (pairs.has(a) || taken.has(b)) continue;
    pairs.set(a, b);
    taken.add(b);
  }
  return pairs;
}

/** Throws a `RulesError` if either rule cannot be read. */
export function align(original: RuleBlock, edited: RuleBlock, reader: PhraseReader): Alignment {
  const [before, after] = [statementOf(original, reader), statementOf(edited, reader)];
  const [old, fresh] = [before.premises.flatMap(claimsIn), after.premises.flatMap(claimsIn)];
  // Equal claims may be one object, so their places are paired.
  const pairs = paired([...old.keys()], [...fresh.keys()], (a, b) => resemblance(old[a], fresh[b]));
  return {
    isSame: before.key === after.key,
    count: fresh.length,
    numberOf: (number) => {
      const index = pairs.get(number - 1);
      return index === undefined ? undefined : index + 1;
    },
    lostBy: (number) => {
      const kept = wordsOf(fresh[pairs.get(number - 1) ?? -1], 'constants');
      return wordsOf(old[number - 1], 'constants').filter((word) => !kept.includes(word));
    },
  };
}

function statementOf(
  { premises, conclusion, clauses }: RuleBlock,
  reader: PhraseReader,
): { premises: AnyPhrase[]; key: string } {
  const lines = [...premises, ...splitPremises(new Clauses(clauses).all('propose'))];
  const phrases = lines.map((line) => reader.read(line, PREMISE).phrase);
  const all = [...phrases, reader.read(conclusion, CLAIM).phrase];
  return { premises: phrases, key: all.map((phrase) => keyOf(phrase)).join('\n') };
}

/** The parts of a premise that have numbers, in their order. */
function claimsIn(phrase: AnyPhrase): FormPhrase[] {
  if (phrase.kind === 'form') return [phrase];
  if (phrase.kind === 'dots') return claimsIn(phrase.last);
  return (phrase.kind === 'forall' ? phrase.body : partsOf(phrase)).flatMap(claimsIn);
}

function resemblance(a: FormPhrase | undefined, b: FormPhrase | undefined): number {
  if (!a || a.form.label !== b?.form.label) return 0;
  return keyOf(a) === keyOf(b) ? Infinity : likeness(wordsOf(a, 'all'), wordsOf(b, 'all'));
}

function wordsOf(claim: FormPhrase | undefined, which: 'all' | 'constants'): string[] {
  return (claim ? phrasesIn(claim) : []).flatMap((part) => {
    if (part.kind === 'name') return which === 'all' ? part.name.text : [];
    if (part.kind === 'form') return part.form.label;
    return part.kind === 'atom' ? part.text : [];
  });
}
