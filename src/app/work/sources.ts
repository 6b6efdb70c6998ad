// Where programs come from: examples, experiments and links.
import type { SourceFile } from '../../base/span.ts';
import type { About, Example, Experiment } from '../../definition/language.ts';
import { loadExample } from '../../languages/assets.ts';
import { languageNamed, languageOfFile, unknownLanguage } from '../../languages/index.ts';
import { normalise } from '../../parser/source/decode.ts';
import { decodeLink, LinkError, type LinkContents } from '../../storage/link.ts';
import type { Loaded } from './workspace.ts';

export async function fromExample(
  about: About,
  example: Example | undefined = about.examples[0],
): Promise<LinkContents> {
  const files = example
    ? await loadExample(about.id, example)
    : [{ name: `main${about.extension}`, text: '' }];
  return { language: about.id, options: example?.options ?? {}, files };
}

export async function fromExperiment({ id }: About, experiment: Experiment): Promise<LinkContents> {
  const { loadExperiment } = await import('../../languages/experiments.ts');
  return {
    language: id,
    options: experiment.options ?? {},
    ...(await loadExperiment(id, experiment)),
  };
}

/** Throws a `LinkError`. */
export function fromLink(fragment: string): LinkContents {
  const contents = decodeLink(fragment);
  if (!languageNamed(contents.language)) throw new LinkError(unknownLanguage(contents.language));
  return {
    ...contents,
    ...(contents.rules !== undefined && { rules: normalise(contents.rules) }),
    files: contents.files.map(({ name, text }) => ({ name, text: normalise(text) })),
  };
}

/** The same text as a program of another language, and named as one, so that it is saved as one. */
export function inLanguage({ files, embed }: LinkContents, { id, extension }: About): LinkContents {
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

/** Whether it is a bundled program goes by its text: a user's file may have the same name. */
export async function withOrigin(program: LinkContents, isOwn: boolean): Promise<Loaded> {
  const about = languageNamed(program.language);
  const isNamesake = ({ file }: Example): boolean => file === program.files[0]?.name;
  const [example, experiment] = [
    about?.examples.find(isNamesake),
    about?.experiments?.find(isNamesake),
  ];
  const loading =
    about &&
    (experiment ? fromExperiment(about, experiment) : example && fromExample(about, example));
  // Offline it may not load, and the program must open all the same.
  const original = await loading?.catch(() => undefined);
  const isSame = original?.files.every(({ text }, index) => text === program.files[index]?.text);
  return { ...program, isOwn, original: isSame ? original : undefined };
}
