// Where the rules of a file stand. It goes by lines, so faults do no harm.
import {
  DECLARATION_KEYWORDS,
  GAP_HEADING,
  headingOf,
  paragraphsOf,
  type Paragraph,
} from '../read/lines/blocks.ts';
import { words } from '../read/lines/entries.ts';
import { ruleKey } from './key.ts';

export interface OutlinedRule {
  readonly key: string;
  readonly name: string;
  /** The lines of its first premise, its bar and its last clause. */
  readonly first: number;
  readonly bar: number;
  readonly last: number;
  readonly paragraph: Paragraph;
}

/** How a line of declarations starts. */
export const DECLARATION = new RegExp(String.raw`^\s*(${DECLARATION_KEYWORDS.join('|')})\s`);

export function outlined(paragraph: Paragraph): OutlinedRule {
  const { lines, bar } = paragraph;
  const heading = headingOf(paragraph);
  const isGap = heading.text === GAP_HEADING;
  const [name = ''] = isGap ? [GAP_HEADING] : heading.text.split(/\s/);
  const only = lines
    .slice(bar + 2)
    .flatMap(({ text }) => words(/^\s*only (\S+=.*)/.exec(text)?.[1] ?? ''))
    .map((setting) => setting.split('=', 2) as [string, string]);
  // Blocks without a name differ in what they conclude.
  const label = isGap ? `${name} ${lines[bar + 1]?.text ?? ''}` : name;
  return {
    key: ruleKey({ name: label, only: Object.fromEntries(only) }),
    name,
    first: lines[0]?.line ?? 0,
    bar: heading.line,
    last: lines.at(-1)?.line ?? 0,
    paragraph,
  };
}

export function outline(source: string): OutlinedRule[] {
  return paragraphsOf(source)
    .filter(({ bar }) => bar >= 0)
    .map(outlined);
}

/** The line above counts, since deleting a rule's only premise leaves the cursor there. */
export function ruleAt(rules: readonly OutlinedRule[], line: number): OutlinedRule | undefined {
  return rules.find(({ first, last }) => first - 1 <= line && line <= last);
}

/** The file with each rule of `amendments` in place of its namesake. */
export function amended(source: string, amendments: string): string {
  const [lines, fresh] = [source.split('\n'), amendments.split('\n')];
  const replacements = new Map(outline(amendments).map((rule) => [rule.key, rule]));
  for (const { key, first, last } of outline(source).reverse()) {
    const rule = replacements.get(key);
    if (rule) lines.splice(first - 1, last - first + 1, ...fresh.slice(rule.first - 1, rule.last));
    replacements.delete(key);
  }
  const [stray] = replacements.keys();
  if (stray !== undefined) throw new Error(`There is no rule ${stray} to amend.`);
  return lines.join('\n');
}
