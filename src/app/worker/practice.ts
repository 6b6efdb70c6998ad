// The worker's exercises: the one in hand, and the attempts that were left at the same program.
import { goalNear } from '../../practice/exercise.ts';
import type { Tutor } from '../../practice/tutor/tutor.ts';
import type { Exercise } from '../../storage/exercise.ts';
import type { ViewAction } from '../../view/navigation/actions.ts';
import type { IndexedDerivation } from '../../view/tree/indexed.ts';
import { branchFor } from '../../view/tree/shape.ts';
import type { Viewer } from '../../view/viewer.ts';
import type { Workspace } from '../work/workspace.ts';

const SELECTING: readonly ViewAction['do'][] = [
  'select',
  'toggle',
  'go to',
  'move',
  'show',
  'show code',
  'focus',
  'next error',
  'previous phrase',
  'next phrase',
];

export class Practice {
  tutor: Tutor | undefined;
  /** The node of the checker's derivation that the latest exercise is about. */
  goal = 0;
  private serial = -1;
  private readonly attempts = new Map<number, Exercise>();
  /** A first view selects a failure by itself, and an exercise about that would be half solved. */
  private hasSelected = false;

  note(action: ViewAction): void {
    this.hasSelected ||= SELECTING.includes(action.do);
    if (action.do === 'whole program') this.hasSelected = false;
  }

  exerciseIn({ indexed, view }: Viewer, wanted: number | undefined): Exercise {
    const goal = goalNear(indexed, wanted ?? (this.hasSelected ? branchFor(view.selected).id : 0));
    return this.attempts.get(goal) ?? { goal };
  }

  /** After each check. The program cannot change on the way into an exercise or out of it. */
  async follow(
    { exercise, serial }: Workspace,
    indexed: IndexedDerivation | undefined,
  ): Promise<void> {
    if (this.tutor) this.attempts.set(this.goal, this.tutor.practiceState().exercise);
    if (serial !== this.serial || !(exercise ?? this.tutor)) {
      this.attempts.clear();
      this.hasSelected = false;
    }
    this.serial = serial;
    this.tutor = undefined;
    if (!exercise || !indexed) return;
    const { Tutor } = await import('../../practice/tutor/tutor.ts');
    const goal = (this.goal = goalNear(indexed, exercise.goal));
    this.tutor = new Tutor(indexed.analysis, indexed.tree.node(goal), { ...exercise, goal });
  }
}
