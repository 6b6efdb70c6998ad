// The result of checking one program, as data and as a compiler would print it.
import { formatCount, LIMITS } from '../base/limits.ts';
import type { Settings } from '../notation/rulebook.ts';
import { printable } from '../print/columns.ts';
import { alternatives } from './alternatives.ts';
import type { Analysis, Job } from './analyse.ts';
import { excerpt } from './excerpt.ts';
import { diagnose, report, reportedError, type CheckReport } from './report.ts';
import { settingsText } from './setup.ts';

function wellTypedWith(job: Job, analysis: Analysis): Settings[] {
  return analysis.derivation ? alternatives(job, analysis) : [];
}

function unlistedIn(analysis: Analysis): number {
  return analysis.derivation ? analysis.unlistedErrors : 0;
}

export function fullReport(job: Job, analysis: Analysis): CheckReport {
  const [changes, unlisted] = [wellTypedWith(job, analysis), unlistedIn(analysis)];
  return {
    ...report(analysis, job.file, job.language.about.id),
    ...(unlisted > 0 && { unlistedErrors: unlisted }),
    ...(changes.length > 0 && { wellTypedWith: changes }),
  };
}

/** Nothing, for a well-typed program. */
export function* errorLines(job: Job, analysis: Analysis): Generator<string> {
  for (const diagnostic of diagnose(analysis, job.file)) {
    const { file, line, column, message, rule } = reportedError(diagnostic);
    yield printable(`${file}:${line}:${column}: ${message}${rule === null ? '' : ` [${rule}]`}`);
    const isAboutWholeFile = analysis.verdict === 'refused' && diagnostic.span.end === 0;
    if (!isAboutWholeFile) yield* excerpt(diagnostic.span);
  }
  const unlisted = unlistedIn(analysis);
  if (unlisted > 0)
    yield `${job.file.name}: Only the first ${formatCount(LIMITS.errors)} of ${formatCount(LIMITS.errors + unlisted)} errors are listed.`;
  const flags = wellTypedWith(job, analysis).map((change) =>
    settingsText(change)
      .map((setting) => `--option ${setting}`)
      .join(' '),
  );
  if (flags.length > 0)
    yield `${job.file.name}: It is well typed with ${flags.join(', or with ')}.`;
}
