// An exercise and an attempt at it, as a link carries them. src/practice gives them their meaning.

/** The kinds of bookkeeping, each of which is filled in unless the student asks to do it. */
export const CHORES = ['contexts', 'lists', 'leaves'] as const;
export type Chore = (typeof CHORES)[number];

/** What a student does at one line. */
export type LineMove =
  | { readonly do: 'apply'; readonly rule: string }
  /** One answer for each blank, as it was typed. */
  | { readonly do: 'fill'; readonly answers: readonly string[] }
  /** Which side of a ∨ to show, from 0. */
  | { readonly do: 'take'; readonly side: number }
  /** That a side condition holds, or that a premise cannot. */
  | { readonly do: 'confirm' | 'refute' };

export type Move =
  /**
   * `at` is the way from the root to the line, by the numbers of the premises: `1/3.2`.
   * A `hinted` move was made by the third hint, and not by the student.
   */
  | (LineMove & { readonly at: string; readonly hinted?: boolean })
  | { readonly do: 'by hand'; readonly chores: readonly Chore[] };

export interface Exercise {
  /** The judgement to derive, by its index in the checker's derivation. */
  readonly goal: number;
  /** They are verified again whenever the link is opened. */
  readonly moves?: readonly Move[];
  /** For the summary. Nothing vouches for these. */
  readonly mistakes?: number;
  readonly hints?: number;
  /** The rules at which the student went wrong, or asked for a hint. */
  readonly revisit?: readonly string[];
}

type JsonFields = Partial<Record<string, unknown>>;

const fieldsOf = (json: unknown): JsonFields => (typeof json === 'object' && json) || {};
const isCount = (json: unknown): json is number => Number.isSafeInteger(json) && Number(json) >= 0;
const areStrings = (json: unknown): json is string[] =>
  Array.isArray(json) && json.every((item) => typeof item === 'string');

/** Nothing, if what was read from a link is no exercise. */
export function exerciseIn(json: unknown): Exercise | undefined {
  const { goal, moves = [], mistakes = 0, hints = 0, revisit = [] } = fieldsOf(json);
  if (!isCount(goal) || !isCount(mistakes) || !isCount(hints)) return undefined;
  if (!areStrings(revisit) || !Array.isArray(moves) || !moves.every(isMove)) return undefined;
  return { goal, moves, mistakes, hints, revisit };
}

function isMove(json: unknown): json is Move {
  const { do: kind, at, rule, answers, side, chores } = fieldsOf(json);
  if (kind === 'by hand')
    return areStrings(chores) && chores.every((chore) => CHORES.some((each) => each === chore));
  if (typeof at !== 'string') return false;
  if (kind === 'apply') return typeof rule === 'string';
  if (kind === 'fill') return areStrings(answers);
  if (kind === 'take') return side === 0 || side === 1;
  return kind === 'confirm' || kind === 'refute';
}
