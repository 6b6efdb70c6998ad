// The worker's state. Each request that changes it gives a snapshot, of only what is on show.
import type { TypeSystem } from '../../definition/type-system.ts';
import { systemFor } from '../../driver/analyse.ts';
import type { Setup } from '../../driver/setup.ts';
import type { PracticeRequest } from '../../practice/tutor/tutor.ts';
import type { ViewAction } from '../../view/navigation/actions.ts';
import type { Viewport } from '../../view/tree/drawing.ts';
import type { IndexedDerivation } from '../../view/tree/indexed.ts';
import type { Workspace } from '../work/workspace.ts';
import { checkWorkspace, outcomeOf, problemAt } from './check.ts';
import { Practice } from './practice.ts';
import { ProgramView } from './program-view.ts';
import type { CheckOutcome, CheckProgress, Motion, Snapshot } from './protocol.ts';

export class WorkerHost {
  readonly view = new ProgramView();
  readonly practice = new Practice();
  /** Of the latest check, unless its rules have a fault. */
  setup: Setup | undefined;
  /** The last rules that this program could be checked by. */
  system: TypeSystem | undefined;
  private latest: { revision: number; serial: number; outcome: CheckOutcome } | undefined;

  async check(
    revision: number,
    workspace: Workspace,
    onProgress?: (progress: CheckProgress) => void,
  ): Promise<Snapshot | undefined> {
    const { view, practice } = this;
    if (workspace.serial !== this.latest?.serial) {
      view.close();
      this.system = undefined;
    }
    const checked = await checkWorkspace(workspace, onProgress);
    let motion: Motion = 'stay';
    let indexed: IndexedDerivation | undefined;
    this.setup = undefined;
    if ('job' in checked) {
      const { job, analysis } = checked;
      this.setup = job;
      if (analysis.derivation) {
        this.system = analysis.system;
        motion = view.show(job, analysis, workspace);
        indexed = view.viewer?.indexed;
      } else this.system = systemFor(job.language, job.options, job.rules);
    }
    const outcome = 'job' in checked ? outcomeOf(checked, indexed?.printer) : checked;
    await practice.follow(workspace, indexed);
    this.latest = { revision, serial: workspace.serial, outcome };
    return this.snapshot(practice.tutor ? 'reset' : motion);
  }

  resize(viewport: Viewport): Snapshot | undefined {
    const { view } = this;
    view.viewport = viewport;
    return view.viewer && this.snapshot(view.viewer.resize(viewport) ? 'reset' : 'stay');
  }

  act(action: ViewAction): Snapshot | undefined {
    const { tutor } = this.practice;
    if (tutor) tutor.look(action);
    else {
      this.view.viewer?.act(action);
      this.practice.note(action);
    }
    return this.snapshot(motionAfter(action), action);
  }

  practise(request: PracticeRequest): Snapshot | undefined {
    // The tree grows on all sides, and holding one line in place would push the rest out of view.
    return this.snapshot(this.practice.tutor?.ask(request) ? 'reset' : 'stay');
  }

  private snapshot(motion: Motion, action?: ViewAction): Snapshot | undefined {
    if (!this.latest) return undefined;
    const { revision, outcome } = this.latest;
    const { viewer, job, viewport } = this.view;
    const { tutor } = this.practice;
    const common = { revision, outcome, motion, action };
    if (tutor) {
      const scene = tutor.scene(viewport.width);
      return { ...common, scene, practiceState: tutor.practiceState(), problemIndex: -1 };
    }
    // While the text does not parse, the viewer's mistakes are those of an earlier one.
    const problemIndex = viewer && outcome.verdict === 'type-error' ? viewer.mistakeIndex : -1;
    return {
      ...common,
      scene: viewer?.scene(),
      mainFile: job?.file.name,
      moment: viewer?.moment,
      problemIndex,
      problem: viewer && job && problemAt(viewer.indexed, job, problemIndex),
    };
  }
}

function motionAfter(action: ViewAction): Motion {
  if (action.do === 'toggle' || action.do === 'select') return 'stay';
  const isNewRoot = [
    'focus',
    'unfocus',
    'focus on',
    'whole program',
    'change form',
    'next error',
    'unfold all',
    'fold others',
  ].includes(action.do);
  return isNewRoot ? 'reset' : 'follow';
}
