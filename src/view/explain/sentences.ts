// Fills a rule's sentences with the values that it had.
import { positionOf, type Span } from '../../base/span.ts';
import { firstValue, matchCases, NUMBER_LABEL } from '../../checker/application/failure.ts';
import type { Derivation, Failure } from '../../checker/derivation.ts';
import type { Frame } from '../../kernel/matcher.ts';
import type { Metavariable } from '../../kernel/rule.ts';
import { UNKNOWN } from '../../kernel/term.ts';
import type { TextPart } from '../../notation/rulebook.ts';
import { ANY } from '../../notation/syntax.ts';
import { spanOf } from '../../parser/source/spans.ts';
import type { Printer } from '../../print/printer.ts';
import { merged, prose, type Text, type TextRun } from '../../print/text.ts';

/** Characters of code in a sentence. */
const BUDGET = 32;

/** Why the rule holds here. */
export function because(printer: Printer, node: Derivation): Text | undefined {
  const { rule, values, status, span } = node;
  if (!rule || status !== 'ok') return undefined;
  for (const sentence of rule.because) {
    const frame = matchCases(printer.system, sentence, values);
    if (frame) return filled(printer, sentence.text, frame, rule.variables, span);
  }
  return undefined;
}

/** The sort of what a judgement gives, so that a class's name is set as a type. */
export function outputSort({ system }: Printer, { statement }: Derivation): string {
  const { judgements, forms } = system.syntax;
  const outputs = judgements[statement.label]?.outputs ?? [];
  return (outputs.length === 1 && forms[statement.label]?.slots[outputs[0] ?? 0]) || ANY;
}

/** What went wrong: the rule's own message, or a plain account where it has none. */
export function message(printer: Printer, node: Derivation, failure: Failure): Text {
  const { message: own, values, variables, premise, expected, found, kind } = failure;
  const sort = premise ? outputSort(printer, premise) : ANY;
  const sorted = variables.map((each) =>
    each.name === 'found' || each.name === 'expected' ? { ...each, sort } : each,
  );
  if (own) return filled(printer, own.text, values, sorted, failure.span);
  const statement = printer.statement(premise ?? node, BUDGET);
  if (kind === 'gap') return [prose('No rule derives '), ...statement, prose('.')];
  if (kind === 'length') return [prose('These must be equally long: '), ...statement, prose('.')];
  if (!expected || !found) return [prose('This premise does not hold: '), ...statement, prose('.')];
  return [
    prose('Expected '),
    ...printer.term(expected, sort, BUDGET),
    prose(', but found '),
    ...printer.term(found, sort, BUDGET),
    prose(', in '),
    ...statement,
    prose('.'),
  ];
}

export function filled(
  printer: Printer,
  parts: readonly TextPart[],
  values: Readonly<Frame>,
  variables: readonly Metavariable[],
  here: Span | undefined,
): Text {
  return merged(
    parts.flatMap((part): TextRun[] => {
      if (!('slots' in part)) return [{ text: part.text, style: part.kind }];
      const value = firstValue(values, part.slots) ?? UNKNOWN;
      if (part.kind === 'count')
        return [prose(counted(value.kind === 'sequence' ? value.length : 1, part.noun))];
      if (part.kind === 'line') return [prose(whereIs(spanOf(value), here))];
      if (value.kind === 'atom' && value.label === NUMBER_LABEL) return [prose(value.text)];
      const { name, sort = ANY, many } = variables[part.slots[0] ?? -1] ?? {};
      const isEmpty = value.kind === 'sequence' && value.length === 0;
      const isList = value.kind === 'sequence' && (many ?? part.slots.length > 1);
      const runs = isEmpty
        ? []
        : printer.term(value, isList ? listSort(printer, sort) : sort, BUDGET);
      return runs.map((run) => ({ ...run, mark: name }));
    }),
  );
}

/** A line of another file, which an include brought in, goes with that file's name. */
export function whereIs(span: Span | undefined, here: Span | undefined): string {
  if (!span) return 'by the language itself';
  const line = `on line ${positionOf(span).line}`;
  const { name } = span.file;
  return !here || here.file.name === name ? line : `${line} of ${name.replace(/^.*[\\/]/, '')}`;
}

function listSort({ system }: Printer, element: string): string {
  return (
    Object.values(system.syntax.sorts).find(({ items }) => items?.sort === element)?.name ?? ANY
  );
}

function counted(count: number, noun: string): string {
  const plural = /s$/.test(noun) ? `${noun}es` : `${noun}s`;
  if (noun === '') return String(count);
  return `${count === 0 ? 'no' : count} ${count === 1 ? noun : plural}`;
}
