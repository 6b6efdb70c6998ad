// The worker's exercises: the one in hand, and the attempts that were left at the same program.
import type { Job } from '../../checker/analyse.ts';
import { goalNear } from '../../practice/exercise.ts';
import type { Tutor } from '../../practice/tutor.ts';
import type { Handout, Paper } from '../../practice/worksheet.ts';
import type { Action } from '../../view/actions.ts';
import type { Exercise } from '../../view/exercise.ts';
import { branchFor } from '../../view/shape.ts';
import type { Subject } from '../../view/subject.ts';
import type { Viewer } from '../../view/viewer.ts';
import type { Workspace } from '../work/workspace.ts';

const SELECTING: readonly Action['do'][] = [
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
  private goal = 0;
  private serial = -1;
  private readonly attempts = new Map<number, Exercise>();
  /** A first view selects a failure by itself, and an exercise about that would be half solved. */
  private hasSelected = false;

  note(action: Action): void {
    this.hasSelected ||= SELECTING.includes(action.do);
    if (action.do === 'whole program') this.hasSelected = false;
  }

  exerciseIn({ subject, view }: Viewer, wanted: number | undefined): Exercise {
    const goal = goalNear(subject, wanted ?? (this.hasSelected ? branchFor(view.selected).id : 0));
    return this.attempts.get(goal) ?? { goal };
  }

  /** After each check. The program cannot change on the way into an exercise or out of it. */
  async follow({ exercise, serial }: Workspace, subject: Subject | undefined): Promise<void> {
    if (this.tutor) this.attempts.set(this.goal, this.tutor.sitting().exercise);
    if (serial !== this.serial || !(exercise ?? this.tutor)) {
      this.attempts.clear();
      this.hasSelected = false;
    }
    this.serial = serial;
    this.tutor = undefined;
    if (!exercise || !subject) return;
    const { Tutor } = await import('../../practice/tutor.ts');
    const goal = (this.goal = goalNear(subject, exercise.goal));
    this.tutor = new Tutor(subject.analysis, subject.tree.node(goal), { ...exercise, goal });
  }

  async handout(job: Job, subject: Subject, handout: Handout): Promise<Paper> {
    return (await import('../../practice/worksheet.ts')).handoutOf(
      job,
      subject,
      this.goal,
      handout,
    );
  }
}
