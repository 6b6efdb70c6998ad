import type { About } from '../../definition/language.ts';
import { languages } from '../../languages/index.ts';
import { LinkError, type LinkContents } from '../../storage/link.ts';
import { isSameExercise, isSameProgram } from '../../storage/work.ts';
import { savedAttempts, savedTexts } from '../saved/saver.ts';
import { fromExample, fromLink, withOrigin } from './sources.ts';
import type { Loaded } from './workspace.ts';

export interface InitialProgram {
  readonly first: Loaded;
  /** Why the link in the address did not open. */
  readonly refusal?: string;
}

/** What the page opens on: its address, or else the reader's last text, or else an example. */
export async function opening(): Promise<InitialProgram> {
  const { entry, isOwn } = savedTexts.before;
  const usual = async (): Promise<Loaded> => {
    const saved = (entry ?? savedTexts.entries()[0])?.program;
    return withOrigin(saved ?? (await fromExample(languages[0] as About)), saved !== undefined);
  };
  if (location.hash === '') return { first: await usual() };
  try {
    return { first: await withOrigin(withLatestSaved(fromLink(location.hash)), isOwn) };
  } catch (error) {
    if (!(error instanceof LinkError)) throw error;
    return { first: await usual(), refusal: error.message };
  }
}

/** The address trails the keyboard by a moment, and what was saved does not. */
function withLatestSaved(linked: LinkContents): LinkContents {
  const [text, attempt] = [savedTexts, savedAttempts].map(({ before }) => before.entry?.program);
  if (text && !isSameProgram(text, linked)) return { ...text, embed: linked.embed };
  return attempt && isSameExercise(attempt, linked)
    ? { ...linked, exercise: attempt.exercise }
    : linked;
}
