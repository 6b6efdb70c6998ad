// Saved work as a list for the user: by name, and with what tells each version from the others.
import { changeBetween } from '../view/navigation/change.ts';
import type { LinkContents } from './link.ts';
import { isBlank, isSameWork, type SavedWork } from './work.ts';

const PREVIEW_LINES = 3;
/** Characters. A preview is made from no more than this. */
const PREVIEW_LENGTH = 4000;

export interface Version extends SavedWork {
  readonly preview: Preview;
}

export interface Preview {
  /** The file that it is from. Nothing for the rules. */
  readonly file: string | undefined;
  readonly line: number;
  readonly text: string;
}

/** A list for each name, the newest first. Blank entries and copies are left out. */
export function versionsByName(entries: readonly SavedWork[]): Version[][] {
  const groups = new Map<string, SavedWork[]>();
  for (const entry of entries.toSorted((a, b) => b.time - a.time)) {
    const { language, files, exercise } = entry.program;
    const key = JSON.stringify([language, files[0]?.name, exercise?.goal]);
    const group = groups.get(key) ?? [];
    const isCopy = group.some(({ program }) => isSameWork(program, entry.program));
    if (!isCopy && !isBlank(entry.program)) groups.set(key, [...group, entry]);
  }
  return [...groups.values()].map((group) =>
    group.map((entry, index) => ({
      ...entry,
      preview: previewOf(entry.program, (group[index - 1] ?? group[1])?.program),
    })),
  );
}

/** From the first line that differs from the neighbouring version, or else from the top. */
function previewOf({ files, rules }: LinkContents, neighbour: LinkContents | undefined): Preview {
  const texts = [
    ...files.map(({ name, text }) => ({
      file: name,
      text,
      other: neighbour?.files.find((file) => file.name === name)?.text ?? text,
    })),
    ...(rules === undefined ? [] : [{ file: undefined, text: rules, other: neighbour?.rules }]),
  ];
  const changed = texts.find(({ text, other = text }) => text !== other);
  const { file, text = '', other = '' } = changed ?? texts[0] ?? {};
  const at = changed ? changeBetween(other, text).prefix : 0;
  const start = text.slice(0, Math.min(at, text.trimEnd().length)).lastIndexOf('\n') + 1;
  const lines = text.slice(start, start + PREVIEW_LENGTH).split('\n');
  // Comments at the top of a file are often all alike.
  const skipped = changed ? 0 : lines.findIndex((line) => !/^\s*(\/\/|$)/.test(line));
  const shown = lines.slice(Math.max(0, skipped)).filter((line) => line.trim() !== '');
  return {
    file,
    line: text.slice(0, start).split('\n').length + Math.max(0, skipped),
    text: shown.slice(0, PREVIEW_LINES).join('\n'),
  };
}
