// Checks the page's program, and words the outcome for the verdict bar and the editor.
import type { CheckedProgram } from '../../checker/check.ts';
import { countApplications } from '../../checker/nodes.ts';
import { alternatives } from '../../driver/alternatives.ts';
import { analyse, type Analysis, type Job, type Stopped } from '../../driver/analyse.ts';
import { diagnose } from '../../driver/diagnostics.ts';
import { FaultyRules } from '../../driver/errors.ts';
import { buildJob } from '../../driver/job.ts';
import { optionsOf, setUp, type Setup } from '../../driver/setup.ts';
import type { Printer } from '../../print/printer.ts';
import { prose } from '../../print/text.ts';
import type { IndexedDerivation } from '../../view/tree/indexed.ts';
import { placeOf } from '../../view/tree/place.ts';
import { fileNamed } from '../work/files.ts';
import type { Workspace } from '../work/workspace.ts';
import { refusal, type CheckOutcome, type CheckProgress, type Problem } from './protocol.ts';

/** The editor marks this many errors. The tree leads to all of them. */
const MOST_PROBLEMS = 200;

export interface WorkspaceCheck {
  readonly job: Job & Setup;
  readonly analysis: Analysis;
  readonly unreadFiles: readonly string[];
}

/** Edited rules that have a fault give an outcome at once. */
export async function checkWorkspace(
  { language, options, files, rules, original }: Workspace,
  onProgress?: (progress: CheckProgress) => void,
): Promise<WorkspaceCheck | CheckOutcome> {
  let setup: Setup;
  try {
    setup = await setUp(language, rules === undefined ? undefined : { name: 'rules', text: rules });
  } catch (error) {
    const [fault] = error instanceof FaultyRules ? error.faults : [];
    if (!fault) throw error;
    const words = `The rules have a fault on line ${fault.line}: ${fault.message}`;
    return refusal([prose(words)], optionsOf(await setUp(language)));
  }
  const [main = { name: '', text: '' }, ...others] = files;
  const unread = new Set(others);
  const job = buildJob({ ...setup, options }, main, {
    isExample: original !== undefined,
    includes(path) {
      const file = fileNamed(files, path);
      if (file) unread.delete(file);
      return file;
    },
  });
  const analysis = analyse({
    ...job,
    onProgress: (stage, fraction) => onProgress?.({ stage, fraction }),
  });
  onProgress?.({ stage: 'preparing' });
  const unreadFiles = analysis.derivation ? [...unread].map(({ name }) => name) : [];
  return { job, analysis, unreadFiles };
}

/** The viewer's printer gives contexts the names that they have in the tree. */
export function outcomeOf(
  { job, analysis, unreadFiles }: WorkspaceCheck,
  printer?: Printer,
): CheckOutcome {
  const listed = analysis.derivation
    ? { ...analysis, errors: analysis.errors.slice(0, MOST_PROBLEMS) }
    : analysis;
  const problems = problemsOf(listed, job, printer);
  const errorCount = analysis.derivation ? analysis.errors.length + analysis.unlistedErrors : 0;
  return {
    verdict: analysis.verdict,
    problems,
    problemCount: Math.max(problems.length, errorCount),
    applications: analysis.derivation ? countApplications(analysis.derivation) : 0,
    options: optionsOf(job),
    libraryFiles: analysis.bundled,
    alternatives: alternatives(job, analysis),
    unreadFiles,
  };
}

export function problemAt(
  { analysis, printer }: IndexedDerivation,
  job: Job,
  index: number,
): Problem | undefined {
  const error = analysis.errors[index];
  return error && problemsOf({ ...analysis, errors: [error] }, job, printer)[0];
}

function problemsOf(analysis: CheckedProgram | Stopped, job: Job, printer?: Printer): Problem[] {
  return diagnose(analysis, job.file, printer).map(({ span, ...rest }) => ({
    place: placeOf(span),
    ...rest,
  }));
}
