// The errors of a check, in words.
import type { SourceFile, Span } from '../base/span.ts';
import type { CheckedProgram } from '../checker/check.ts';
import { Printer } from '../print/printer.ts';
import { prose, quoted, type Text } from '../print/text.ts';
import { message } from '../view/explain/sentences.ts';
import type { Stopped } from './analyse.ts';

export interface Diagnostic {
  readonly span: Span;
  readonly rule: string | null;
  readonly text: Text;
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
    return [{ span: start, rule: null, text }];
  }
  return analysis.errors.map(({ node, failure }) => ({
    span: failure.span ?? start,
    rule: failure.rule?.name ?? null,
    text: message(printer, node, failure),
  }));
}
