// A worker that runs out of memory takes Chromium's whole tab with it, and reloading would start the
// same check again. So a long check leaves a note in the tab's session, which only a crash leaves.
import type { Workspace } from '../work/workspace.ts';

const KEY = 'vdash.unfinished';

function noteFor({ language, files }: Workspace): string {
  return [language, ...files.map(({ text }) => text.length)].join();
}

function inSession<Result>(work: (storage: Storage) => Result): Result | undefined {
  try {
    return work(sessionStorage);
  } catch {
    // Where storage is forbidden, the text is not saved either, and a reload starts afresh.
    return undefined;
  }
}

export function noteUnfinished(workspace: Workspace): void {
  inSession((storage) => storage.setItem(KEY, noteFor(workspace)));
  // The address still links to an earlier text, and a crash loses the history's note of this one.
  if (workspace.isOwn && location.hash !== '')
    history.replaceState(history.state, '', location.pathname + location.search);
  addEventListener('pagehide', clearUnfinished);
}

export function clearUnfinished(): void {
  inSession((storage) => storage.removeItem(KEY));
}

export function isUnfinished(workspace: Workspace): boolean {
  return inSession((storage) => storage.getItem(KEY)) === noteFor(workspace);
}
