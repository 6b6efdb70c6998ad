import { useEffect } from 'react';
import { encodeLink, lengthOf, type LinkContents } from '../../storage/link.ts';

/** Packing more text than this at each pause would slow typing, and browsers cut such addresses. */
const LONGEST_IN_ADDRESS = 200_000;
/** Safari allows a page about three changes of its address a second. */
const DELAY_MS = 350;

/** Throws a `LinkError` for a program too large for a link. */
export function addressOf(contents: LinkContents): string {
  return `${location.href.replace(/#.*/s, '')}#${encodeLink(contents)}`;
}

/** Keeps the address a link to what is on screen. It replaces the entry, so Back still leaves. */
export function useAddress(contents: LinkContents | undefined): void {
  useEffect(() => {
    if (!contents) return undefined;
    const present = location.hash;
    const fits = lengthOf(contents) <= LONGEST_IN_ADDRESS;
    const timer = setTimeout(() => {
      // The reader may just have pasted another link.
      if (location.hash !== present) return;
      const address = fits ? addressOf(contents) : location.pathname + location.search;
      history.replaceState(history.state, '', address);
    }, DELAY_MS);
    return () => clearTimeout(timer);
  }, [contents]);
}
