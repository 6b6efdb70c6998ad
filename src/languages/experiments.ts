// The text of a language's rules, and the experiments that amend it. The page loads this on demand.
import type { SourceFile } from '../base/span.ts';
import type { Experiment } from '../definition/language.ts';
import { amended } from '../notation/edit/outline.ts';

const texts = import.meta.glob<string>(['./*/typing.rules', './*/experiments/*'], {
  query: '?raw',
  import: 'default',
});

function textOf(path: string): Promise<string> {
  return texts[`./${path}`]?.() ?? Promise.reject(new Error(`There is no file ${path}.`));
}

export function loadOwnRules(id: string): Promise<string> {
  return textOf(`${id}/typing.rules`);
}

export async function loadExperiment(
  id: string,
  { file, amendments }: Experiment,
): Promise<{ files: SourceFile[]; rules: string }> {
  const [own, edit, text] = await Promise.all([
    loadOwnRules(id),
    textOf(`${id}/experiments/${amendments}`),
    textOf(`${id}/experiments/${file}`),
  ]);
  return { files: [{ name: file, text }], rules: amended(own, edit) };
}
