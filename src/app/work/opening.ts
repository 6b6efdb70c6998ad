import { LinkError, type Shared } from '../../view/link.ts';
import { textOfThisTab } from './saver.ts';
import { firstExample, fromLink } from './sources.ts';
import { haveSameText, savedTexts } from './storage.ts';

export interface Opening {
  readonly first: Shared;
  /** Why the link in the address did not open. */
  readonly refusal?: string;
}

/** What the page opens on: its address, or else the reader's last text, or else an example. */
export async function opening(): Promise<Opening> {
  const own = textOfThisTab()?.program;
  const usual = async (): Promise<Shared> => own ?? savedTexts()[0]?.program ?? firstExample();
  if (location.hash === '') return { first: await usual() };
  try {
    const linked = fromLink(location.hash);
    // The address trails the keyboard by a moment, and what was saved does not.
    return { first: own && !haveSameText(own, linked) ? own : linked };
  } catch (error) {
    if (!(error instanceof LinkError)) throw error;
    return { first: await usual(), refusal: error.message };
  }
}
