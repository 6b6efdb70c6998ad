// Students for the tests of src/practice.
import type { Derived } from '../../driver/analyse.ts';
import { plain } from '../../print/text.ts';
import type { Chore, Move } from '../../storage/exercise.ts';
import { Attempt } from '../attempt/attempt.ts';
import { pathOf, type AttemptLine } from '../attempt/line.ts';
import { nextTask } from '../attempt/task.ts';
import { hintsFor } from '../tutor/hints.ts';
import { Tutor, type PracticeRequest } from '../tutor/tutor.ts';

/** Makes the checker's own moves, one by one, and shows each to `before` first. */
export function replayChecker(
  { system, derivation }: Derived,
  chores: readonly Chore[] = [],
  before?: (attempt: Attempt, move: Move & { at: string }, moves: readonly Move[]) => void,
) {
  const attempt = new Attempt(system, derivation);
  const moves: Move[] = [{ do: 'by hand', chores }];
  attempt.play(moves[0]);
  let from: AttemptLine = attempt.root;
  while (!attempt.outcome) {
    const task = nextTask(system, attempt.root, from);
    if (!task) throw new Error('The attempt is unfinished, and has no task left.');
    const where = plain(attempt.printer.statement(task.line, 40));
    const { advice } = hintsFor(attempt, task);
    if ('clear' in advice) throw new Error(`The checker's own moves went astray at ${where}`);
    from = 'goTo' in advice ? advice.goTo : task.line;
    if ('goTo' in advice) continue;
    const move = { ...advice.play, at: pathOf(task.line) };
    before?.(attempt, move, moves);
    const rejection = attempt.play(move);
    if (rejection)
      throw new Error(`${JSON.stringify(move)} is refused (${rejection.kind}) at ${where}`);
    moves.push(move);
  }
  return { attempt, moves };
}

/** A string is a rule to apply, and a list holds the answers for the blanks. */
type Shorthand = string | string[] | PracticeRequest;

/** A student at the page, who reads what it says. */
export function practiceState(analysis: Derived, ...first: Shorthand[]) {
  const tutor = new Tutor(analysis, analysis.derivation, { goal: 0 });
  const student = {
    tutor,
    /** Returns what the page says to the last of them. */
    does(...requests: Shorthand[]) {
      for (const each of requests) {
        if (typeof each === 'string') tutor.ask({ do: 'apply', rule: each });
        else tutor.ask(Array.isArray(each) ? { do: 'fill', answers: each } : each);
      }
      tutor.scene(900);
      return plain(tutor.practiceState().feedback?.text ?? []);
    },
    /** Takes hints until the selected line reads so. */
    reaches(line: string | RegExp) {
      while (!student.line().match(line instanceof RegExp ? line : escaped(line))) {
        if (student.outcome()) throw new Error(`The attempt is over, and never reached ${line}.`);
        student.does(HINT, HINT, HINT);
      }
      return student;
    },
    finishes() {
      for (let left = 1000; left > 0 && !student.outcome(); left--) student.does(HINT);
      return student.outcome();
    },
    lines: () => tutor.scene(900).entries.map(({ text }) => plain(text)),
    line() {
      const { entries, selected } = tutor.scene(900);
      return plain(entries.find(({ key }) => key === selected)?.text ?? []);
    },
    selects(line: string) {
      const entry = tutor.scene(900).entries.find(({ text }) => plain(text).includes(line));
      if (!entry) throw new Error(`${line} is not among\n${student.lines().join('\n')}`);
      tutor.look({ do: 'select', key: entry.key });
      return student;
    },
    outcome: () => tutor.practiceState().summary?.outcome,
  };
  student.does(...first);
  return student;
}

const escaped = (text: string) => text.replace(/[^\p{L}\d\s]/gu, '\\$&');

export const HINT: PracticeRequest = { do: 'hint' };
export const CONFIRM: PracticeRequest = { do: 'confirm' };
export const REFUTE: PracticeRequest = { do: 'refute' };
