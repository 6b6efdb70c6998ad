import { useState, useSyncExternalStore, type ReactNode } from 'react';
import { onDemand } from './onDemand.tsx';
import { useMedia, usePreferences } from './preferences.ts';
import { ReadingPage } from './ReadingPage.tsx';
import { useOffline } from './share/useOffline.ts';
import type { InitialProgram } from './work/opening.ts';
import { useWorkspace } from './work/useWorkspace.ts';
import type { Checker } from './worker/checker.ts';

/** Upright or on its side. src/app/styles/phone.css places the panes at the same sizes. */
const PHONE = '(max-width: 720px), (max-height: 450px)';

const PracticePage = onDemand(
  async () => (await import('./practice/PracticePage.tsx')).PracticePage,
);

export function App({
  checker,
  opening,
}: {
  checker: Checker;
  opening: InitialProgram;
}): ReactNode {
  const program = useWorkspace(opening, checker.check);
  const { workspace, refused } = program;
  const { snapshot, checked } = useSyncExternalStore(checker.subscribe, checker.current);
  const [preferences, setPreferences] = usePreferences();
  const display = { preferences, setPreferences, isPhone: useMedia(PHONE) };
  const isOutdated = useOffline(snapshot !== undefined);

  const props = { checker, program, snapshot, checked, display, isOutdated };
  // A program without a derivation makes no exercise, and the reader must be told why.
  const isPossible = checked !== workspace || snapshot?.practiceState !== undefined;
  const isPractising = workspace.exercise !== undefined && isPossible && refused === undefined;
  const [hasPractised, setPractised] = useState(false);
  if (isPractising && !hasPractised) setPractised(true);
  if (!isPractising) {
    const shown = snapshot?.practiceState ? undefined : snapshot;
    return <ReadingPage {...props} snapshot={shown} takesFocus={hasPractised} />;
  }
  return <PracticePage {...props} />;
}
