import { memo, type ReactNode } from 'react';
import { formatCount } from '../../base/limits.ts';
import type { Guide, Scene } from '../../view/scene.ts';
import { READING, STEPPING, type Controls } from '../commands.ts';
import { StepCount } from '../present/StepCount.tsx';
import { CommandButton } from './CommandButton.tsx';
import { Narration } from './Narration.tsx';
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
  const stepping = scene?.stepping;
  return (
    <footer>
      <Narration stepping={stepping} />
      <div className="toolbar">
        <FirstMoves controls={controls} disabled={!scene} />
        {stepping ? (
          <>
            <Playing
              controls={controls}
              isPlaying={player.isPlaying}
              speed={player.speed}
              setSpeed={player.setSpeed}
            />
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
            <Leaps controls={controls} everyMove={stepping.everyMove} hasErrors={hasErrors} />
          </>
        ) : (
          <ReadingTools
            controls={controls}
            disabled={!scene}
            isFlat={scene?.guide?.flat}
            invitation={invitationFor(scene?.guide)}
          />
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

// A step changes none of these, so they are not drawn again.

type Buttons<More> = More & { readonly controls: Controls };

const FirstMoves = memo(function FirstMoves(props: Buttons<{ disabled: boolean }>): ReactNode {
  return (
    <>
      <CommandButton command={STEPPING.start} {...props} />
      <CommandButton command={STEPPING.back} {...props} />
      <CommandButton command={STEPPING.step} className="primary" {...props} />
    </>
  );
});

const Playing = memo(function Playing({
  controls,
  isPlaying,
  speed,
  setSpeed,
}: Buttons<Player>): ReactNode {
  return (
    <>
      <CommandButton command={STEPPING.over} controls={controls} />
      <CommandButton command={STEPPING.out} controls={controls} />
      <CommandButton command={STEPPING.play} controls={controls} className="play">
        {isPlaying ? 'Pause' : 'Play'}
      </CommandButton>
      <select
        aria-label="Speed"
        value={speed}
        onChange={({ target }) => setSpeed(Number(target.value))}
      >
        {SPEEDS.map((each) => (
          <option key={each} value={each}>
            {each}×
          </option>
        ))}
      </select>
    </>
  );
});

const Leaps = memo(function Leaps({
  controls,
  everyMove,
  hasErrors,
}: Buttons<{ everyMove: boolean; hasErrors: boolean }>): ReactNode {
  const quiet = { controls, className: 'quiet' };
  return (
    <>
      <CommandButton command={STEPPING.grain} aria-pressed={everyMove} {...quiet} />
      <CommandButton command={STEPPING.cursor} {...quiet} />
      {hasErrors && <CommandButton command={STEPPING.error} {...quiet} />}
      <CommandButton command={STEPPING.finish} controls={controls} />
    </>
  );
});

/** `isFlat` is nothing where there is no chain to draw either way. */
const ReadingTools = memo(function ReadingTools({
  isFlat,
  invitation,
  ...props
}: Buttons<{
  disabled: boolean;
  isFlat: boolean | undefined;
  invitation: string;
}>): ReactNode {
  const quiet = { ...props, className: 'quiet' };
  return (
    <>
      <span className="invitation">{invitation}</span>
      {isFlat !== undefined && (
        <CommandButton command={READING.flatten} aria-pressed={isFlat} {...quiet} />
      )}
      <CommandButton command={READING.unfoldAll} {...quiet} />
      <CommandButton command={READING.foldOthers} {...quiet} />
      <CommandButton command={READING.focus} {...quiet} />
    </>
  );
});
