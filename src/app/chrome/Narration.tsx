import type { ReactNode } from 'react';
import type { Scene } from '../../view/scene.ts';
import { Runs } from '../Runs.tsx';

/** The step's sentence. It stays in the page when empty, so that a screen reader hears it change. */
export function Narration({ stepping }: { stepping: Scene['stepping'] }): ReactNode {
  return (
    <p className="narration sentence" aria-live="polite">
      {stepping && (
        <span>
          <Runs text={stepping.sentence} />
          {stepping.onward !== undefined && (
            <span className="t-prose aside"> Next comes {stepping.onward}.</span>
          )}
        </span>
      )}
    </p>
  );
}

export function StepCount({ position, count }: { position: number; count: number }): ReactNode {
  return (
    <span className="count">
      {position + 1} / {count}
    </span>
  );
}
