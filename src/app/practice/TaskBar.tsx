import type { ReactNode } from 'react';
import type { PracticeState } from '../../practice/tutor/tutor.ts';

const ENDINGS = {
  derived: 'Derived. Every step is verified.',
  refuted: 'Found. That premise cannot hold.',
};

/** It stands where the verdict would, and is the same for a well-typed program and any other. */
export function TaskBar({
  practiceState,
  onWhole,
}: {
  practiceState: PracticeState | undefined;
  onWhole: () => void;
}): ReactNode {
  const outcome = practiceState?.summary?.outcome;
  return (
    <div className="verdict" data-tone={outcome ? 'ok' : 'task'}>
      <div role="status">
        {outcome ? (
          <strong>
            <span aria-hidden="true">✓ </span>
            {ENDINGS[outcome]}
          </strong>
        ) : (
          'Derive the goal, or find a premise that cannot hold.'
        )}
      </div>
      {practiceState && practiceState.exercise.goal !== 0 && (
        <button
          type="button"
          className="quiet whole"
          title="Derive the whole program instead"
          onClick={onWhole}
        >
          Whole program
        </button>
      )}
    </div>
  );
}
