import { useState, type ReactNode } from 'react';
import type { Exercise } from '../../storage/exercise.ts';
import { movesIn, type SavedWork } from '../../storage/work.ts';

const when = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

interface ResumeOfferProps {
  readonly attempt: SavedWork;
  readonly onResume: (exercise: Exercise | undefined) => void;
}

export function ResumeOffer({
  attempt: { id, time, program },
  onResume,
}: ResumeOfferProps): ReactNode {
  const [declined, setDeclined] = useState<string>();
  if (declined === id) return null;
  const moves = movesIn(program);
  return (
    <aside className="notice" aria-label="Earlier attempt">
      <p role="alert">
        You made {moves === 1 ? 'one move' : `${moves} moves`} in this exercise on{' '}
        {when.format(time)}.
      </p>
      <button type="button" className="primary" onClick={() => onResume(program.exercise)}>
        Resume
      </button>
      <button
        type="button"
        title="That attempt stays under Earlier"
        onClick={() => setDeclined(id)}
      >
        Start afresh
      </button>
    </aside>
  );
}
