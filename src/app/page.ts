// What the page for reading and the page for practice are both given.
import type { Preferences } from './preferences.ts';
import type { WorkspaceControls } from './work/useWorkspace.ts';
import type { Checker, CheckerState } from './worker/checker.ts';

export interface Display {
  readonly preferences: Preferences;
  readonly setPreferences: (change: Partial<Preferences>) => void;
  readonly isPhone: boolean;
}

export interface PageProps extends CheckerState {
  readonly checker: Checker;
  readonly program: WorkspaceControls;
  readonly display: Display;
  /** A newer release of the site is ready. */
  readonly isOutdated: boolean;
}
