// Finds includes among the texts that the library was given.
import type { SourceFile } from '../base/span.ts';
import type { IncludeAdvice, Includes } from '../parser/source/includes.ts';

export const includeAdvice: IncludeAdvice = () => 'Give its text in `includes`, under that name.';

/** The same for `lib/a`, `./lib//a` and `lib\a`. */
function tidied(path: string): string {
  const parts = path.split(/[\\/]/).filter((part) => part !== '' && part !== '.');
  return parts.join('/');
}

/** With an include path, the names are paths, and are searched as the command searches the disk. */
export function includesGiven(
  files: readonly SourceFile[],
  includePath?: readonly string[],
): Includes {
  const byName = new Map(files.map((file) => [includePath ? tidied(file.name) : file.name, file]));
  if (!includePath) return (name) => byName.get(name);
  return (name, from) =>
    [from.name.replace(/[^\\/]*$/, ''), ...includePath, '']
      .map((folder) => byName.get(tidied(`${folder}/${name}`)))
      .find((file) => file !== undefined);
}
