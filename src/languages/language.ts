// What a language's own files are written against.
export type { About, Language } from '../definition/language.ts';
