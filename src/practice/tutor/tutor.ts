// One student's work on one exercise: the attempt, where they are in it, and what was last said.
import type { CheckedProgram } from '../../checker/check.ts';
import type { Derivation } from '../../checker/derivation.ts';
import type { Text } from '../../print/text.ts';
import type { Chore, Exercise, LineMove, Move } from '../../storage/exercise.ts';
import type { ViewAction } from '../../view/navigation/actions.ts';
import type { Scene } from '../../view/scene.ts';
import { Attempt } from '../attempt/attempt.ts';
import { EitherLine, GoalLine, lineAt, pathOf, type AttemptLine } from '../attempt/line.ts';
import { nextTask, type StudentTask } from '../attempt/task.ts';
import { AttemptView } from './attempt-view.ts';
import { hintsFor } from './hints.ts';
import { formulaFor, promptFor, type Prompt } from './prompt.ts';
import { isMistake, rejectionText } from './rejections.ts';
import { reasonFor, summaryOf, type Summary } from './summary.ts';
import { say } from './wording.ts';

export type PracticeRequest =
  | LineMove
  | { readonly do: 'by hand'; readonly chores: readonly Chore[] }
  | { readonly do: 'hint' | 'undo' | 'clear' | 'next goal' | 'start again' };

export interface Feedback {
  readonly tone: 'right' | 'wrong' | 'remark' | 'hint';
  readonly text: Text;
}

/** All that the page shows of an attempt, beside its scene. */
export interface PracticeState {
  readonly exercise: Exercise;
  readonly prompt: Prompt;
  readonly feedback?: Feedback;
  readonly byHand: readonly Chore[];
  /** How many hints the selected line has had, out of three. */
  readonly hintStage: number;
  readonly canUndo: boolean;
  readonly summary?: Summary;
  /** Changes whenever the prompt is a new one, and not when a wrong answer leaves it was. */
  readonly turn: number;
}

interface Tally {
  readonly mistakes: number;
  readonly hints: number;
  readonly revisit: readonly string[];
}

const NO_TALLY: Tally = { mistakes: 0, hints: 0, revisit: [] };

function sum(a: Tally, b: Tally): Tally {
  return {
    mistakes: a.mistakes + b.mistakes,
    hints: a.hints + b.hints,
    revisit: [...new Set([...a.revisit, ...b.revisit])],
  };
}

/** What Undo goes back to. Only starting again takes a tally away, and so has one to give back. */
interface UndoPoint {
  readonly moves: readonly Move[];
  readonly tally?: Tally;
}

export class Tutor {
  private attempt: Attempt;
  private moves: readonly Move[] = [];
  private readonly earlier: UndoPoint[] = [];
  private selected: AttemptLine;
  private latest: AttemptLine | undefined;
  private readonly folds = new Map<string, boolean>();
  /** What the page was last shown, and so what its keys refer to. */
  private board: AttemptView | undefined;
  private feedback: Feedback | undefined;
  private hintStage = 0;
  private turn = 0;
  private tally: Tally;

  /** `solution` is the part of the analysis that the exercise is about. */
  constructor(
    private readonly analysis: CheckedProgram,
    private readonly solution: Derivation,
    private readonly given: Exercise,
  ) {
    const { moves = [], mistakes = 0, hints = 0, revisit = [] } = given;
    this.tally = { mistakes, hints, revisit };
    this.attempt = new Attempt(analysis.system, solution);
    this.selected = this.attempt.root;
    this.replay(moves);
    const left = moves.length - this.moves.length;
    if (left > 0) {
      const some = left === 1 ? 'One move of this attempt is' : `${left} moves of this attempt are`;
      this.feedback = { tone: 'wrong', text: say`${some} not allowed by the rules, and left out.` };
    }
  }

  get printer(): Attempt['printer'] {
    return this.attempt.printer;
  }

  /** The bookkeeping that an exercise opens with is the lecturer's setting, and no move. */
  private get canUndo(): boolean {
    return this.earlier.length > 0 || this.moves.some((move) => 'at' in move);
  }

  practiceState(): PracticeState {
    const { attempt, selected, moves, feedback, hintStage, turn } = this;
    const exercise = { goal: this.given.goal, moves, ...this.tally };
    const path = pathOf(selected);
    const canClear = moves.some((move) => isAtOrAbove(move, path));
    return {
      exercise,
      prompt: promptFor(attempt, selected, canClear),
      feedback,
      byHand: attempt.byHand,
      hintStage,
      canUndo: this.canUndo,
      summary: summaryOf(attempt, exercise),
      turn,
    };
  }

  scene(width: number): Scene {
    const { attempt, analysis, selected, latest, folds, feedback } = this;
    const formula = formulaFor(attempt, selected).filter((part) => typeof part !== 'number');
    this.board = new AttemptView(attempt, analysis, { selected, latest, folds });
    return this.board.scene(width, [...formula, feedback?.text ?? []]);
  }

  /** Returns whether the student has moved on. */
  ask(request: PracticeRequest): boolean {
    const { turn } = this;
    this.serve(request);
    return this.turn !== turn;
  }

  private serve(request: PracticeRequest): void {
    switch (request.do) {
      case 'by hand':
        this.play(request);
        return;
      case 'hint':
        return this.hint();
      case 'undo':
        return this.undo();
      case 'clear':
        return this.clear(this.selected);
      case 'start again':
        this.clear(this.attempt.root, this.tally);
        this.tally = NO_TALLY;
        return;
      case 'next goal':
        this.feedback = undefined;
        return this.select(
          nextTask(this.analysis.system, this.attempt.root, this.selected, true)?.line,
        );
      default:
        this.play({ ...request, at: pathOf(this.selected) });
    }
  }

  /** Of a reader's actions, those that only look about. The rest would show the solution. */
  look(action: ViewAction): void {
    const { board } = this;
    if (!board || !['move', 'toggle', 'select', 'go to'].includes(action.do)) return;
    const named = 'key' in action ? action.key : undefined;
    const { key, toggles } =
      action.do === 'move'
        ? board.moved(action.direction)
        : { key: named ?? board.selected, toggles: action.do === 'toggle' };
    const line = board.lineAt(key);
    // A click on an unfolded line that is not in hand is to pick it, and not to hide its work.
    const picks = line !== this.selected && board.isOpen(key) && !board.isRange(key);
    if (toggles && !picks) this.folds.set(key, !board.isOpen(key));
    if (line !== this.selected) this.feedback = undefined;
    this.select(line);
  }

  private select(line: AttemptLine | undefined): void {
    if (!line || line === this.selected) return;
    this.selected = line;
    this.hintStage = 0;
    this.turn++;
  }

  private advance(from: AttemptLine): void {
    const { root, refuted, system } = this.attempt;
    this.hintStage = 0;
    this.turn++;
    this.selected = refuted ?? nextTask(system, root, from)?.line ?? root;
  }

  private play(move: Move): boolean {
    const { attempt, selected } = this;
    const asked = attempt.taskAt(selected)?.kind;
    const rejection = attempt.play(move);
    if (rejection) {
      const text = rejectionText(attempt.printer, rejection);
      this.feedback = { tone: isMistake(rejection) ? 'wrong' : 'remark', text };
      if (isMistake(rejection)) this.count('mistakes');
      if (rejection.kind === 'astray') this.select(rejection.detour);
      return false;
    }
    this.record([...this.moves, move]);
    this.latest = selected;
    this.advance(lineAt(attempt.root, pathOf(selected)) ?? attempt.root);
    this.feedback =
      move.do === 'by hand' ? undefined : praiseFor(attempt, this.selected, move, asked);
    return true;
  }

  private count(what: 'mistakes' | 'hints'): void {
    const { selected, attempt, tally } = this;
    const rule =
      selected instanceof GoalLine ? attempt.models.of(selected).rule : selected.step?.rule;
    this.tally = sum(tally, { ...NO_TALLY, [what]: 1, revisit: rule ? [rule.name] : [] });
  }

  private hint(): void {
    const { attempt } = this;
    if (!attempt.taskAt(this.selected))
      this.select(nextTask(attempt.system, attempt.root, this.selected)?.line);
    const task = attempt.taskAt(this.selected);
    if (!task) return;
    const { nudges, advice, step } = hintsFor(attempt, task);
    this.count('hints');
    const nudge = nudges[this.hintStage++];
    if (nudge) {
      this.feedback = { tone: 'hint', text: nudge };
      return;
    }
    if ('clear' in advice) this.clear(advice.clear);
    else if ('goTo' in advice) this.advance(advice.goTo);
    else if (!this.play({ ...advice.play, at: pathOf(task.line), hinted: true })) {
      this.hintStage = 0;
      return;
    }
    const reason = attempt.refuted ? say` ${reasonFor(attempt, attempt.refuted)}` : [];
    this.feedback = { tone: 'hint', text: [...step(), ...reason] };
  }

  private record(moves: readonly Move[]): void {
    this.earlier.push({ moves: this.moves });
    this.moves = moves;
  }

  private undo(): void {
    if (!this.canUndo) return;
    const { moves } = this;
    const { moves: before = moves.slice(0, -1), tally = NO_TALLY } = this.earlier.pop() ?? {};
    this.tally = sum(tally, this.tally);
    const undone = moves.find((move, index) => move !== before[index]);
    this.replay(before, undone && 'at' in undone ? undone.at : pathOf(this.selected));
    this.feedback = undefined;
  }

  /** Takes back the moves at a line and above it, and those elsewhere that built on them. */
  private clear(line: AttemptLine, tally?: Tally): void {
    const path = pathOf(line);
    const sides = line instanceof EitherLine ? line.sides.map(pathOf) : [];
    this.earlier.push({ moves: this.moves, tally });
    this.replay(
      this.moves.filter((move) => ![path, ...sides].some((each) => isAtOrAbove(move, each))),
      path,
    );
    this.feedback = undefined;
  }

  /** Starts from the goal, and keeps those of the moves that the rules allow. */
  private replay(moves: readonly Move[], path = ''): void {
    const attempt = (this.attempt = new Attempt(this.analysis.system, this.solution));
    this.moves = moves.filter((move) => !attempt.play(move));
    this.latest = undefined;
    const line = lineAt(attempt.root, path) ?? attempt.root;
    this.advance(line);
    if (attempt.taskAt(line)) this.selected = line;
  }
}

function isAtOrAbove(move: Move, path: string): boolean {
  return 'at' in move && (path === '' || move.at === path || move.at.startsWith(`${path}/`));
}

/** `line` is where the move has led. */
function praiseFor(
  attempt: Attempt,
  line: AttemptLine,
  play: LineMove,
  asked?: StudentTask['kind'],
): Feedback {
  if (attempt.refuted) return { tone: 'right', text: say`Right. ${reasonFor(attempt, line)}` };
  if (line.fit === 'differs')
    return {
      tone: 'remark',
      text: say`That step is right. Now compare what comes out with what ${line.step?.rule?.name ?? ''} needs.`,
    };
  if (play.do === 'apply')
    return { tone: 'right', text: say`The conclusion of ${play.rule} fits.` };
  // A choice is not yet right or wrong.
  return asked === 'side' || asked === 'choice'
    ? { tone: 'remark', text: say`The rule allows that.` }
    : { tone: 'right', text: say`Right.` };
}
