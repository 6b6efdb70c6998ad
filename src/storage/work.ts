// What one entry of saved work is: a program, or an attempt at an exercise about one.
import { replacement } from '../view/navigation/change.ts';
import { linkContentsIn, type LinkContents } from './link.ts';

/** Only a change that older releases would misread needs a new one. They ignore new fields. */
export const FORMAT = 1;

export interface SavedWork {
  readonly id: string;
  /** Milliseconds since 1970. */
  readonly time: number;
  readonly program: LinkContents;
}

/** Without the reader's place in it. */
export function workIn({ language, options, files, rules, exercise }: LinkContents): LinkContents {
  return { language, options, files, rules, exercise };
}

export function jsonOf({ time, program }: Omit<SavedWork, 'id'>): object {
  return { format: FORMAT, time, ...program };
}

/** Nothing for an entry that is damaged, or of a newer format. */
export function savedWorkIn(json: unknown): Omit<SavedWork, 'id'> | undefined {
  try {
    const program = workIn(linkContentsIn(json));
    const { format, time } = json as { format: unknown; time: unknown };
    const isDate = !Number.isNaN(new Date(Number(time)).getTime());
    return format === FORMAT ? { time: isDate ? Number(time) : 0, program } : undefined;
  } catch {
    return undefined;
  }
}

export function isSameProgram(a: LinkContents, b: LinkContents): boolean {
  const options = Object.keys({ ...a.options, ...b.options });
  return (
    a.language === b.language &&
    a.files.length === b.files.length &&
    a.files.every(
      ({ name, text }, at) => name === b.files[at]?.name && text === b.files[at].text,
    ) &&
    a.rules === b.rules &&
    options.every((name) => a.options[name] === b.options[name])
  );
}

/** The same goal of the same program, whatever has been done about it. */
export function isSameExercise(a: LinkContents, b: LinkContents): boolean {
  return a.exercise?.goal === b.exercise?.goal && isSameProgram(a, b);
}

export function isSameWork(a: LinkContents, b: LinkContents): boolean {
  return isSameExercise(a, b) && progressOf(a) === progressOf(b);
}

function progressOf({ exercise }: LinkContents): string {
  const { moves = [], mistakes = 0, hints = 0 } = exercise ?? {};
  return JSON.stringify([moves, mistakes, hints]);
}

/** The moves of an attempt. Choosing what to do by hand is none. */
export function movesIn({ exercise }: LinkContents): number {
  return exercise?.moves?.filter((move) => 'at' in move).length ?? 0;
}

/** Whether there is nothing in it to bring back. */
export function isBlank(work: LinkContents): boolean {
  if (work.exercise) return movesIn(work) === 0;
  return work.rules === undefined && work.files.every(({ text }) => text.trim() === '');
}

/** Whether one change takes away several lines, or most of a file or an attempt. */
export function losesWork(before: LinkContents, after: LinkContents): boolean {
  if (movesIn(before) > 2 * movesIn(after) + 1) return true;
  const textNow = (name: string, index: number): string | undefined =>
    (after.files.find((file) => file.name === name) ?? after.files[index])?.text;
  return (
    (before.rules !== undefined && isCutDown(before.rules, after.rules)) ||
    before.files.some(({ name, text }, index) => isCutDown(text, textNow(name, index)))
  );
}

function isCutDown(old: string, text = ''): boolean {
  if (old === text) return false;
  const removed = replacement(old, text).removed.trim();
  return removed.includes('\n') || (removed.length > 1 && removed.length > old.trim().length / 2);
}
