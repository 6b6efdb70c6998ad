// The rules as the handout prints them, for the rule sheet, the rule card and `vdash rules`.
import { claimsOf, type Rule, type TextPart } from '../../notation/rulebook.ts';
import { merged, piecesText, prose, symbol, type Text, type TextRun } from '../../print/text.ts';

export interface SheetRule extends Pick<
  Rule,
  'name' | 'title' | 'section' | 'departure' | 'note' | 'handout'
> {
  readonly premises: readonly { readonly text: Text; readonly caption?: string }[];
  readonly conclusion: Text;
  /** Why it holds, with metavariables in place of values. */
  readonly explanation: Text;
}

export function sheetRule(rule: Rule): SheetRule {
  const { name, title, section, departure, note, handout, printed } = rule;
  const premises = printed.premises.map((pieces, index) => {
    const premise = rule.premises[index];
    const [first] = premise ? claimsOf(premise) : [];
    return { text: piecesText(pieces), caption: rule.captions[first?.number ?? 0] };
  });
  const general = rule.because.find(({ cases }) => cases.length === 0);
  const explanation = merged((general?.text ?? []).flatMap((part) => schematic(rule, part)));
  return {
    name,
    title,
    section,
    departure,
    note,
    handout,
    premises,
    conclusion: piecesText(printed.conclusion),
    explanation,
  };
}

/** The lines of the rule as the course writes it, after a heading, if it is no inference rule there. */
export function courseForm({ handout }: Pick<SheetRule, 'handout'>): string[] {
  return handout === undefined ? [] : ['In the course’s form:', ...handout.split('\n')];
}

function schematic({ variables }: Rule, part: TextPart): TextRun[] {
  if (!('slots' in part)) return [{ text: part.text, style: part.kind }];
  if (part.kind === 'line') return [prose('earlier')];
  if (part.kind === 'count') return [prose(`some ${part.noun}s`)];
  const name = variables[part.slots[0] ?? -1]?.name ?? '';
  return symbol(name, 'variable').map((run) => ({ ...run, mark: name }));
}
