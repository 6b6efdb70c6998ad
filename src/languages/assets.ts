// What the editor needs of a language. It is apart from index.ts so that rules stay in the worker.
import type { SourceFile } from '../base/span.ts';
import type { Example } from '../definition/language.ts';
import type { Lexicon } from '../parser/lexicon.ts';

const lexicons = import.meta.glob<Lexicon>('./*/tokens.ts', { import: 'lexicon' });
/** A first visit shows this one, and then need not fetch the others. examples.ts leaves it out. */
const atHand = import.meta.glob<string>('./oat-core/examples/first.oatc', {
  query: '?raw',
  import: 'default',
  eager: true,
});

export async function loadLexicon(id: string): Promise<Lexicon | undefined> {
  return lexicons[`./${id}/tokens.ts`]?.();
}

/** The example's own file, and then those that it includes. */
export function loadExample(id: string, { file, includes = [] }: Example): Promise<SourceFile[]> {
  return Promise.all(
    [file, ...includes].map(async (name) => {
      const path = `./${id}/examples/${name}`;
      const text = atHand[path] ?? (await import('./examples.ts')).examples[path];
      if (text === undefined) throw new Error(`There is no example ${name}.`);
      return { name, text };
    }),
  );
}
