import type { ReactNode } from 'react';
import { formatCount } from '../../base/limits.ts';
import type { Guide, Scene } from '../../view/scene.ts';
import { READING, STEPPING, type Controls } from '../commands.ts';
import { CommandButton } from './CommandButton.tsx';
import { Narration, StepCount } from './Narration.tsx';
import type { Player } from './usePlayer.ts';

interface FooterProps {
  readonly scene: Scene | undefined;
  readonly hasErrors: boolean;
  readonly controls: Controls;
  readonly player: Player;
}

const SPEEDS = [0.5, 1, 2, 4, 8];

/** Until the reader steps, it offers just the way in, and the tools for reading. */
export function Footer({ scene, hasErrors, controls, player }: FooterProps): ReactNode {
  const { stepping, guide } = scene ?? {};
  const plain = { controls, disabled: !scene };
  const quiet = { ...plain, className: 'quiet' };
  return (
    <footer>
      <Narration stepping={stepping} />
      <div className="toolbar">
        <CommandButton command={STEPPING.start} {...plain} />
        <CommandButton command={STEPPING.back} {...plain} />
        <CommandButton command={STEPPING.step} className="primary" {...plain} />
        {stepping && (
          <>
            <CommandButton command={STEPPING.over} {...plain} />
            <CommandButton command={STEPPING.out} {...plain} />
            <CommandButton command={STEPPING.play} className="play" {...plain}>
              {player.isPlaying ? 'Pause' : 'Play'}
            </CommandButton>
            <select
              aria-label="Speed"
              value={player.speed}
              onChange={({ target }) => player.setSpeed(Number(target.value))}
            >
              {SPEEDS.map((each) => (
                <option key={each} value={each}>
                  {each}×
                </option>
              ))}
            </select>
            <input
              type="range"
              aria-label="Progress"
              aria-valuetext={`${stepping.position + 1} of ${stepping.count}`}
              max={stepping.count - 1}
              value={stepping.position}
              onChange={({ target }) =>
                controls.act({ do: 'step', to: 'position', position: target.valueAsNumber })
              }
            />
            <StepCount {...stepping} />
            <CommandButton command={STEPPING.grain} aria-pressed={stepping.everyMove} {...quiet} />
            <CommandButton command={STEPPING.cursor} {...quiet} />
            {hasErrors && <CommandButton command={STEPPING.error} {...quiet} />}
            <CommandButton command={STEPPING.finish} {...plain} />
          </>
        )}
        {!stepping && (
          <>
            <span className="invitation">{invitationFor(guide)}</span>
            {guide?.flat !== undefined && (
              <CommandButton command={READING.flatten} aria-pressed={guide.flat} {...quiet} />
            )}
            <CommandButton command={READING.unfoldAll} {...quiet} />
            <CommandButton command={READING.foldOthers} {...quiet} />
            <CommandButton command={READING.focus} {...quiet} />
          </>
        )}
      </div>
    </footer>
  );
}

function invitationFor(guide: Guide | undefined): string {
  const { phrase, isWhole, unfoldedSoFar } = guide ?? {};
  if (unfoldedSoFar)
    return `${formatCount(unfoldedSoFar)} lines are on show. “Unfold all” opens more.`;
  return isWhole || !phrase
    ? 'Step through this derivation, or click a line of the program.'
    : `Step through line ${phrase.line}, or click any other line.`;
}
