import { languageNamed } from '../../languages/index.ts';
import type { Shared } from '../../view/link.ts';

/** A bundled program's comments say how it ends. Those of anyone else's may be instructions. */
export function isBundled({ language, files }: Shared): boolean {
  const { examples = [], experiments = [] } = languageNamed(language) ?? {};
  return [...examples, ...experiments].some(({ file }) => file === files[0]?.name);
}
