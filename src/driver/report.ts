// The result of a check, as `vdash check` gives it: as data, or as a compiler would print it.
import { formatCount, LIMITS } from '../base/limits.ts';
import { positionOf, type SourceFile } from '../base/span.ts';
import { countApplications } from '../checker/nodes.ts';
import { verify } from '../checker/verify.ts';
import type { Verdict } from '../definition/language.ts';
import { languageNamed } from '../languages/index.ts';
import type { Settings } from '../notation/rulebook.ts';
import { printable } from '../print/columns.ts';
import { plainSentence } from '../print/text.ts';
import { alternatives } from './alternatives.ts';
import type { Analysis, Derived, Job, Timings } from './analyse.ts';
import { likelierLanguage } from './detect-language.ts';
import { diagnose, type Diagnostic } from './diagnostics.ts';
import { excerpt } from './excerpt.ts';
import { settingsText } from './setup.ts';

export interface ReportedError {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  /** The rule whose own premise failed. */
  readonly rule: string | null;
  readonly message: string;
}

/** What a report says beyond its verdict and errors. Each is there only if it applies. */
export interface ReportNotes {
  /** How many errors there are past the limit on those listed. */
  readonly unlistedErrors?: number;
  /** Changes of options under which this rejected program is well typed. */
  readonly wellTypedWith?: readonly Settings[];
  /** The id of another language that this program, which does not parse, seems to be in. */
  readonly looksLike?: string;
  /** The names of the files that Vdash supplied from the standard library. */
  readonly bundled?: readonly string[];
  /** The kernel was asked to verify this well-typed program's derivation, and did. */
  readonly verified?: true;
}

export interface CheckReport extends ReportNotes {
  readonly file: string;
  readonly language: string;
  readonly verdict: Verdict;
  readonly applications: number;
  readonly errors: readonly ReportedError[];
  readonly timings?: Timings;
}

/** This and `reportLines` reject if the kernel objects, since the fault is then Vdash's own. */
export async function fullReport(job: Job, analysis: Analysis): Promise<CheckReport> {
  const notes = await notesOn(job, analysis);
  return { ...report(analysis, job.file, job.language.about.id), ...notes };
}

/** The errors, each over its line of code, and then the notes. */
export async function reportLines(job: Job, analysis: Analysis): Promise<string[]> {
  const errors = diagnose(analysis, job.file).flatMap((each) => errorLines(each, analysis.verdict));
  return [...errors, ...noteLines(job.file.name, await notesOn(job, analysis))];
}

/** Without the notes, which may check the program again or load other languages. */
export function report(analysis: Analysis, main: SourceFile, language: string): CheckReport {
  return {
    file: main.name,
    language,
    verdict: analysis.verdict,
    applications: analysis.derivation ? countApplications(analysis.derivation) : 0,
    errors: diagnose(analysis, main).map(reportedError),
  };
}

function reportedError({ span, rule, text }: Diagnostic): ReportedError {
  return { file: span.file.name, ...positionOf(span), rule, message: plainSentence(text) };
}

function errorLines(diagnostic: Diagnostic, verdict: Verdict): string[] {
  const { file, line, column, message, rule } = reportedError(diagnostic);
  const head = `${file}:${line}:${column}: ${message}${rule === null ? '' : ` [${rule}]`}`;
  const isAboutWholeFile = verdict === 'refused' && diagnostic.span.end === 0;
  return [printable(head), ...(isAboutWholeFile ? [] : excerpt(diagnostic.span))];
}

async function notesOn(job: Job, analysis: Analysis): Promise<ReportNotes> {
  const { verdict, bundled = [] } = analysis;
  const unlistedErrors = analysis.derivation ? analysis.unlistedErrors : 0;
  const wellTypedWith = alternatives(job, analysis);
  const other =
    verdict === 'syntax-error' && (await likelierLanguage(job.file.text, job.language.about.id));
  return {
    ...(unlistedErrors > 0 && { unlistedErrors }),
    ...(wellTypedWith.length > 0 && { wellTypedWith }),
    ...(other && { looksLike: other.id }),
    ...(bundled.length > 0 && { bundled: bundled.map(({ name }) => name) }),
    ...(job.verify && verdict === 'ok' && verified(analysis)),
  };
}

function verified({ system, derivation }: Derived): ReportNotes {
  const objection = verify(system, derivation);
  if (objection) throw new Error(`The kernel rejects the derivation. ${objection.message}`);
  return { verified: true };
}

function* noteLines(file: string, notes: ReportNotes): Generator<string> {
  const { unlistedErrors, wellTypedWith, looksLike = '', bundled = [] } = notes;
  if (unlistedErrors)
    yield `${file}: Only the first ${formatCount(LIMITS.errors)} of ${formatCount(LIMITS.errors + unlistedErrors)} errors are listed.`;
  const flags = wellTypedWith?.map(
    (change) => `--option ${settingsText(change).join(' --option ')}`,
  );
  if (flags) yield `${file}: It is well typed with ${flags.join(', or with ')}.`;
  const other = languageNamed(looksLike);
  if (other) {
    const advice = `Give --language ${other.id}, or end its name in ${other.extension}.`;
    yield printable(`${file}: This looks like ${other.name}. ${advice}`);
  }
  for (const name of bundled)
    yield `${file}: No \`${name}\` of yours was found, so Vdash used its own.`;
  if (notes.verified) yield `${file}: The kernel has verified every step.`;
}
