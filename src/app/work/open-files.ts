// Reads the files that the reader has chosen or dropped. It loads with the first of them.
import { Refusal } from '../../base/limits.ts';
import type { SourceFile } from '../../base/span.ts';
import { languageNamed } from '../../languages/index.ts';
import { decode, MAX_BYTES, tooLarge } from '../../parser/source/decode.ts';
import type { LinkContents } from '../../storage/link.ts';
import { withFiles } from './files.ts';
import { isRulesFile } from './rules.ts';
import { fromExample } from './sources.ts';

/** Opens the programs among the files, under the rules file if there is one. Throws a `Refusal`. */
export async function fromFilesAndRules(
  files: readonly File[],
  present: LinkContents,
): Promise<LinkContents> {
  const backup = files.find(({ name }) => name.toLowerCase().endsWith('.json'));
  if (backup)
    throw new Refusal(
      `${backup.name} is no program. For saved work, press “Earlier” and then “Restore from a file”.`,
    );
  const programs = await Promise.all(files.filter((file) => !isRulesFile(file)).map(readFile));
  const file = files.find(isRulesFile);
  if (!file) return withFiles(present, programs);
  const { text } = await readFile(file);
  const program =
    programs.length > 0 ? withFiles(present, programs) : await programForRules(file, present);
  const { loadOwnRules } = await import('../../languages/experiments.ts');
  return { ...program, rules: text === (await loadOwnRules(program.language)) ? undefined : text };
}

/** A download is named after its language, and a browser may add a number: `oat (1).rules`. */
async function programForRules({ name }: File, present: LinkContents): Promise<LinkContents> {
  const about = languageNamed(name.replace(/\s*(\(\d+\))?\.[^.]*$/, ''));
  return about && about.id !== present.language ? fromExample(about) : present;
}

/** Throws a `Refusal`. */
async function readFile(file: File): Promise<SourceFile> {
  try {
    if (file.size > MAX_BYTES) throw tooLarge();
    return { name: file.name, text: decode(new Uint8Array(await file.arrayBuffer())) };
  } catch (error) {
    const reason = error instanceof Refusal ? error.message : 'It could not be read.';
    throw new Refusal(`${file.name} was not opened. ${reason}`);
  }
}
