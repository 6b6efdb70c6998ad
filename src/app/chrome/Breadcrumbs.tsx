import type { ReactNode } from 'react';
import type { Guide } from '../../view/scene.ts';
import { READING, type Command, type Controls } from '../commands.ts';
import { Runs } from '../Runs.tsx';
import { CommandButton } from './CommandButton.tsx';

/** The way out to the whole program, and on to the neighbouring phrases. */
export function Breadcrumbs({ guide, controls }: { guide: Guide; controls: Controls }): ReactNode {
  const { crumbs, isWhole, hasPrevious, hasNext } = guide;
  const arrow = (command: Command, sign: string, isPossible: boolean): ReactNode => (
    <CommandButton
      command={command}
      controls={controls}
      className="arrow"
      aria-label={command.label}
      aria-disabled={!isPossible}
    >
      {sign}
    </CommandButton>
  );
  return (
    <nav aria-label="Place in the program" className="crumbs">
      <CommandButton
        command={READING.whole}
        controls={controls}
        aria-current={isWhole ? 'location' : undefined}
      />
      {crumbs.map(({ id, text, isCurrent, isLine }) => (
        <span key={id} className="crumb" data-line={isLine || undefined}>
          <span aria-hidden="true">›</span>
          <button
            type="button"
            aria-current={isCurrent ? 'location' : undefined}
            onClick={() => controls.act({ do: 'focus on', id })}
          >
            <span>
              <Runs text={text} plain />
            </span>
          </button>
        </span>
      ))}
      {arrow(READING.previous, '‹', hasPrevious)}
      {arrow(READING.next, '›', hasNext)}
    </nav>
  );
}
