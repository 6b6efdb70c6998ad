import { useEffect, useRef, useState, type ReactNode } from 'react';
import type { Scene } from '../../view/scene.ts';
import { CommandButton } from '../chrome/CommandButton.tsx';
import { Narration, StepCount } from '../chrome/Narration.tsx';
import { STEPPING, type Controls } from '../commands.ts';
import { useWindowEvent } from '../hooks/useWindowEvent.ts';
import { Fitted } from './Fitted.tsx';
import type { Presenter } from './usePresenter.ts';

const LINGER_MS = 2500;

/** The step's sentence, and controls that show only while the pointer moves or they have the focus. */
export function PresenterBar({
  presenter,
  scene,
  controls,
}: {
  presenter: Presenter;
  scene: Scene | undefined;
  controls: Controls;
}): ReactNode {
  const [isAwake, setAwake] = useState(true);
  const timer = useRef<ReturnType<typeof setTimeout>>(undefined);
  useEffect(() => {
    timer.current = setTimeout(setAwake, LINGER_MS, false);
    return () => clearTimeout(timer.current);
  }, []);
  useWindowEvent('pointermove', () => {
    setAwake(true);
    clearTimeout(timer.current);
    timer.current = setTimeout(setAwake, LINGER_MS, false);
  });
  useWindowEvent('keyup', () => setAwake(false));

  const stepping = scene?.stepping;
  return (
    <footer>
      <Fitted className="caption-band">
        <Narration stepping={stepping} />
      </Fitted>
      <div className="toolbar remote" data-awake={isAwake || undefined}>
        <CommandButton
          command={STEPPING.back}
          controls={controls}
          title="Page Up, or the left arrow"
        />
        <CommandButton
          command={STEPPING.step}
          controls={controls}
          title="Page Down, space, or the right arrow"
          className="primary"
        />
        {stepping && <StepCount {...stepping} />}
        <CommandButton
          command={STEPPING.grain}
          controls={controls}
          aria-pressed={stepping?.everyMove ?? false}
        />
        <button
          type="button"
          title="Show or hide the code (i)"
          aria-pressed={presenter.showsCode}
          onClick={presenter.toggleCode}
        >
          Code
        </button>
        <button type="button" title="(-)" onClick={() => presenter.resize(-1)}>
          Smaller
        </button>
        <button type="button" title="(+)" onClick={() => presenter.resize(1)}>
          Larger
        </button>
        <button type="button" title="(b)" onClick={presenter.toggleBlank}>
          Blank
        </button>
        <button type="button" title="(Escape)" onClick={presenter.end}>
          Exit
        </button>
      </div>
      {presenter.isBlank && (
        <div
          className="blank"
          role="img"
          aria-label="The screen is blank"
          onClick={presenter.toggleBlank}
        />
      )}
    </footer>
  );
}
