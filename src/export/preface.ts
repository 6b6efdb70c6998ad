// What a document says before its derivation. An empty text is a gap between paragraphs.
import type { Job } from '../checker/analyse.ts';
import { prose, type Text } from '../view/text.ts';

export type Preface = readonly Text[];

/** A reader who holds the course's handout must know that these are other rules. */
export function editedNote({ language, rules = language.rules }: Job): Preface {
  if (rules.source === language.rules.source) return [];
  return [[prose(`The rules are edited. They are not ${language.about.name}’s own.`)]];
}
