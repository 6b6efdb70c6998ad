// How an edited rules file differs from its original. It goes by lines, so faults do no harm.
import { paragraphsOf, type Paragraph } from '../read/lines/blocks.ts';
import { tokenise } from '../read/lines/tokens.ts';
import { DECLARATION, outline } from './outline.ts';

export interface RuleChange {
  /** A rule is `reworded` if only its sentences differ. */
  readonly kind: 'changed' | 'reworded' | 'added' | 'removed';
  readonly key: string;
  readonly name: string;
}

export interface RulesChanges {
  readonly rules: readonly RuleChange[];
  /** The first line at which the declarations differ, if they do. */
  readonly declarations: number | undefined;
}

const MARKS = /^[ \t]+(bookkeeping|phrase)[\d, ]*\n/m;
const CALLED = /^((?:token|code|type|math|context) [^"\n]*) "[^"\n]*"(?= (?:named \S+ )?::=)/gm;

function withoutWording(paragraph: Paragraph): Paragraph {
  const { lines, bar } = paragraph;
  const steers = /^\s*(chosen by|runs|propose|chain)\b/;
  return {
    ...paragraph,
    lines: lines.filter(({ text }, at) => at <= bar + 1 || steers.test(text)),
  };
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

export function changesBetween(original: string, edited: string): RulesChanges {
  // A file without these clauses is older than they are, and that is no edit of each rule.
  const before = outline(
    MARKS.test(edited) ? original : original.replace(new RegExp(MARKS, 'gm'), ''),
  );
  const unmatched = new Set(before);
  const changes = outline(edited).flatMap(({ key, name, paragraph }): RuleChange[] => {
    const namesakes = before.filter((rule) => rule.key === key && unmatched.has(rule));
    const twin = namesakes.find((rule) => sayTheSame(rule.paragraph, paragraph));
    const earlier = twin ?? namesakes[0];
    if (!earlier) return [{ kind: 'added', key, name }];
    unmatched.delete(earlier);
    if (twin) return [];
    const isReworded = sayTheSame(withoutWording(earlier.paragraph), withoutWording(paragraph));
    return [{ kind: isReworded ? 'reworded' : 'changed', key, name }];
  });
  for (const { key, name } of unmatched) changes.push({ kind: 'removed', key, name });
  return { rules: changes, declarations: firstNewDeclaration(original, edited) };
}

function firstNewDeclaration(original: string, edited: string): number | undefined {
  // A file that names no sort in words may be older than such names, which is no edit of each sort.
  const own = edited.search(CALLED) < 0 ? original.replace(CALLED, '$1') : original;
  const [before = [], after = []] = [own, edited].map((source) =>
    paragraphsOf(source)
      .filter(({ bar, lines }) => bar < 0 && DECLARATION.test(lines[0]?.text ?? ''))
      .flatMap(({ lines }) => lines)
      // A file that states no version is of the first.
      .filter(({ text }) => text !== 'notation 1'),
  );
  const different = after.find(({ text }, index) => text !== before[index]?.text);
  return different?.line ?? (after.length < before.length ? (after.at(-1)?.line ?? 1) : undefined);
}
