// Says why a rule's conclusion does not fit a goal.
import { NO, YES } from '../../kernel/equal.ts';
import type { Frame } from '../../kernel/matcher.ts';
import type { Pattern, Slot } from '../../kernel/rule.ts';
import { itemAt, UNKNOWN, type Term } from '../../kernel/term.ts';
import type { Rule } from '../../notation/rulebook.ts';
import { ANY, declared } from '../../notation/syntax.ts';
import type { Printer } from '../../print/printer.ts';
import { piecesText, plain, type Text } from '../../print/text.ts';
import type { GoalLine } from '../attempt/line.ts';
import { loneSlot, sortInWords, tokenInWords } from './sorts.ts';
import { patternText, say, termText, variableText } from './wording.ts';

/** A part of the conclusion, and what the goal has there. */
interface Clash {
  readonly pattern: Pattern;
  readonly term: Term;
  readonly sort: string;
}

/** It names the first input of the goal that the conclusion does not match. */
export function mismatch(printer: Printer, { question }: GoalLine, rule: Rule): Text {
  const { judgement, args } = question;
  const conclusion = piecesText(rule.printed.conclusion);
  if (rule.judgement !== judgement.label)
    return say`${rule.name} concludes ${conclusion}, which is another kind of judgement than this goal.`;
  const { slots } = declared(printer.system.syntax.forms, judgement.label);
  const frame: Frame = [];
  for (const index of new Set([judgement.subject, ...judgement.inputs])) {
    const [pattern, term = UNKNOWN, sort = ANY] = [
      rule.conclusion[index],
      args[index],
      slots[index],
    ];
    if (!pattern || printer.system.match(pattern, term, frame) === YES) continue;
    // Alone it would match, so a metavariable stands twice.
    if (printer.system.match(pattern, term, []) !== NO)
      return say`${rule.name} does not fit. Its conclusion, ${conclusion}, has the same thing in two places, and this goal does not.`;
    const clash = innermost(printer, { pattern, term, sort });
    return say`${rule.name} does not fit. ${clashText(printer, rule, clash)}`;
  }
  return say`${rule.name} does not fit: this goal does not have the form ${conclusion}.`;
}

/** Where the two have the same form, the part in which they differ. */
function innermost(printer: Printer, clash: Clash): Clash {
  const { system } = printer;
  const inner = partsOf(printer, clash).find(
    ({ pattern, term }) => system.match(pattern, term, []) === NO,
  );
  const found = inner && innermost(printer, inner);
  // A part that prints as nothing, such as a missing `else`, shows only in what is around it.
  const isShown = ({ pattern, term }: Clash): boolean =>
    [term.label, 'label' in pattern ? pattern.label : ''].every(
      (label) => !system.syntax.forms[label]?.hidden,
    );
  return found && isShown(found) ? found : clash;
}

function partsOf({ system: { syntax } }: Printer, { pattern, term, sort }: Clash): Clash[] {
  if (pattern.kind === 'compound' && term.kind === 'compound' && pattern.label === term.label) {
    const { slots } = declared(syntax.forms, term.label);
    return pattern.args.map((arg, at) => ({
      pattern: arg,
      term: term.args[at] ?? UNKNOWN,
      sort: slots[at] ?? ANY,
    }));
  }
  if (pattern.kind !== 'sequence' || term.kind !== 'sequence' || term.length === 0) return [];
  const [first] = pattern.items;
  const item = syntax.sorts[sort]?.items?.sort ?? ANY;
  return first?.spliced === false
    ? [{ pattern: first.pattern, term: itemAt(term, 0), sort: item }]
    : [];
}

function clashText(printer: Printer, rule: Rule, { pattern, term, sort }: Clash): Text {
  const isEmpty = term.kind === 'sequence' && term.length === 0;
  const printed = termText(printer, term, sort);
  const found = isEmpty ? say`an empty list` : orNothing(printed);
  const kind = tokenInWords(printer, term);
  const slot = loneVariable(printer, pattern);
  const variable = rule.variables[slot ?? -1];
  if (slot !== undefined && variable) {
    const stands = say`In its conclusion, ${variableText(rule, slot)} stands for ${sortInWords(printer, variable.sort)}.`;
    return kind
      ? say`${stands} This goal has ${kind} there: ${found}.`
      : say`${stands} This goal has ${found} there.`;
  }
  if (pattern.kind === 'sequence' && pattern.items.length === 0)
    return say`Its conclusion has an empty list where this goal has a list with ${found} in it.`;
  const wanted = orNothing(patternText(printer, rule, pattern, sort));
  // A program may well use the letters that the rule does.
  const which = kind && plain(wanted) === plain(found) ? say`, which is ${kind}` : [];
  return say`Its conclusion has ${wanted} where this goal has ${found}${which}.`;
}

/** The metavariable that the pattern prints as, even if a form with no words is around it. */
function loneVariable(printer: Printer, pattern: Pattern): Slot | undefined {
  if (pattern.kind === 'variable') return pattern.slot;
  if (pattern.kind !== 'compound') return undefined;
  const inner = pattern.args[loneSlot(declared(printer.system.syntax.forms, pattern.label)) ?? -1];
  return inner && loneVariable(printer, inner);
}

function orNothing(text: Text): Text {
  return plain(text).trim() === '' ? say`nothing` : text;
}
