// The library. Everything here is a promise to other people's code: see docs/command.md.
import type { SourceFile } from './base/span.ts';
import { analyse, type Analysis, type Job } from './driver/analyse.ts';
import { requireOptions, requireProgram, requireRuleChoice } from './driver/arguments.ts';
import { buildJob, includesAmong, type JobOptions } from './driver/job.ts';
import { fullReport, type CheckReport as Report } from './driver/report.ts';
import { setUp, withOptions, type Setup } from './driver/setup.ts';
import type { Format, SheetFormat } from './export/format-names.ts';
import { exported, exportedSheet, type ExportOptions } from './export/formats.ts';
import { listingOf, type Listing, type Part } from './export/json/listing.ts';
import { languages as abouts } from './languages/index.ts';
import { normalise } from './parser/source/decode.ts';

export { UsageError } from './driver/errors.ts';
export { Refusal } from './base/limits.ts';
export type { Verdict } from './definition/language.ts';
export type { ListedNode } from './export/json/nodes.ts';
export type { ReportedError } from './driver/report.ts';
export type { ExportOptions, Format, Listing, Part, Report, SheetFormat };

export interface Program {
  /** The `id` of one of `languages`. */
  readonly language: string;
  readonly source: string;
  /** What errors and spans call it. The default is `program`, with the language's extension. */
  readonly name?: string;
  /** The text of each file that it may include, by name. The library never reads the disk. */
  readonly includes?: Readonly<Record<string, string>>;
  /**
   * With this, the names in `includes` are paths. A file is looked for beside its includer, then in
   * these folders, and then by its bare name.
   */
  readonly includePath?: readonly string[];
  /** The language's options, where they are not the defaults. */
  readonly options?: Readonly<Record<string, string>>;
  /** The text of a rules file, in place of the language's own. */
  readonly rules?: string;
}

export type RuleChoice = Pick<Program, 'language' | 'options' | 'rules'>;

export interface CheckOptions {
  /** The kernel verifies the derivation too. If it objects, which is a bug, `check` rejects. */
  readonly verify?: boolean;
}

export interface LanguageInfo {
  readonly id: string;
  readonly name: string;
  /** With its dot. */
  readonly extension: string;
}

export const languages: readonly LanguageInfo[] = abouts.map(({ id, name, extension }) => ({
  id,
  name,
  extension,
}));

/**
 * The verdict and the errors. A faulty program is a result: this function and those below reject
 * only a wrong call, with a `UsageError`.
 */
// eslint-disable-next-line @typescript-eslint/unified-signatures -- Two let `programs.map(check)` compile.
export function check(program: Program, options?: CheckOptions): Promise<Report>;
export function check(program: Program): Promise<Report>;
export async function check(program: Program, options?: CheckOptions): Promise<Report> {
  return fullReport(...(await analysed(program, { verdictOnly: true, verify: options?.verify })));
}

/** The derivation, or a part of it, as data. That of an ill-typed program shows its failures. */
export async function derive(program: Program, part: Part = {}): Promise<Listing> {
  requireOptions('part', part);
  return listingOf(...(await analysed(program)), part);
}

/**
 * The derivation, or a part of it, as `vdash derive` prints it. A document is empty if there is no
 * derivation, and one that would be too large is rejected with a `Refusal`.
 */
export async function exportDerivation(
  program: Program,
  format: Format,
  options: ExportOptions = {},
): Promise<string> {
  requireOptions('options', options);
  return [...(await exported(...(await analysed(program)), format, options))].join('');
}

/** A language's rule sheet, as `vdash rules` prints it. */
export async function exportRules(
  choice: RuleChoice,
  format: SheetFormat,
  options: Pick<ExportOptions, 'standalone'> = {},
): Promise<string> {
  requireRuleChoice(choice);
  requireOptions('options', options);
  return [...(await exportedSheet(await setupOf(choice), format, options.standalone))].join('');
}

function fileOf(name: string, text: string): SourceFile {
  return { name, text: normalise(text) };
}

async function setupOf({ language, options = {}, rules }: RuleChoice): Promise<Setup> {
  const file = rules === undefined ? undefined : fileOf('rules', rules);
  return withOptions(await setUp(language, file), options);
}

async function analysed(program: Program, options?: JobOptions): Promise<[Job, Analysis]> {
  requireProgram(program);
  const { source, name, includes = {}, includePath } = program;
  const setup = await setupOf(program);
  const others = Object.entries(includes).map(([name, text]) => fileOf(name, text));
  const file = fileOf(name ?? `program${setup.language.about.extension}`, source);
  const job = buildJob(setup, file, {
    ...options,
    includes: includesAmong(others, includePath),
    includeAdvice: () => 'Give its text in `includes`, under that name.',
  });
  return [job, analyse(job)];
}
