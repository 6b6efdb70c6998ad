// The reader's view of the last text that had a derivation, from one check to the next.
import { exampleNamed } from '../../definition/language.ts';
import { analyse, type Derived, type Job } from '../../driver/analyse.ts';
import type { Viewport } from '../../view/tree/drawing.ts';
import { Viewer, type ViewPreferences } from '../../view/viewer.ts';
import type { Workspace } from '../work/workspace.ts';
import type { Motion } from './protocol.ts';

/** Characters. Checking this much a second time is not felt, and nor is numbering its steps. */
const SHORT_PROGRAM = 5000;

export class ProgramView {
  viewer: Viewer | undefined;
  /** What the viewer's derivation is of. */
  job: Job | undefined;
  viewport: Viewport = { width: 800, height: 500 };
  private preferences: ViewPreferences | undefined;

  /** Before another program, which keeps only the reader's preferences. */
  close(): void {
    this.preferences = this.viewer?.preferences ?? this.preferences;
    this.viewer = undefined;
  }

  show(job: Job, analysis: Derived, { files, moment }: Workspace): Motion {
    this.job = job;
    const all = [...files, ...(analysis.bundled ?? [])];
    const isKept = this.viewer?.update(analysis, all);
    if (!this.viewer) {
      const example = job.isExample ? exampleNamed(job.language.about, job.file.name) : undefined;
      const start = { ...this.preferences, moment, openingRule: example?.opens };
      const unedited = !moment && !example?.opens && analysis.verdict === 'ok' && rejectionOf(job);
      this.viewer = new Viewer(unedited || analysis, all, this.viewport, start);
      if (unedited) this.viewer.update(analysis, all);
    }
    // Numbering the steps of a long program now spares its first step the wait.
    if (job.file.text.length > SHORT_PROGRAM) this.viewer.indexed.steps.last(0);
    return isKept ? 'follow' : 'reset';
  }
}

/** How the language's own rules reject a short program. Under edited ones, it opens at that step. */
function rejectionOf(job: Job): Derived | undefined {
  if (job.rules === job.language.rules || job.file.text.length > SHORT_PROGRAM) return undefined;
  const analysis = analyse({ ...job, rules: undefined });
  return analysis.verdict === 'type-error' ? analysis : undefined;
}
