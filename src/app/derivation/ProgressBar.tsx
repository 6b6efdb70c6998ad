import { useSyncExternalStore, type ReactNode } from 'react';
import type { Checker } from '../worker/checker.ts';
import type { CheckProgress } from '../worker/protocol.ts';

const STAGES: Readonly<Record<CheckProgress['stage'], string>> = {
  loading: 'Starting the checker',
  parsing: 'Reading the program',
  deriving: 'Applying the rules',
  preparing: 'Preparing the derivation',
};

interface ProgressBarProps {
  readonly checker: Checker;
  readonly isInterrupted: boolean;
}

/** Shows only while a check is long, or after one did not finish. */
export function ProgressBar({ checker, isInterrupted }: ProgressBarProps): ReactNode {
  const checkProgress = useSyncExternalStore(checker.subscribe, checker.checkProgress);
  if (!checkProgress && !isInterrupted) return null;
  return (
    <div className="check-progress">
      {checkProgress ? (
        <label>
          {STAGES[checkProgress.stage]}…
          <progress value={checkProgress.fraction} />
        </label>
      ) : (
        <p>The next edit starts a new check.</p>
      )}
      {/* One button does both, so that it keeps the keyboard's focus. */}
      <button type="button" onClick={checkProgress ? checker.cancel : checker.checkAgain}>
        {checkProgress ? 'Cancel' : 'Check again'}
      </button>
    </div>
  );
}
