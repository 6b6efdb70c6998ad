// What the symbols of each language's rules stand for. The rule sheet opens with it.

/** Symbols, and their meaning, in which `backquotes` mark code. */
export type Glossary = readonly (readonly [symbols: string, meaning: string])[];

const glossaries = import.meta.glob<Glossary>('./*/glossary.ts', {
  import: 'glossary',
  eager: true,
});

export function glossaryOf(id: string): Glossary {
  return glossaries[`./${id}/glossary.ts`] ?? [];
}
