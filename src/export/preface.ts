// What a document says before its derivation. An empty text is a gap between paragraphs.
import type { About } from '../definition/language.ts';
import type { Job } from '../driver/analyse.ts';
import { prose, type Text } from '../print/text.ts';

export type Preface = readonly Text[];

/** The page says these two sentences too, on screen and on paper. */
export const EDITED = 'The rules are edited.';

export function notOwn(about: About | undefined): string {
  return `They are not ${about?.name ?? 'the language'}’s own.`;
}

/** A reader who holds the course's handout must know that these are other rules. */
export function editedNote({ language, rules = language.rules }: Job): Preface {
  if (rules.source === language.rules.source) return [];
  return [[prose(`${EDITED} ${notOwn(language.about)}`)]];
}
