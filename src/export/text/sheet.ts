// The rule sheet as plain data, and as inference rules drawn in text.
import { systemFor } from '../../driver/analyse.ts';
import { optionsOf, settingsText, type Setup } from '../../driver/setup.ts';
import type { Rule, Settings } from '../../notation/rulebook.ts';
import { filled, widthOf } from '../../print/columns.ts';
import { plain, plainSentence } from '../../print/text.ts';
import { glossaryEntries } from '../../view/sheet/glossary.ts';
import { courseForm, sheetRule, type SheetRule } from '../../view/sheet/sheet.ts';

export interface ListedRule extends Omit<SheetRule, 'premises' | 'conclusion' | 'explanation'> {
  readonly premises: readonly string[];
  readonly conclusion: string;
  readonly explanation: string;
  /** The settings under which it applies, unless it always does. */
  readonly only?: Settings;
}

const WIDTH = 80;
const BETWEEN_PREMISES = '     ';
/** Where a premise that is too long for a row may be broken. */
const BEFORE_CONNECTIVE = / (?=(?:then|[∧∨⟹]) )/;
const MARGIN = '  ';

/** There is no program to decide the inferred options, so the rules for each value are listed. */
export function rulesOf(setup: Setup): (SheetRule & Pick<ListedRule, 'only'>)[] {
  const { language, options, rules: book } = setup;
  const chosen = new Set(optionsOf(setup).map(({ name }) => name));
  const loosened = (rule: Rule): Rule => ({
    ...rule,
    only: Object.fromEntries(Object.entries(rule.only).filter(([name]) => chosen.has(name))),
  });
  const system = systemFor(language, options, { ...book, rules: book.rules.map(loosened) });
  const conditions = new Map(book.rules.map(({ line, only }) => [line, only]));
  return system.rules.map((rule) => {
    const only = conditions.get(rule.line) ?? {};
    return { ...sheetRule(rule), ...(Object.keys(only).length > 0 && { only }) };
  });
}

export function listRules(setup: Setup): ListedRule[] {
  return rulesOf(setup).map(({ premises, conclusion, explanation, only, ...rest }) => ({
    ...rest,
    premises: premises.map(({ text }) => plain(text)),
    conclusion: plain(conclusion),
    explanation: plainSentence(explanation),
    ...(only && { only }),
  }));
}

export function* sheetLines(setup: Setup): Generator<string> {
  const { about } = setup.language;
  yield* [`# ${about.name}`, '', ...paragraph(about.course, '')];
  for (const { name, values, description } of optionsOf(setup)) {
    const value = setup.options[name] ?? values[0] ?? '';
    yield* ['', `Option ${name}=${value} (${values.join(' | ')})`, ...paragraph(description)];
  }
  const glossary = glossaryEntries(about.id);
  if (glossary.length > 0) yield* ['', '## Notation', ''];
  for (const { symbols, meaning } of glossary)
    yield* [plain(symbols), ...paragraph(plainSentence(meaning))];
  let section: string | undefined;
  for (const rule of listRules(setup)) {
    if (rule.section && rule.section !== section) yield* ['', `## ${rule.section}`];
    section = rule.section;
    yield* [
      '',
      ...figure(rule),
      ...[rule.explanation, ...asides(rule), ...courseForm(rule)].flatMap((remark) =>
        paragraph(remark),
      ),
    ];
  }
}

function figure({ name, title, premises, conclusion }: ListedRule): string[] {
  const room = Math.max(WIDTH - widthOf(` ${name}`), widthOf(conclusion));
  const rows = filled(premises, BETWEEN_PREMISES, room).flatMap((row) =>
    filled(row.split(BEFORE_CONNECTIVE), ' ', room),
  );
  const width = Math.max(...[...rows, conclusion].map(widthOf));
  const centred = (row: string): string => ' '.repeat((width - widthOf(row)) >> 1) + row;
  const label = title ? `${name} (${title})` : name;
  return [...rows.map(centred), `${'─'.repeat(width)} ${label}`, centred(conclusion)];
}

/** When a rule applies, and how it departs from the handout. */
export function asides({
  only,
  departure,
  note,
}: Pick<ListedRule, 'only' | 'departure' | 'note'>): string[] {
  return [
    only ? `Only with ${settingsText(only).join(' and ')}.` : '',
    departure ? `${departure.kind === 'added' ? 'Added' : 'Repaired'}: ${departure.text}` : '',
    note ? `Note: ${note}` : '',
  ].filter(Boolean);
}

function paragraph(text: string, margin = MARGIN): string[] {
  const words = text.match(/\S+/g) ?? [];
  return filled(words, ' ', WIDTH - margin.length).map((line) => margin + line);
}
