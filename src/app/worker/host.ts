// Checks programs and keeps their derivation, so that the page gets only what is on show.
import { Refusal } from '../../base/limits.ts';
import { exampleNamed } from '../../definition/language.ts';
import type { TypeSystem } from '../../definition/type-system.ts';
import { analyse, systemFor, type Derived, type Job } from '../../driver/analyse.ts';
import { likelierLanguage } from '../../driver/detect-language.ts';
import type { ExampleRun, RulesDraft } from '../../driver/review-rules.ts';
import type { SheetFormat } from '../../export/format-names.ts';
import { editedNote } from '../../export/preface.ts';
import { loadLanguage } from '../../languages/index.ts';
import { RulesError } from '../../notation/rulebook.ts';
import type { PracticeRequest } from '../../practice/tutor/tutor.ts';
import { prose } from '../../print/text.ts';
import type { ViewAction } from '../../view/navigation/actions.ts';
import { tableNamed } from '../../view/scope/table.ts';
import { sheetOf } from '../../view/sheet/uses.ts';
import type { Viewport } from '../../view/tree/drawing.ts';
import { typeAt } from '../../view/tree/locate.ts';
import { Viewer, type ViewPreferences } from '../../view/viewer.ts';
import { fileNamed } from '../work/files.ts';
import type { Workspace } from '../work/workspace.ts';
import { outcomeOf, problemAt } from './outcome.ts';
import { Practice } from './practice.ts';
import {
  refusal,
  type CheckOutcome,
  type CheckProgress,
  type Exported,
  type Motion,
  type Queries,
  type Snapshot,
} from './protocol.ts';

/** Characters. Checking this much a second time is not felt, and nor is numbering its steps. */
const SHORT_PROGRAM = 5000;

export class WorkerHost implements Queries {
  private viewer: Viewer | undefined;
  private preferences: ViewPreferences | undefined;
  private readonly practice = new Practice();
  /** What the viewer's derivation is of. */
  private job: Job | undefined;
  private system: TypeSystem | undefined;
  private latest:
    { revision: number; serial: number; outcome: CheckOutcome; job?: Job } | undefined;
  private viewport: Viewport = { width: 800, height: 500 };

  async check(
    revision: number,
    workspace: Workspace,
    report: (checkProgress: CheckProgress) => void = () => undefined,
  ): Promise<Snapshot | undefined> {
    this.preferences = this.viewer?.preferences ?? this.preferences;
    if (workspace.serial !== this.latest?.serial) this.viewer = this.system = undefined;
    let result: { outcome: CheckOutcome; motion: Motion };
    let job: Job | undefined;
    try {
      job = await this.jobFor(workspace);
      result = this.run(job, workspace, report);
    } catch (error) {
      if (!(error instanceof RulesError)) throw error;
      const words = `The rules have a fault on line ${error.line}: ${error.message}`;
      const { options } = (await loadLanguage(workspace.language)).rules;
      const offered = options.filter(({ inferred }) => !inferred);
      result = { outcome: refusal([prose(words)], offered), motion: 'stay' };
    }
    const indexed = ['ok', 'type-error'].includes(result.outcome.verdict)
      ? this.viewer?.indexed
      : undefined;
    await this.practice.follow(workspace, indexed);
    this.latest = { revision, serial: workspace.serial, outcome: result.outcome, job };
    return this.snapshot(this.practice.tutor ? 'reset' : result.motion);
  }

  resize(viewport: Viewport): Snapshot | undefined {
    this.viewport = viewport;
    return this.viewer && this.snapshot(this.viewer.resize(viewport) ? 'reset' : 'stay');
  }

  act(action: ViewAction): Snapshot | undefined {
    const { tutor } = this.practice;
    if (tutor) tutor.look(action);
    else {
      this.viewer?.act(action);
      this.practice.note(action);
    }
    return this.snapshot(motionAfter(action), action);
  }

  practise(request: PracticeRequest): Snapshot | undefined {
    // The tree grows on all sides, and holding one line in place would push the rest out of view.
    return this.snapshot(this.practice.tutor?.ask(request) ? 'reset' : 'stay');
  }

  exercise(goal: number | undefined): ReturnType<Queries['exercise']> {
    return this.viewer && this.practice.exerciseIn(this.viewer, goal);
  }

  type(at: Parameters<Queries['type']>[0]): ReturnType<Queries['type']> {
    return this.viewer && !this.practice.tutor ? typeAt(this.viewer.indexed, at) : undefined;
  }

  bindings(context: string): ReturnType<Queries['bindings']> {
    const { printer } = this.practice.tutor ?? this.viewer?.indexed ?? {};
    return printer && tableNamed(printer, context);
  }

  sheet(): ReturnType<Queries['sheet']> {
    const uses = this.practice.tutor ? undefined : this.viewer?.indexed.tree;
    return this.system && sheetOf(this.system, uses);
  }

  async proofread(draft: RulesDraft): ReturnType<Queries['proofread']> {
    return (await import('../../driver/review-rules.ts')).proofread(draft);
  }

  async trial(trial: ExampleRun): ReturnType<Queries['trial']> {
    return (await import('../../driver/review-rules.ts')).verdictOf(trial);
  }

  likelierLanguage({
    text,
    language,
  }: Parameters<Queries['likelierLanguage']>[0]): ReturnType<Queries['likelierLanguage']> {
    // Offline, the other languages may not load, and the reader does without the hint.
    return likelierLanguage(text, language).catch(() => undefined);
  }

  async document({
    format,
    standalone,
    crop,
    brief,
    atStep,
    handout,
  }: Parameters<Queries['document']>[0]): Promise<Exported> {
    const { viewer, job } = this;
    if (!viewer || !job) return { refusal: 'There is no derivation to export.' };
    const { exportView } = await import('../../export/documents.ts');
    const shown = atStep ? { ...viewer.shown, step: viewer.moment.step } : viewer.view;
    const { indexed, view, preface } = handout
      ? await this.practice.handout(job, viewer.indexed, handout)
      : { indexed: viewer.indexed, view: { ...shown, brief }, preface: editedNote(job) };
    try {
      return { text: await exportView(indexed, view, format, { standalone, crop, preface }) };
    } catch (error) {
      if (error instanceof Refusal) return { refusal: error.message };
      throw error;
    }
  }

  async sheetDocument(format: SheetFormat): Promise<Exported> {
    const job = this.latest?.job;
    if (!job) return { refusal: 'The rules have a fault, so there is no sheet to export.' };
    const { exportedSheet } = await import('../../export/formats.ts');
    const { language, rules = language.rules, options = {} } = job;
    return {
      text: [...(await exportedSheet({ language, rules, options }, format, true))].join(''),
    };
  }

  private async jobFor({ language: id, options, files, rules, original }: Workspace): Promise<Job> {
    const language = await loadLanguage(id);
    const edited =
      rules === undefined
        ? undefined
        : await (await import('../../driver/edited.ts')).readEdited(language, rules);
    if (edited?.faults?.[0]) throw edited.faults[0];
    return {
      language,
      file: files[0] ?? { name: '', text: '' },
      options,
      rules: edited?.book,
      isExample: original !== undefined,
      includes: (path) => fileNamed(files, path),
    };
  }

  private run(
    job: Job,
    { files, moment }: Workspace,
    report: (checkProgress: CheckProgress) => void,
  ): { outcome: CheckOutcome; motion: Motion } {
    const unread = new Set(files.slice(1));
    const analysis = analyse({
      ...job,
      includes: (path) => {
        const file = fileNamed(files, path);
        if (file) unread.delete(file);
        return file;
      },
      onProgress: (stage, fraction) => report({ stage, fraction }),
    });
    report({ stage: 'preparing' });
    let motion: Motion = 'stay';
    if (analysis.derivation) {
      this.job = job;
      const all = [...files, ...(analysis.bundled ?? [])];
      const isNew = !this.viewer;
      const openingRule = job.isExample
        ? exampleNamed(job.language.about, job.file.name)?.opens
        : undefined;
      const start = { ...this.preferences, moment, openingRule };
      const unedited =
        isNew && !moment && !openingRule && analysis.verdict === 'ok' && rejectionOf(job);
      if (unedited) this.viewer = new Viewer(unedited, all, this.viewport, start);
      const isKept = (this.viewer?.update(analysis, all) ?? false) && !isNew;
      this.viewer ??= new Viewer(analysis, all, this.viewport, start);
      // Numbering the steps of a long program now spares its first step the wait.
      if (job.file.text.length > SHORT_PROGRAM) this.viewer.indexed.steps.last(0);
      motion = isKept ? 'follow' : 'reset';
    }
    this.system = analysis.derivation
      ? analysis.system
      : systemFor(job.language, job.options, job.rules);
    const outcome = outcomeOf(job, analysis, this.system, this.viewer?.indexed.printer);
    const unreadFiles = analysis.derivation ? [...unread].map(({ name }) => name) : [];
    return { outcome: { ...outcome, unreadFiles }, motion };
  }

  private snapshot(motion: Motion, action?: ViewAction): Snapshot | undefined {
    if (!this.latest) return undefined;
    const { revision, outcome } = this.latest;
    const { tutor } = this.practice;
    if (tutor) {
      const scene = tutor.scene(this.viewport.width);
      return {
        revision,
        outcome,
        scene,
        practiceState: tutor.practiceState(),
        problemIndex: -1,
        motion,
        action,
      };
    }
    const { viewer, job } = this;
    // While the text does not parse, the viewer's mistakes are those of an earlier one.
    const problemIndex = viewer && outcome.verdict === 'type-error' ? viewer.mistakeIndex : -1;
    return {
      revision,
      outcome,
      scene: viewer?.scene(),
      mainFile: job?.file.name,
      moment: viewer?.moment,
      problemIndex,
      problem: viewer && job && problemAt(viewer.indexed, job, problemIndex),
      motion,
      action,
    };
  }
}

/** How the language's own rules reject a short program. Under edited ones, it opens at that step. */
function rejectionOf(job: Job): Derived | undefined {
  if (!job.rules || job.file.text.length > SHORT_PROGRAM) return undefined;
  const analysis = analyse({ ...job, rules: undefined });
  return analysis.verdict === 'type-error' ? analysis : undefined;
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
