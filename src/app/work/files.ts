// The files on the page: which belong to the program, and what opening more of them does.
import type { SourceFile } from '../../base/span.ts';
import { exampleNamed } from '../../definition/language.ts';
import { languageNamed, languageOfFile } from '../../languages/index.ts';
import type { LinkContents } from '../../storage/link.ts';

/** A browser tells a file's name and not its folder, so `lib/a.h` is found as `a.h`. */
export function fileNamed(files: readonly SourceFile[], path: string): SourceFile | undefined {
  const named = (wanted: string): SourceFile | undefined =>
    files.find(({ name }) => name === wanted);
  return named(path) ?? named(path.replace(/^.*[/\\]/, ''));
}

/** This is only for arranging files, and needs no parse. The checker says what was really read. */
function includedBy(file: SourceFile, files: readonly SourceFile[]): SourceFile[] {
  return [...file.text.matchAll(/#\s*include\s*"([^"]*)"/g)]
    .flatMap(([, path = '']) => fileNamed(files, path) ?? [])
    .filter((each) => each !== file);
}

/** The first of the files, and all that it includes, however indirectly. */
function programIn(files: readonly SourceFile[]): Set<SourceFile> {
  const reached = new Set(files.slice(0, 1));
  for (const file of reached) for (const each of includedBy(file, files)) reached.add(each);
  return reached;
}

/** Whether a file is a program of its own, and no part of the first. */
export function isAnotherProgram(files: readonly SourceFile[], file: SourceFile): boolean {
  return languageOfFile(file.name) !== undefined && !programIn(files).has(file);
}

/** The files that none of the others includes, by name, so that their tabs keep their places. */
export function programsIn(files: readonly SourceFile[]): SourceFile[] {
  if (files.length === 1) return [...files];
  const included = new Set(files.flatMap((file) => includedBy(file, files)));
  return files
    .filter((file, index) => index === 0 || (languageOfFile(file.name) && !included.has(file)))
    .sort((a, b) => a.name.localeCompare(b.name));
}

/** The same files with another as the program. Its extension picks the language. */
export function ledBy(present: LinkContents, main: SourceFile): LinkContents {
  const files = [main, ...present.files.filter((file) => file !== main)];
  const language = languageOfFile(main.name)?.id ?? present.language;
  const { options, rules, embed } = present;
  return language === present.language
    ? { language, options, files, rules, embed }
    : { language, options: {}, files, embed };
}

/**
 * Newer copies of the program's files take their places, and files that it includes join it. Any
 * others replace it, led by one that none of them includes.
 */
export function withFiles(present: LinkContents, chosen: readonly SourceFile[]): LinkContents {
  const byName = new Map([...present.files, ...chosen].map((file) => [file.name, file]));
  const merged = [...byName.values()];
  const program = programIn(merged);
  if (chosen.every((file) => program.has(file))) {
    const [main = { name: '', text: '' }] = merged;
    const files = chosen.includes(main) ? merged.filter((file) => program.has(file)) : merged;
    return ledBy({ ...present, files }, main);
  }
  const included = new Set(chosen.flatMap((file) => includedBy(file, chosen)));
  const rank = (file: SourceFile): number =>
    2 * Number(included.has(file)) + Number(!languageOfFile(file.name));
  const files = chosen.toSorted((a, b) => rank(a) - rank(b));
  return files[0] ? ledBy({ ...present, files }, files[0]) : present;
}

/** A name for typed work that no example has, and nothing that is saved. */
export function untitledName(language: string, saved: readonly LinkContents[]): string {
  const about = languageNamed(language);
  const taken = new Set(saved.map(({ files }) => files[0]?.name));
  for (let number = 1; ; number++) {
    const name = `untitled${number > 1 ? `-${number}` : ''}${about?.extension ?? ''}`;
    if (!taken.has(name) && !exampleNamed(about, name)) return name;
  }
}

/** What a file is called if the user types this name for it, or else why it cannot be. */
export function renamed(
  { language, files }: LinkContents,
  index: number,
  typed: string,
): { name: string; fault?: undefined } | { fault: string } {
  const wanted = typed.trim();
  if (wanted === '') return { fault: 'Type a name.' };
  // The extension picks the language when the file is opened again.
  const lacksExtension = index === 0 && languageOfFile(wanted)?.id !== language;
  const name = lacksExtension ? wanted + (languageNamed(language)?.extension ?? '') : wanted;
  const isTaken = files.some((file, at) => at !== index && file.name === name);
  return isTaken ? { fault: `Another file of this program is called ${name}.` } : { name };
}
