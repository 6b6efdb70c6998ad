// What the verdict bar and the editor say of a check.
import type { CheckedProgram } from '../../checker/check.ts';
import { countApplications } from '../../checker/nodes.ts';
import type { TypeSystem } from '../../definition/type-system.ts';
import { alternatives } from '../../driver/alternatives.ts';
import type { Analysis, Job, Stopped } from '../../driver/analyse.ts';
import { diagnose } from '../../driver/report.ts';
import type { Printer } from '../../print/printer.ts';
import type { IndexedDerivation } from '../../view/tree/indexed.ts';
import { placeOf } from '../../view/tree/place.ts';
import type { CheckOutcome, Problem } from './protocol.ts';

/** The editor marks this many errors. The tree leads to all of them. */
const MOST_PROBLEMS = 200;

function problemsOf(
  analysis: CheckedProgram | Stopped,
  { file }: Job,
  printer: Printer | undefined,
): Problem[] {
  return diagnose(analysis, file, printer).map(({ span, rule, text }) => ({
    place: placeOf(span),
    rule,
    text,
  }));
}

export function problemAt(
  { analysis, printer }: IndexedDerivation,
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
): CheckOutcome {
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
