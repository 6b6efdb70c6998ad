import type { ReactNode } from 'react';
import type { Scene } from '../../view/scene.ts';
import { READING, STEPPING, type Command, type Controls } from '../commands.ts';
import { StepCount } from '../present/StepCount.tsx';
import { CommandButton } from './CommandButton.tsx';
import { Narration } from './Narration.tsx';
import type { Player } from './usePlayer.ts';

interface Props {
  readonly scene: Scene | undefined;
  readonly hasErrors: boolean;
  readonly controls: Controls;
  readonly player: Player;
}

const SPEEDS = [0.5, 1, 2, 4, 8];

/** Until the reader steps, it offers just the way in, and the tools for reading. */
export function Footer({ scene, hasErrors, controls, player }: Props): ReactNode {
  const stepping = scene?.stepping;
  const button = (command: Command, className?: string): ReactNode => (
    <CommandButton command={command} controls={controls} className={className} disabled={!scene} />
  );
  return (
    <footer>
      <Narration stepping={stepping} />
      <div className="bar">
        {button(STEPPING.start)}
        {button(STEPPING.back)}
        {button(STEPPING.step, 'primary')}
        {stepping ? (
          <>
            {button(STEPPING.over)}
            {button(STEPPING.out)}
            <CommandButton command={STEPPING.play} controls={controls} className="play">
              {player.isPlaying ? 'Pause' : 'Play'}
            </CommandButton>
            <select
              aria-label="Speed"
              value={player.speed}
              onChange={({ target }) => player.setSpeed(Number(target.value))}
            >
              {SPEEDS.map((speed) => (
                <option key={speed} value={speed}>
                  {speed}×
                </option>
              ))}
            </select>
            <input
              type="range"
              aria-label="Progress"
              aria-valuetext={`${stepping.step + 1} of ${stepping.count}`}
              max={stepping.count - 1}
              value={stepping.step}
              onChange={({ target }) =>
                controls.act({ do: 'step', to: 'step', step: target.valueAsNumber })
              }
            />
            <StepCount {...stepping} />
            <CommandButton
              command={STEPPING.grain}
              controls={controls}
              className="quiet"
              aria-pressed={stepping.coarse ?? false}
            />
            {button(STEPPING.cursor, 'quiet')}
            {hasErrors && button(STEPPING.error, 'quiet')}
            {button(STEPPING.finish)}
          </>
        ) : (
          <>
            <span className="invitation">
              Watch the checker build the derivation, one move at a time.
            </span>
            {(scene?.flat === false || scene?.entries.some(({ flattened }) => flattened)) && (
              <CommandButton
                command={READING.flatten}
                controls={controls}
                className="quiet"
                aria-pressed={scene.flat}
              />
            )}
            {button(READING.unfoldAll, 'quiet')}
            {button(READING.foldOthers, 'quiet')}
            {button(READING.focus, 'quiet')}
          </>
        )}
      </div>
    </footer>
  );
}
