// Says why a move is not made, and never what the right one is.
import { equal, NO } from '../../kernel/equal.ts';
import type { Frame } from '../../kernel/matcher.ts';
import type { Printer } from '../../print/printer.ts';
import type { Text } from '../../print/text.ts';
import type { MoveRejection } from '../attempt/attempt.ts';
import { EitherLine, type AttemptLine } from '../attempt/line.ts';
import { forShow, slotsIn, statementOf } from '../attempt/schema.ts';
import type { Blank } from '../attempt/task.ts';
import { mismatch } from './mismatch.ts';
import { howToWrite } from './sorts.ts';
import {
  blanksText,
  BUDGET,
  lineText,
  patternText,
  say,
  sourceText,
  termText,
  variableText,
} from './wording.ts';

/** A mistake counts in the summary. A slip of the keys, or a true remark, does not. */
export function isMistake({ kind }: MoveRejection): boolean {
  return ['conclusion', 'answer', 'false', 'wrong', 'higher'].includes(kind);
}

export function rejectionText(printer: Printer, rejection: MoveRejection): Text {
  switch (rejection.kind) {
    case 'out of turn':
      return say`This line takes no such move.`;
    case 'no such rule':
      return say`No rule for this kind of judgement is called ${rejection.name}.`;
    case 'conclusion':
      return mismatch(printer, rejection.goal, rejection.rule);
    case 'unreadable':
      return unreadable(printer, rejection.blank, rejection.text);
    case 'answer':
      return wrongAnswer(printer, rejection);
    case 'false':
      return rejection.condition.claim?.binds.length
        ? say`That does not make ${lineText(printer, rejection.condition)} true.`
        : say`${lineText(printer, rejection.condition)} does not hold.`;
    // Were these two told apart, one press at the root would give the verdict.
    case 'wrong':
    case 'higher':
      return say`No, the derivation does not stop here. This line holds, or else the reason lies further up.`;
    case 'early':
      return say`It is too early to tell. What the rule asks here depends on another premise, so work on that first.`;
    case 'astray':
      return astray(rejection.detour);
  }
}

function astray(detour: AttemptLine): Text {
  if (detour instanceof EitherLine)
    return say`True, but that rules out only this side of the ∨. Clear the step now selected and try the other, or say that neither can hold.`;
  const name = detour.rule?.name ?? '';
  return say`True, but that shows only that this use of ${name} leads nowhere. Clear the step now selected, and think again about its goal.`;
}

function unreadable(printer: Printer, blank: Blank, text: string): Text {
  const start =
    text.trim() === ''
      ? say`The blank is empty.`
      : say`${[{ text: text.slice(0, 40), style: 'code' }]} cannot stand here.`;
  return say`${start} ${howToWrite(printer, blank)}`;
}

function wrongAnswer(
  printer: Printer,
  { task, blank, reading }: Extract<MoveRejection, { kind: 'answer' }>,
): Text {
  const isContext = printer.names.originOf(reading) !== undefined;
  const written = isContext ? say`that context` : termText(printer, reading, blank.sort);
  if (task.kind !== 'outputs') {
    const { claim, step, frame } = task.line;
    if ('blanks' in task && task.blanks.length > 1)
      return say`With ${written} for ${blanksText([blank])}, ${lineText(printer, task.line)} does not hold.`;
    const tried =
      claim &&
      step?.rule &&
      statementOf(
        printer.system,
        claim,
        forShow(step.rule, Object.assign([...frame], { [blank.index]: reading })),
      );
    return say`${tried ? printer.form(tried, BUDGET) : written} does not hold.`;
  }
  const { rule, line } = task;
  const pattern = rule.conclusion[blank.index];
  const loose: Frame = [];
  const isBuilt = pattern?.kind === 'call';
  if (!pattern || (!isBuilt && printer.system.match(pattern, reading, loose) === NO))
    return say`${rule.name} cannot conclude ${written}. Read the end of its conclusion again.`;
  const slot = slotsIn(pattern).find((each) => {
    const [theirs, ours] = [loose[each], line.values[each]];
    return theirs && ours && equal(theirs, ours) === NO;
  });
  if (slot === undefined)
    return say`${rule.name} does not give ${written} here. Put this step’s values into ${patternText(printer, rule, pattern, blank.sort)}.`;
  const yours = isContext ? say`the context that you wrote` : written;
  return say`${rule.name} takes its ${variableText(rule, slot)} from ${sourceText(rule, slot)}, and ${yours} disagrees with that.`;
}
