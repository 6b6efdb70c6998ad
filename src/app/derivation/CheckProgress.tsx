import { useSyncExternalStore, type ReactNode } from 'react';
import type { Checker } from '../worker/checker.ts';
import type { Headway } from '../worker/protocol.ts';

const STAGES: Readonly<Record<Headway['stage'], string>> = {
  loading: 'Starting the checker',
  parsing: 'Reading the program',
  deriving: 'Applying the rules',
  preparing: 'Preparing the derivation',
};

interface Props {
  readonly checker: Checker;
  readonly isInterrupted: boolean;
}

/** Shows only while a check is long, or after one did not finish. */
export function CheckProgress({ checker, isInterrupted }: Props): ReactNode {
  const headway = useSyncExternalStore(checker.subscribe, checker.headway);
  if (!headway && !isInterrupted) return null;
  return (
    <div className="check-progress">
      {headway ? (
        <label>
          {STAGES[headway.stage]}…
          <progress value={headway.fraction} />
        </label>
      ) : (
        <p>The next edit starts a new check.</p>
      )}
      {/* One button does both, so that it keeps the keyboard's focus. */}
      <button type="button" onClick={headway ? checker.cancel : checker.checkAgain}>
        {headway ? 'Cancel' : 'Check again'}
      </button>
    </div>
  );
}
