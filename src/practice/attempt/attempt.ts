// A student's derivation as it grows. Each step is matched against its rule as it is made, and
// counts as proved only when the kernel has verified it.
import type { Derivation } from '../../checker/derivation.ts';
import { goalOf } from '../../checker/goal.ts';
import { OUTPUT } from '../../checker/holes.ts';
import { candidate } from '../../checker/selection/candidates.ts';
import type { TypeSystem } from '../../definition/type-system.ts';
import { equal, YES } from '../../kernel/equal.ts';
import { UNKNOWN, type Term } from '../../kernel/term.ts';
import type { Rule } from '../../notation/rulebook.ts';
import { declared } from '../../notation/syntax.ts';
import { Printer } from '../../print/printer.ts';
import type { Chore, LineMove, Move } from '../../storage/exercise.ts';
import { readAnswer } from './answers.ts';
import { blameFor, type Blame } from './blame.ts';
import { choreIn } from './chores.ts';
import { ConditionLine, GoalLine, lineAt, tour, type AttemptLine } from './line.ts';
import { CheckerModels } from './models.ts';
import { nameContexts } from './names.ts';
import { setOut } from './premises.ts';
import { apply, certify, decide, give } from './steps.ts';
import {
  outputsOf,
  taskAt,
  valuesAt,
  type Blank,
  type FillTask,
  type StudentTask,
} from './task.ts';

/** Why a move is not made. */
export type MoveRejection =
  /** The line takes no such move. */
  | { readonly kind: 'out of turn' }
  | { readonly kind: 'no such rule'; readonly name: string }
  | { readonly kind: 'conclusion'; readonly goal: GoalLine; readonly rule: Rule }
  | { readonly kind: 'unreadable'; readonly blank: Blank; readonly text: string }
  /** `reading` is what the student wrote in the first blank that is wrong. */
  | {
      readonly kind: 'answer';
      readonly task: StudentTask;
      readonly blank: Blank;
      readonly reading: Term;
    }
  /** The student took a false side condition for true. */
  | { readonly kind: 'false'; readonly condition: ConditionLine }
  | Exclude<Blame, { kind: 'right' }>;

const OUT_OF_TURN: MoveRejection = { kind: 'out of turn' };

export class Attempt {
  readonly root: GoalLine;
  readonly printer: Printer;
  readonly models: CheckerModels;
  byHand: readonly Chore[] = [];
  /** The premise that the student has rightly said cannot hold. */
  refuted: AttemptLine | undefined;

  /** `solution` is the checker's derivation of the judgement to derive. */
  constructor(
    readonly system: TypeSystem,
    solution: Derivation,
  ) {
    const { label, args } = solution.statement;
    const judgement = declared(system.syntax.judgements, label);
    const inputs = args.map((arg, index) => (judgement.outputs.includes(index) ? OUTPUT : arg));
    this.root = new GoalLine(goalOf(judgement, inputs, [], solution.span, 0), { key: '' });
    this.printer = new Printer(system);
    this.models = new CheckerModels(system, this.root, solution);
    nameContexts(this.printer, this.root.statement);
  }

  /** A tick is the kernel's theorem of the goal. */
  get outcome(): 'derived' | 'refuted' | undefined {
    return this.refuted ? 'refuted' : this.root.theorem && 'derived';
  }

  taskAt(line: AttemptLine): StudentTask | undefined {
    return this.refuted ? undefined : taskAt(this.system, line);
  }

  /** A move that is refused changes nothing. */
  play(move: Move): MoveRejection | undefined {
    if (move.do === 'by hand') {
      this.byHand = move.chores;
      if (!this.refuted)
        this.settle(
          [...tour(this.root)].flatMap(({ line }) => (line instanceof GoalLine ? line : [])),
        );
      return undefined;
    }
    const line = lineAt(this.root, move.at);
    if (!line || this.refuted) return OUT_OF_TURN;
    const rejection = move.do === 'refute' ? this.refute(line) : this.work(this.taskAt(line), move);
    if (!rejection && line.status !== 'failed')
      this.settle(
        [line.step, line instanceof GoalLine && line].filter((each) => each instanceof GoalLine),
      );
    return rejection;
  }

  private refute(line: AttemptLine): MoveRejection | undefined {
    if (line instanceof ConditionLine && line.isGuard && !line.outcome) {
      if (line.isGiven) return OUT_OF_TURN;
      decide(this.system, line);
      return undefined;
    }
    const blame = blameFor(this.models, line);
    if (blame.kind !== 'right') return blame;
    this.refuted = line;
    line.refutation = 'failed';
    for (let below = line.step; below; below = below.step) below.refutation = 'incomplete';
    return undefined;
  }

  private work(task: StudentTask | undefined, play: LineMove): MoveRejection | undefined {
    if (play.do === 'apply' && task?.kind === 'rule') {
      const named = this.system.rules.filter(({ name }) => name === play.rule);
      const rule = named.find((each) => this.concludes(each, task.line));
      if (rule) apply(this.system, task.line, rule);
      else if (named[0]) return { kind: 'conclusion', goal: task.line, rule: named[0] };
      return rule ? undefined : { kind: 'no such rule', name: play.rule };
    }
    if (play.do === 'take' && task?.kind === 'side') {
      const side = task.line.sides[play.side];
      if (!side) return OUT_OF_TURN;
      task.line.premises = [side];
      task.line.isGiven = true;
      return undefined;
    }
    const answers = play.do === 'fill' ? play.answers : play.do === 'confirm' ? [] : undefined;
    if (!task || !('blanks' in task) || answers?.length !== task.blanks.length) return OUT_OF_TURN;
    return this.fill(task, answers);
  }

  private concludes(rule: Rule, { question }: GoalLine): boolean {
    return (
      rule.judgement === question.judgement.label &&
      candidate(this.system, rule, question).truth === YES
    );
  }

  private fill(task: FillTask, answers: readonly string[]): MoveRejection | undefined {
    const readings = task.blanks.map((blank, at) =>
      readAnswer(this.printer, blank, answers[at] ?? ''),
    );
    const unread = readings.findIndex((each) => each.length === 0);
    const unreadable = task.blanks[unread];
    if (unreadable) return { kind: 'unreadable', blank: unreadable, text: answers[unread] ?? '' };
    if (task.kind === 'choice') {
      task.blanks.forEach(({ index }, at) => (task.line.opening[index] = readings[at]?.[0]));
      task.line.unchosen = [];
      task.line.isWritten = true;
      return undefined;
    }
    let right: Term[];
    if (task.kind !== 'condition') right = outputsOf(this.system, task.line, task.rule);
    else if (task.line.outcome) right = valuesAt(task.blanks, task.line.outcome);
    else return { kind: 'false', condition: task.line };
    for (const [at, blank] of task.blanks.entries()) {
      const [reading = UNKNOWN] = readings[at] ?? [];
      const agrees = readings[at]?.some((each) => equal(each, right[at] ?? UNKNOWN) === YES);
      if (!agrees) return { kind: 'answer', task, blank, reading };
    }
    task.line.isWritten = answers.length > 0;
    give(this.system, task);
    return undefined;
  }

  /** Lets what is now known flow on, and does the bookkeeping that this opens up. */
  private settle(changed: readonly GoalLine[]): void {
    const waiting = new Set(changed);
    const stack = [...waiting];
    const revisit = (goal: GoalLine | undefined): void => {
      if (goal && !waiting.has(goal)) stack.push(goal);
      if (goal) waiting.add(goal);
    };
    for (let step = stack.pop(); step; step = stack.pop()) {
      waiting.delete(step);
      const { rule, isGiven, status } = step;
      if (!rule) continue;
      setOut(this.system, step, rule);
      const done = [step, ...step.agenda].filter((line) => this.doChore(line));
      for (const line of [step, ...step.agenda]) nameContexts(this.printer, line.statement);
      if (done.length === 0) certify(this.system, step);
      if (step.isGiven !== isGiven || step.status !== status) revisit(step.step);
      if (done.length > 0) revisit(step);
      for (const line of done.reverse()) if (line instanceof GoalLine) revisit(line);
    }
  }

  private doChore(line: AttemptLine): boolean {
    const task = this.taskAt(line);
    const chore = task && choreIn(this.system, this.models, task);
    if (!task || !chore || this.byHand.some((each) => each === chore)) return false;
    if (task.kind === 'rule') {
      const { rule } = this.models.of(task.line);
      if (rule) apply(this.system, task.line, rule);
      task.line.isFilledIn = true;
    } else if ('blanks' in task) {
      give(this.system, task);
      line.isWritten ||=
        line.premises.length === 1 && line.premises.every(({ isWritten }) => isWritten);
    }
    return true;
  }
}
