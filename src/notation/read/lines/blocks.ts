// Divides a rules file into declarations and rules, by its lines alone.
import { RulesError } from '../../rulebook.ts';
import { requireAtMost } from '../limits.ts';
import { keywordOf } from './clauses.ts';
import { WIDE_SPACE, type IndentedEntry, type RulesLine } from './entries.ts';

export interface RuleBlock {
  readonly premises: readonly RulesLine[];
  /** What follows the bar. */
  readonly heading: RulesLine;
  readonly conclusion: RulesLine;
  readonly clauses: readonly IndentedEntry[];
}

/** The lines between two blank ones, less the comments. */
export interface Paragraph {
  readonly lines: readonly RulesLine[];
  /** Which of them is the bar, or -1 if they are declarations. */
  readonly bar: number;
  readonly section: string | undefined;
}

/** It stands for a name in a block that explains why no rule applies. */
export const GAP_HEADING = 'no rule';

export const DECLARATION_KEYWORDS = `notation option inferred index token code type math context
  define condition judgement start scope ambient`.split(/\s+/);

const BAR = /^\s*[─-]{3,}(.*)$/s;
const CONNECTIVE = String.raw`(?:[∧∨⟹]|/\\|\\/|==>|\.\.)`;
const ENDS_OPEN = new RegExp(`${CONNECTIVE}$`);
const STARTS_OPEN = new RegExp(`^${CONNECTIVE}`);

/** Takes any text. */
export function paragraphsOf(source: string): Paragraph[] {
  const paragraphs: Paragraph[] = [];
  let section: string | undefined;
  let lines: RulesLine[] = [];
  const close = (): void => {
    const bar = lines.findIndex(({ text }) => BAR.test(text));
    if (lines.length > 0) paragraphs.push({ lines, bar, section });
    lines = [];
  };
  source.split(/\r\n?|\n/).forEach((text, index) => {
    if (text.trim() === '' || text.startsWith('## ')) close();
    if (text.startsWith('## ')) section = text.slice(3).trim();
    else if (!/^\s*(#|$)/.test(text)) lines.push({ text: text.trimEnd(), line: index + 1 });
  });
  close();
  return paragraphs;
}

export function declarationsIn(paragraphs: readonly Paragraph[]): IndentedEntry[] {
  return paragraphs.flatMap(({ lines, bar }) => (bar < 0 ? entries(lines) : []));
}

/** What follows the bar: the rule's name, and then its title. */
export function headingOf({ lines, bar }: Paragraph): RulesLine {
  const { text, line } = lines[bar] ?? { text: '', line: 0 };
  return { text: BAR.exec(text)?.[1]?.trim() ?? '', line };
}

function entries(lines: readonly RulesLine[]): IndentedEntry[] {
  const margin = indentOf(lines[0]?.text ?? '');
  const found: (RulesLine & { rest: RulesLine[] })[] = [];
  for (const line of lines) {
    const trimmed = { text: line.text.trim(), line: line.line };
    if (continues(line.text, margin)) found.at(-1)?.rest.push(trimmed);
    else found.push({ ...trimmed, rest: [] });
  }
  return found;
}

function indentOf(text: string): string {
  return /^\s*/.exec(text)?.[0] ?? '';
}

/** Nobody can say how wide a tab is, so under spaces it continues a clause unless it starts one. */
function continues(text: string, margin: string): boolean {
  const indent = indentOf(text);
  if (indent.length > margin.length) return true;
  return indent.includes('\t') && !margin.includes('\t') && !keywordOf(text.trim());
}

export function ruleBlock(paragraph: Paragraph): RuleBlock {
  const { lines, bar } = paragraph;
  const heading = headingOf(paragraph);
  const { line } = heading;
  const [conclusion, ...clauses] = lines.slice(bar + 1);
  if (heading.text === '') throw new RulesError(line, 'A rule needs a name after its bar.');
  if (!conclusion) throw new RulesError(line, 'A rule needs a conclusion under its bar.');
  const second = clauses.find((clause) => BAR.test(clause.text));
  if (second) throw new RulesError(second.line, 'Put a blank line between two rules.');
  const premises = splitPremises(lines.slice(0, bar));
  requireAtMost('premises or clauses in a rule', Math.max(premises.length, clauses.length), line);
  return { premises, heading, conclusion, clauses: entries(clauses) };
}

/** A connective before or after a gap or a line break carries a premise across it. */
export function splitPremises(lines: readonly RulesLine[]): RulesLine[] {
  const premises: RulesLine[] = [];
  let isOpen = false;
  for (const { text: whole, line } of lines) {
    for (const text of whole.trim().split(WIDE_SPACE)) {
      const last = premises.at(-1);
      if (last && (isOpen || STARTS_OPEN.test(text))) {
        premises[premises.length - 1] = { text: `${last.text} ${text}`, line: last.line };
      } else premises.push({ text, line });
      isOpen = ENDS_OPEN.test(text);
    }
  }
  return premises;
}
