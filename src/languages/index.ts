// Finds the languages by their folders, and loads each only when it is asked for.
import type { About, Language } from '../definition/language.ts';

const abouts = import.meta.glob<About>('./*/about.ts', { eager: true, import: 'about' });
const modules = import.meta.glob<Language>('./*/index.ts', { import: 'language' });

export const languages: readonly About[] = Object.values(abouts).sort((a, b) => a.order - b.order);

export function languageNamed(id: string): About | undefined {
  return languages.find((about) => about.id === id);
}

export function languageOfFile(name: string): About | undefined {
  return languages.find(({ extension }) => name.toLowerCase().endsWith(extension));
}

export function loadLanguage(id: string): Promise<Language> {
  return modules[`./${id}/index.ts`]?.() ?? Promise.reject(new Error(unknownLanguage(id)));
}

export function unknownLanguage(id: string): string {
  return `There is no language “${id}”. Choose from ${languages.map((about) => about.id).join(', ')}.`;
}
