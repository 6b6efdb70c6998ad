// All saved work, out to a file and back.
import { Refusal } from '../../base/limits.ts';
import { backupText, readBackup } from '../../storage/backup.ts';
import { download } from '../work/download.ts';
import { saverFor, SAVERS } from './saver.ts';

/** Bytes. No browser gives a site's local storage a tenth of this. */
const LARGEST = 128 * 2 ** 20;

export function downloadBackup(): void {
  const text = backupText(SAVERS.flatMap((saver) => saver.allEntries()));
  const day = new Date().toLocaleDateString('sv');
  download(`vdash-work-${day}.json`, text, 'application/json');
}

/** Adds what is not saved here already, and says what came of it. */
export async function restoreBackup(file: File): Promise<string> {
  const count = (): number => SAVERS.flatMap((saver) => saver.allEntries()).length;
  try {
    if (file.size > LARGEST) throw new Refusal('It is too large to be saved work.');
    const { entries, unreadable } = readBackup(await file.text());
    const before = count();
    for (const saver of SAVERS) {
      const own = entries.filter(({ program }) => saverFor(program) === saver);
      saver.dispatch({ do: 'import', entries: own });
    }
    const added = count() - before;
    return [
      `Added from ${file.name}: ${added}.`,
      added < entries.length && `Here already: ${entries.length - added}.`,
      unreadable > 0 && `Damaged, or from a newer version of Vdash: ${unreadable}.`,
    ]
      .filter(Boolean)
      .join(' ');
  } catch (error) {
    const reason = error instanceof Refusal ? error.message : 'It could not be read.';
    return `Nothing was added from ${file.name}. ${reason}`;
  }
}
