// Saved texts, each under a key of its own, so that no tab ever writes over another's.
import { languageNamed } from '../../languages/index.ts';
import { sharedIn, type Shared } from '../../view/link.ts';

const PREFIX = 'vdash.text.';
const FORMAT = 1;

export interface SavedText {
  readonly id: string;
  /** Milliseconds since 1970. */
  readonly time: number;
  readonly program: Shared;
}

export function newId(): string {
  return crypto.getRandomValues(new BigUint64Array(1)).join();
}

/** Nothing for an entry that is damaged, or of a newer format. Those are left as they are. */
export function savedText(id: string): SavedText | undefined {
  try {
    const json = JSON.parse(localStorage.getItem(PREFIX + id) ?? '') as {
      format: unknown;
      time: unknown;
    };
    const program = sharedIn(json);
    return json.format === FORMAT && languageNamed(program.language)
      ? { id, time: Number(json.time), program }
      : undefined;
  } catch {
    return undefined;
  }
}

/** The newest first. */
export function savedTexts(): SavedText[] {
  try {
    return Object.keys(localStorage)
      .flatMap((key) => (key.startsWith(PREFIX) ? (savedText(key.slice(PREFIX.length)) ?? []) : []))
      .sort((a, b) => b.time - a.time);
  } catch {
    return [];
  }
}

export function entryFor({ language, options, files, rules }: Shared): string {
  return JSON.stringify({ format: FORMAT, time: Date.now(), language, options, files, rules });
}

/** Returns what went wrong, if the entry could not be saved. */
export function save(id: string, entry: string): string | undefined {
  try {
    localStorage.setItem(PREFIX + id, entry);
    return undefined;
  } catch (error) {
    const isFull = error instanceof DOMException && error.name === 'QuotaExceededError';
    const cause = isFull ? 'This browser’s storage is full' : 'This browser forbids storage';
    return `${cause}, so your text is not being saved. “Save” keeps it as a file.`;
  }
}

export function forget(id: string): void {
  localStorage.removeItem(PREFIX + id);
}

export function haveSameText(a: Shared, b: Shared): boolean {
  const same = ({ name, text }: Shared['files'][number], index: number): boolean =>
    name === b.files[index]?.name && text === b.files[index].text;
  return (
    a.language === b.language &&
    a.rules === b.rules &&
    a.files.length === b.files.length &&
    a.files.every(same)
  );
}
