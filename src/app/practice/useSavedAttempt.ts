import { useEffect, useLayoutEffect, useMemo, useRef } from 'react';
import type { Exercise } from '../../storage/exercise.ts';
import type { LinkContents } from '../../storage/link.ts';
import { isBlank, isSameExercise, isSameWork, type SavedWork } from '../../storage/work.ts';
import { savedAttempts } from '../saved/saver.ts';
import type { Workspace } from '../work/workspace.ts';

/**
 * Saves each change to the attempt in hand. Until its first move, returns the latest saved attempt
 * at the same exercise.
 */
export function useSavedAttempt(
  workspace: Workspace,
  exercise: Exercise | undefined,
): SavedWork | undefined {
  const last = useRef<{ workspace: Workspace; attempt: LinkContents }>(undefined);
  useLayoutEffect(() => {
    if (!exercise) return;
    const program = { ...workspace, exercise };
    // Somebody else's attempt is not saved until it is changed.
    const isOwn = workspace.serial === 0 && savedAttempts.before.isOwn && !isBlank(program);
    if (last.current?.workspace !== workspace)
      savedAttempts.dispatch({ do: 'open', program, isOwn });
    else if (!isSameWork(last.current.attempt, program))
      savedAttempts.dispatch({ do: 'edit', program });
    last.current = { workspace, attempt: program };
  }, [workspace, exercise]);
  useEffect(() => () => savedAttempts.dispatch({ do: 'close' }), []);

  const goal = exercise?.goal;
  const earlier = useMemo(() => {
    if (goal === undefined || !isBlank(workspace)) return undefined;
    const wanted = { ...workspace, exercise: { goal } };
    return savedAttempts
      .entries()
      .find(({ program }) => isSameExercise(program, wanted) && !isBlank(program));
  }, [workspace, goal]);
  return exercise && isBlank({ ...workspace, exercise }) ? earlier : undefined;
}
