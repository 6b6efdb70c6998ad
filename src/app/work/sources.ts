// Where programs come from: examples, links and the reader's own files.
import { Refusal } from '../../kernel/limits.ts';
import type { SourceFile } from '../../kernel/span.ts';
import { loadExample } from '../../languages/assets.ts';
import {
  languageNamed,
  languageOfFile,
  languages,
  unknownLanguage,
} from '../../languages/index.ts';
import type { About, Example } from '../../languages/language.ts';
import { decode, MAX_BYTES, normalise, tooLarge } from '../../parser/text.ts';
import { decodeLink, LinkError, type Shared } from '../../view/link.ts';

export async function fromExample(
  about: About,
  example: Example | undefined = about.examples[0],
): Promise<Shared> {
  const files = example
    ? await loadExample(about.id, example)
    : [{ name: `main${about.extension}`, text: '' }];
  return { language: about.id, options: example?.options ?? {}, files };
}

export function firstExample(): Promise<Shared> {
  const [about] = languages;
  return about ? fromExample(about) : Promise.reject(new Error('There are no languages.'));
}

/** Throws a `LinkError`. */
export function fromLink(fragment: string): Shared {
  const shared = decodeLink(fragment);
  if (!languageNamed(shared.language)) throw new LinkError(unknownLanguage(shared.language));
  return {
    ...shared,
    ...(shared.rules !== undefined && { rules: normalise(shared.rules) }),
    files: shared.files.map(({ name, text }) => ({ name, text: normalise(text) })),
  };
}

/** The same text as a program of another language, and named as one, so that it is saved as one. */
export function inLanguage({ files, embed }: Shared, { id, extension }: About): Shared {
  const renamed = ({ name, text }: SourceFile): SourceFile => {
    const old = languageOfFile(name)?.extension;
    return { name: old ? name.slice(0, -old.length) + extension : name, text };
  };
  return {
    language: id,
    options: {},
    files: files.map((file, index) => (index === 0 ? renamed(file) : file)),
    embed,
  };
}

/** Throws a `Refusal`. */
export async function readFile(file: File): Promise<SourceFile> {
  try {
    if (file.size > MAX_BYTES) throw tooLarge();
    return { name: file.name, text: decode(new Uint8Array(await file.arrayBuffer())) };
  } catch (error) {
    const reason = error instanceof Refusal ? error.message : 'It could not be read.';
    throw new Refusal(`${file.name} was not opened. ${reason}`);
  }
}

function isIncluded({ name }: SourceFile, by: readonly SourceFile[]): boolean {
  const names = ({ text }: SourceFile): string[] =>
    [...text.matchAll(/#\s*include\s*"([^"]*)"/g)].map(([, each = '']) => each);
  return by.some((file) => file.name !== name && names(file).includes(name));
}

/**
 * Files that the present program includes join it. Others replace it, led by the one that none of
 * them includes, whose extension picks the language. Throws a `Refusal`.
 */
export async function fromFiles(chosen: readonly File[], present: Shared): Promise<Shared> {
  const files = await Promise.all(chosen.map(readFile));
  const isNew = ({ name }: SourceFile): boolean =>
    !present.files.some((file) => file.name === name);
  const joins = files.every(
    (file) => isNew(file) && isIncluded(file, [...present.files, ...files]),
  );
  if (joins && files.some((file) => isIncluded(file, present.files))) {
    return { ...present, files: [...present.files, ...files] };
  }
  const rank = (file: SourceFile): number =>
    2 * Number(isIncluded(file, files)) + Number(!languageOfFile(file.name));
  files.sort((a, b) => rank(a) - rank(b));
  const language = languageOfFile(files[0]?.name ?? '')?.id ?? present.language;
  return language === present.language ? { ...present, files } : { language, options: {}, files };
}
