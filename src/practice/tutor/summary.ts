// What is said of an attempt once it is over.
import type { Text } from '../../print/text.ts';
import type { Exercise } from '../../storage/exercise.ts';
import { message } from '../../view/explain/sentences.ts';
import type { Attempt } from '../attempt/attempt.ts';
import { GoalLine, pathOf, tour, type AttemptLine } from '../attempt/line.ts';
import { hasNoChoice } from '../exercise.ts';
import { lineText, say } from './wording.ts';

export interface Summary {
  readonly outcome: 'derived' | 'refuted';
  readonly moves: number;
  /** Rule applications that the student chose, that hints made, and that were bookkeeping. */
  readonly chosen: number;
  readonly hinted: number;
  readonly filledIn: number;
  readonly mistakes: number;
  readonly hints: number;
  /** The rules that the student applied. */
  readonly rules: readonly string[];
  readonly revisit: readonly string[];
}

export function summaryOf(attempt: Attempt, exercise: Exercise): Summary | undefined {
  const { outcome, root, system } = attempt;
  if (!outcome) return undefined;
  const { moves = [], mistakes = 0, hints = 0, revisit = [] } = exercise;
  const steps = [...tour(root)].flatMap(({ line, isLeaving }) =>
    !isLeaving && line instanceof GoalLine && line.rule ? line : [],
  );
  const byHints = new Set(
    moves.flatMap((move) => (move.do === 'apply' && move.hinted === true ? move.at : [])),
  );
  const made = steps.filter(({ isFilledIn }) => !isFilledIn);
  const chosen = made.filter((line) => !byHints.has(pathOf(line)));
  return {
    outcome,
    moves: moves.filter((move) => 'at' in move).length,
    chosen: chosen.length,
    hinted: made.length - chosen.length,
    filledIn: steps.length - made.length,
    mistakes,
    hints,
    rules: [...new Set(chosen.map(({ rule }) => rule?.name ?? ''))],
    revisit: revisit.filter((name) => system.rules.some((rule) => rule.name === name)),
  };
}

/** The checker's own message for the mistake that a refuted line shows. */
export function reasonFor({ models, printer }: Attempt, refuted: AttemptLine): Text {
  for (let line: AttemptLine | undefined = refuted; line; line = line.step) {
    const own = line instanceof GoalLine ? models.of(line) : undefined;
    const isRelation = line instanceof GoalLine && line.isRelation;
    const twin = models.twinOf(line);
    const below = line.step && models.of(line.step);
    const asked = below?.detail?.failures?.find(({ premise }) => twin && premise === twin);
    if (below && asked && !line.step?.isRelation) return message(printer, below, asked);
    const explains = own?.premises.find(hasNoChoice) ?? own;
    const [failure] = explains?.detail?.failures ?? [];
    if (explains && failure && !isRelation) return message(printer, explains, failure);
  }
  return say`${lineText(printer, refuted)} cannot hold.`;
}
