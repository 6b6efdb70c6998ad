// Where the rules of a file stand, and how two files differ. It goes by lines, so faults do no harm.
import {
  DECLARATION_KEYWORDS,
  GAP_HEADING,
  headingOf,
  paragraphsOf,
  type Line,
  type Paragraph,
} from './blocks.ts';
import { words } from './forms.ts';
import { ruleKey } from './key.ts';
import { tokenise } from './tokens.ts';

export interface OutlinedRule {
  readonly key: string;
  readonly name: string;
  /** The lines of its first premise, its bar and its last clause. */
  readonly first: number;
  readonly bar: number;
  readonly last: number;
  readonly paragraph: Paragraph;
}

export interface Change {
  /** A rule is `reworded` if only its sentences differ. */
  readonly kind: 'changed' | 'reworded' | 'added' | 'removed';
  readonly key: string;
  readonly name: string;
}

export interface Changes {
  readonly rules: readonly Change[];
  /** The first line at which the declarations differ, if they do. */
  readonly declarations: number | undefined;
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

function withoutWording(paragraph: Paragraph): Paragraph {
  const { lines, bar } = paragraph;
  const matters = ({ text }: Line, index: number): boolean =>
    index <= bar + 1 || /^\s*(chosen by|runs|propose|chain)\b/.test(text);
  return { ...paragraph, lines: lines.filter(matters) };
}

/** Spacing, the length of the bar and the spelling of symbols make no difference. */
function sayTheSame(a: Paragraph, b: Paragraph): boolean {
  const text = ({ lines }: Paragraph): string => lines.map((each) => each.text).join(' ');
  const said = (paragraph: Paragraph): string =>
    tokenise(text(paragraph).replace(/[─-]{3,}/, '─'))
      .map((token) => token.text)
      .join(' ');
  return text(a) === text(b) || said(a) === said(b);
}

export function changesBetween(original: string, edited: string): Changes {
  const before = outline(original);
  const unmatched = new Set(before);
  const changes = outline(edited).flatMap(({ key, name, paragraph }): Change[] => {
    const namesakes = before.filter((rule) => rule.key === key && unmatched.has(rule));
    const twin = namesakes.find((rule) => sayTheSame(rule.paragraph, paragraph));
    const earlier = twin ?? namesakes[0];
    if (!earlier) return [{ kind: 'added', key, name }];
    unmatched.delete(earlier);
    if (twin) return [];
    const isReworded = sayTheSame(withoutWording(earlier.paragraph), withoutWording(paragraph));
    return [{ kind: isReworded ? 'reworded' : 'changed', key, name }];
  });
  const removed = [...unmatched].map(({ key, name }): Change => ({ kind: 'removed', key, name }));
  return { rules: [...changes, ...removed], declarations: firstNewDeclaration(original, edited) };
}

function firstNewDeclaration(original: string, edited: string): number | undefined {
  const [before = [], after = []] = [original, edited].map((source) =>
    paragraphsOf(source)
      .filter(({ bar, lines }) => bar < 0 && DECLARATION.test(lines[0]?.text ?? ''))
      .flatMap(({ lines }) => lines),
  );
  const different = after.find(({ text }, index) => text !== before[index]?.text);
  return different?.line ?? (after.length < before.length ? (after.at(-1)?.line ?? 1) : undefined);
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
