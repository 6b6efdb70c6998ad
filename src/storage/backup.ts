// All saved work as one file, to keep or to take to another browser.
import { Refusal } from '../base/limits.ts';
import { FORMAT, jsonOf, savedWorkIn, type SavedWork } from './work.ts';

const KIND = 'vdash saved work';

export interface Backup {
  readonly entries: readonly Omit<SavedWork, 'id'>[];
  /** How many more are damaged, or of a newer format. */
  readonly unreadable: number;
}

export function backupText(entries: readonly SavedWork[]): string {
  return JSON.stringify({ kind: KIND, format: FORMAT, entries: entries.map(jsonOf) }, null, 1);
}

/** Throws a `Refusal`. */
export function readBackup(text: string): Backup {
  const { kind, format, entries } = fieldsIn(text);
  if (kind === KIND && typeof format === 'number' && format > FORMAT)
    throw new Refusal('It was saved by a newer version of Vdash. Open it with that one.');
  if (kind !== KIND || !Array.isArray(entries))
    throw new Refusal('It is not a whole file of saved work, as “Download all” makes.');
  const read = entries.flatMap((entry) => savedWorkIn(entry) ?? []);
  return { entries: read, unreadable: entries.length - read.length };
}

function fieldsIn(text: string): Partial<Record<string, unknown>> {
  try {
    return { ...(JSON.parse(text) as object) };
  } catch {
    return {};
  }
}
