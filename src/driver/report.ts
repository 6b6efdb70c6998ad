// The result of a check, as `vdash check --format json` prints it.
import { positionOf, type SourceFile, type Span } from '../base/span.ts';
import type { CheckedProgram } from '../checker/check.ts';
import type { Derivation } from '../checker/derivation.ts';
import { countApplications } from '../checker/nodes.ts';
import type { Verdict } from '../definition/language.ts';
import type { Settings } from '../notation/rulebook.ts';
import { Printer } from '../print/printer.ts';
import { plainSentence, prose, quoted, type Text } from '../print/text.ts';
import { message } from '../view/explain/sentences.ts';
import type { Analysis, Stopped, Timings } from './analyse.ts';

export interface Diagnostic {
  readonly span: Span;
  readonly rule: string | null;
  readonly text: Text;
  /** A second place that explains it, such as a declaration. */
  readonly related?: Span;
  readonly node?: Derivation;
}

export interface ReportedError {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  /** The rule whose own premise failed. */
  readonly rule: string | null;
  readonly message: string;
}

export interface CheckReport {
  readonly file: string;
  readonly language: string;
  readonly verdict: Verdict;
  readonly applications: number;
  readonly errors: readonly ReportedError[];
  /** How many errors there are past the limit on those listed. */
  readonly unlistedErrors?: number;
  /** Changes of options under which this rejected program is well typed. */
  readonly wellTypedWith?: readonly Settings[];
  /** The id of another language that this program, which does not parse, seems to be in. */
  readonly looksLike?: string;
  readonly timings?: Timings;
}

export function diagnose(
  analysis: CheckedProgram | Stopped,
  main: SourceFile,
  shared?: Printer,
): Diagnostic[] {
  if (!analysis.derivation)
    return [{ span: analysis.span, rule: null, text: quoted(analysis.message) }];
  const printer = shared ?? new Printer(analysis.system);
  const start = { file: main, start: 0, end: 0 };
  if (analysis.verdict !== 'ok' && analysis.errors.length === 0) {
    const text = [prose('The rules leave a value unknown, so the derivation cannot be finished.')];
    return [{ span: start, rule: null, text, node: analysis.derivation }];
  }
  return analysis.errors.map(({ node, failure }) => ({
    span: failure.span ?? start,
    rule: failure.rule?.name ?? null,
    text: message(printer, node, failure),
    related: failure.related,
    node,
  }));
}

export function reportedError({ span, rule, text }: Diagnostic): ReportedError {
  return { file: span.file.name, ...positionOf(span), rule, message: plainSentence(text) };
}

export function report(analysis: Analysis, main: SourceFile, language: string): CheckReport {
  return {
    file: main.name,
    language,
    verdict: analysis.verdict,
    applications: analysis.derivation ? countApplications(analysis.derivation) : 0,
    errors: diagnose(analysis, main).map(reportedError),
  };
}
