// The result of a check, with a hint if the program seems to be in another language.
import type { About } from '../definition/language.ts';
import { printable } from '../print/columns.ts';
import type { Analysis, Job } from './analyse.ts';
import { likelierLanguage } from './detect-language.ts';
import type { CheckReport } from './report.ts';
import { errorLines, fullReport } from './verdict.ts';

async function hintFor({ file, language }: Job, { verdict }: Analysis): Promise<About | undefined> {
  return verdict === 'syntax-error' ? likelierLanguage(file.text, language.about.id) : undefined;
}

export async function hintedReport(job: Job, analysis: Analysis): Promise<CheckReport> {
  const other = await hintFor(job, analysis);
  return { ...fullReport(job, analysis), ...(other && { looksLike: other.id }) };
}

export async function hintedErrorLines(job: Job, analysis: Analysis): Promise<string[]> {
  const lines = [...errorLines(job, analysis)];
  const other = await hintFor(job, analysis);
  if (!other) return lines;
  const advice = `Give --language ${other.id}, or end its name in ${other.extension}.`;
  return [...lines, printable(`${job.file.name}: This looks like ${other.name}. ${advice}`)];
}
