// Pieces of the sentences that practice says.
import type { Pattern, Slot } from '../../kernel/rule.ts';
import { sequence, type Term } from '../../kernel/term.ts';
import { claimsOf, type Rule } from '../../notation/rulebook.ts';
import { ANY } from '../../notation/syntax.ts';
import type { Printer } from '../../print/printer.ts';
import { merged, piecesText, plain, prose, symbol, type Text } from '../../print/text.ts';
import { ORDINALS } from '../../view/explain/card.ts';
import type { AttemptLine } from '../attempt/line.ts';
import { boundBy, forShow } from '../attempt/schema.ts';
import type { Blank } from '../attempt/task.ts';

/** Characters of code in a sentence. */
export const BUDGET = 28;

/** A sentence with formulas in it. */
export function say(words: TemplateStringsArray, ...parts: readonly (Text | string)[]): Text {
  return merged(
    words.flatMap((each, index) => {
      const part = parts[index] ?? [];
      return [prose(each), ...(typeof part === 'string' ? [prose(part)] : part)];
    }),
  );
}

export function termText(printer: Printer, term: Term, sort: string = ANY): Text {
  return printer.term(term, sort, BUDGET);
}

export function lineText(printer: Printer, line: AttemptLine): Text {
  return printer.statement(line, BUDGET);
}

/** A part of a rule, in its metavariables. */
export function patternText(printer: Printer, rule: Rule, pattern: Pattern, sort: string): Text {
  const { sorts, forms } = printer.system.syntax;
  // The rest of a list can be joined to its first item only if it is a list itself.
  const frame = forShow(rule).map((value, slot) =>
    value?.kind === 'hole' && sorts[rule.variables[slot]?.sort ?? '']?.items
      ? sequence([value])
      : value,
  );
  const term = printer.system.quote(pattern, frame);
  const form = forms[term.label];
  // `-x` prints with no space in it, but `unop exp` must keep the one that the rule has.
  const joinsSlots = term.kind === 'compound' && form?.parts.includes('');
  return joinsSlots
    ? printer.form(term, Infinity, undefined, form?.written)
    : printer.term(term, sort);
}

export function variableText({ variables }: Rule, slot: Slot): Text {
  return symbol(variables[slot]?.name ?? '', 'variable');
}

/** Such as “tᵢ and t”. */
export function blanksText(blanks: readonly Pick<Blank, 'name'>[]): Text {
  return blanks.flatMap(({ name }, at) => {
    const before = at === 0 ? '' : at < blanks.length - 1 ? ', ' : ' and ';
    return say`${before}${symbol(name, 'variable')}`;
  });
}

/** The index of the printed premise that a line answers to, or -1. */
export function premiseIndexOf({ step, claim, alternative, premises }: AttemptLine): number {
  const number = (claim ?? alternative?.claim ?? premises[0]?.claim)?.number;
  const printed = step?.rule?.premises.slice(0, step.rule.printedCount) ?? [];
  return printed.findIndex((premise) => claimsOf(premise).some((each) => each.number === number));
}

/** Such as “its second premise, `G;L ⊢ exp : t`”. */
export function premiseText(rule: Rule, index: number): Text {
  const which = rule.printedCount === 1 ? '' : `${ORDINALS[index] ?? 'last'} `;
  return say`its ${which}premise, ${piecesText(rule.printed.premises[index] ?? [])}`;
}

/** Where a metavariable gets its value: in a printed premise, or else in the goal. */
export function sourceText(rule: Rule, slot: Slot): Text {
  const index = rule.premises.findIndex((premise) => boundBy(premise).includes(slot));
  if (index < 0) return say`the goal`;
  return index < rule.printedCount ? premiseText(rule, index) : say`your choice`;
}

/** What to type for a term. A context that has no name yet is written out. */
export function answerFor(printer: Printer, { sort }: Blank, term: Term): string {
  const origin = printer.names.knownName(term) === undefined && printer.names.originOf(term);
  return plain(origin ? printer.form(origin, Infinity) : printer.term(term, sort));
}
