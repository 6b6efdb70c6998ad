// A worker that runs out of memory takes Chromium's whole tab with it, and reloading would start the
// same check again. So a long check leaves a note in the tab's session, which only a crash leaves.
import { quietly } from '../saved/browser-store.ts';
import type { Workspace } from '../work/workspace.ts';

const KEY = 'vdash.unfinished';

function noteFor({ language, files }: Workspace): string {
  return [language, ...files.map(({ text }) => text.length)].join();
}

export function noteUnfinished(workspace: Workspace): void {
  quietly(() => sessionStorage.setItem(KEY, noteFor(workspace)));
  // The address still links to an earlier text, and a crash loses the history's note of this one.
  if (workspace.isOwn && location.hash !== '')
    history.replaceState(history.state, '', location.pathname + location.search);
  addEventListener('pagehide', clearUnfinished);
}

export function clearUnfinished(): void {
  quietly(() => sessionStorage.removeItem(KEY));
}

export function isUnfinished(workspace: Workspace): boolean {
  return quietly(() => sessionStorage.getItem(KEY)) === noteFor(workspace);
}
