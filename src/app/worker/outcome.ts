// What the verdict bar and the editor say of a check.
import { alternatives } from '../../checker/alternatives.ts';
import type { Analysis, Job } from '../../checker/analyse.ts';
import { countApplications } from '../../checker/nodes.ts';
import type { TypeSystem } from '../../kernel/system.ts';
import { placeOf } from '../../view/place.ts';
import type { Printer } from '../../view/print.ts';
import { diagnose } from '../../view/report.ts';
import type { Subject } from '../../view/subject.ts';
import type { Outcome, Problem } from './protocol.ts';

/** The editor marks this many errors. The tree leads to all of them. */
const MOST_PROBLEMS = 200;

function problemsOf(analysis: Analysis, { file }: Job, printer: Printer | undefined): Problem[] {
  return diagnose(analysis, file, printer).map(({ span, rule, text }) => ({
    place: placeOf(span),
    rule,
    text,
  }));
}

export function problemAt(
  { analysis, printer }: Subject,
  job: Job,
  index: number,
): Problem | undefined {
  const error = analysis.errors[index];
  return error && problemsOf({ ...analysis, errors: [error] }, job, printer)[0];
}

export function outcomeOf(
  job: Job,
  analysis: Analysis,
  system: TypeSystem,
  printer: Printer | undefined,
): Outcome {
  const listed = analysis.derivation
    ? { ...analysis, errors: analysis.errors.slice(0, MOST_PROBLEMS) }
    : analysis;
  const problems = problemsOf(listed, job, printer);
  return {
    verdict: analysis.verdict,
    problems,
    problemCount: Math.max(
      problems.length,
      analysis.derivation ? analysis.errors.length + analysis.unlistedErrors : 0,
    ),
    applications: analysis.derivation ? countApplications(analysis.derivation) : 0,
    options: system.book.options.filter(({ inferred }) => !inferred),
    libraryFiles: analysis.bundled,
    alternatives: analysis.derivation ? alternatives(job, analysis) : [],
  };
}
