// Says why a move is not made, and never what the right one is.
import { equal, NO, YES } from '../kernel/compare.ts';
import type { Frame } from '../kernel/pattern.ts';
import { ANY, declared, tokenClassesOf } from '../kernel/syntax.ts';
import type { LinkedRule } from '../kernel/system.ts';
import { compound, unknown, UNKNOWN, type Term } from '../kernel/term.ts';
import type { Printer } from '../view/print.ts';
import { math, piecesText, symbol, type Text } from '../view/text.ts';
import { formsOf } from './answers.ts';
import type { Rebuff } from './attempt.ts';
import { Alternative, type Goal, type Line } from './line.ts';
import { forShow, slotsIn, statementOf } from './schema.ts';
import type { Blank } from './task.ts';
import {
  BUDGET,
  lineText,
  patternText,
  say,
  sourceText,
  termText,
  variableText,
} from './wording.ts';

/** A mistake counts in the summary. A slip of the keys, or a true remark, does not. */
export function isMistake({ kind }: Rebuff): boolean {
  return ['conclusion', 'answer', 'false', 'wrong', 'higher'].includes(kind);
}

export function rebuffText(printer: Printer, rebuff: Rebuff): Text {
  switch (rebuff.kind) {
    case 'out of turn':
      return say`This line takes no such move.`;
    case 'no such rule':
      return say`No rule for this kind of judgement is called ${rebuff.name}.`;
    case 'conclusion':
      return mismatch(printer, rebuff.goal, rebuff.rule);
    case 'unreadable':
      return unreadable(printer, rebuff.blank, rebuff.text);
    case 'answer':
      return wrongAnswer(printer, rebuff);
    case 'false':
      return rebuff.condition.claim?.binds.length
        ? say`That does not make ${lineText(printer, rebuff.condition)} true.`
        : say`${lineText(printer, rebuff.condition)} does not hold.`;
    // Were these two told apart, one press at the root would give the verdict.
    case 'wrong':
    case 'higher':
      return say`No, the derivation does not stop here. This line holds, or else the reason lies further up.`;
    case 'early':
      return say`It is too early to tell. What the rule asks here depends on another premise, so work on that first.`;
    case 'astray':
      return astray(rebuff.detour);
  }
}

function astray(detour: Line): Text {
  if (detour instanceof Alternative)
    return say`True, but that rules out only this side of the ∨. Clear the step now selected and try the other, or say that neither can hold.`;
  const name = detour.rule?.name ?? '';
  return say`True, but that shows only that this use of ${name} leads nowhere. Clear the step now selected, and think again about its goal.`;
}

/** The first input of the goal that the rule's conclusion does not match. */
function mismatch(printer: Printer, { question }: Goal, rule: LinkedRule): Text {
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
    if (!pattern || pattern.match(term, frame) === YES) continue;
    const [wanted, found] = [
      patternText(printer, rule, pattern, sort),
      termText(printer, term, sort),
    ];
    // Alone it would match, so a metavariable stands twice.
    if (pattern.match(term, []) !== NO)
      return say`${rule.name} does not fit. Its conclusion, ${conclusion}, has the same thing in two places, and this goal does not.`;
    const { source } = pattern;
    const kind = source.kind === 'variable' && source.sort;
    return kind
      ? say`${rule.name} does not fit. Its conclusion has ${wanted} where this goal has ${found}, and that is no ${symbol(kind, 'variable')}.`
      : say`${rule.name} does not fit. Its conclusion has ${wanted} where this goal has ${found}.`;
  }
  return say`${rule.name} does not fit: this goal does not have the form ${conclusion}.`;
}

/** More would bury the message. */
const MOST_FORMS = 8;

function unreadable(printer: Printer, { sort, many }: Blank, text: string): Text {
  const { syntax } = printer.system;
  const { items } = declared(syntax.sorts, sort);
  const single = declared(syntax.sorts, items?.sort ?? sort);
  const isContext = single.style === 'context';
  const named = (name: string): Term => unknown(name.replace(/[,;]?\.\.$/, ',..'));
  const forms = formsOf(printer.system, single)
    .filter((form) => !isContext || form.sort === single.name)
    .slice(0, MOST_FORMS)
    .map(({ label, slots }) => printer.form(compound(label, slots.map(named)), Infinity));
  const takesNames = tokenClassesOf(printer.system.syntax, single).length > 0;
  const list = [...forms, ...(takesNames ? [say`a name`] : [])].flatMap((form, index) =>
    index > 0 ? [math('  |  '), ...form] : form,
  );
  const start =
    text.trim() === ''
      ? say`The blank is empty.`
      : say`${[{ text: text.slice(0, 40), style: 'code' }]} cannot stand here.`;
  if (isContext)
    return say`${start} Write a context’s name, as the tree has it, or put this step’s values into one of ${list}`;
  return say`${start} Write ${(many ?? items) ? 'a list with commas, or ε, in which each is' : 'one of'} ${list}`;
}

function wrongAnswer(
  printer: Printer,
  { task, blank, reading }: Extract<Rebuff, { kind: 'answer' }>,
): Text {
  const written = printer.names.originOf(reading)
    ? say`that context`
    : termText(printer, reading, blank.sort);
  if (task.kind !== 'outputs') {
    const { claim, step, frame } = task.line;
    const tried =
      claim &&
      step?.rule &&
      statementOf(claim, forShow(step.rule, Object.assign([...frame], { [blank.index]: reading })));
    return say`${tried ? printer.form(tried, BUDGET) : written} does not hold.`;
  }
  const { rule, line } = task;
  const pattern = rule.conclusion[blank.index];
  const loose: Frame = [];
  const isBuilt = pattern?.source.kind === 'call';
  if (!pattern || (!isBuilt && pattern.match(reading, loose) === NO))
    return say`${rule.name} cannot conclude ${written}. Read the end of its conclusion again.`;
  const slot = slotsIn(pattern.source).find((each) => {
    const [theirs, ours] = [loose[each], line.values[each]];
    return theirs && ours && equal(theirs, ours) === NO;
  });
  if (slot === undefined)
    return say`${rule.name} does not give ${written} here. Put this step’s values into ${patternText(printer, rule, pattern, blank.sort)}.`;
  return say`${rule.name} takes its ${variableText(rule, slot)} from ${sourceText(rule, slot)}, and ${written} disagrees with that.`;
}
