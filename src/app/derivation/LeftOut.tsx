import type { ReactNode } from 'react';
import type { Guide } from '../../view/scene.ts';
import { CommandButton } from '../chrome/CommandButton.tsx';
import { READING, type Controls } from '../commands.ts';
import { Runs } from '../Runs.tsx';

/** Says what the judgements above it leave out, and switches to the handout's full form. */
export function LeftOut({
  guide,
  controls,
}: {
  guide: Guide | undefined;
  controls: Controls;
}): ReactNode {
  return (
    <div className="left-out">
      {guide && (
        <>
          <p>
            {guide.leftOut ? (
              <Runs text={guide.leftOut} plain />
            ) : (
              <span className="t-prose">Nothing is left out of these judgements.</span>
            )}
          </p>
          <CommandButton
            command={READING.form}
            controls={controls}
            className="quiet"
            aria-pressed={!guide.brief}
          />
        </>
      )}
    </div>
  );
}
