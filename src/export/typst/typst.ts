// A view as Typst that needs no package. All text is in strings, where Typst obeys none of it.
import { nameText } from '../../view/layout/inference.ts';
import { isIndex } from '../../view/measure.ts';
import type { ViewState } from '../../view/state.ts';
import type { Subject } from '../../view/subject.ts';
import { math, type Text, type TextRun } from '../../view/text.ts';
import { cleaned, contentOf } from '../content.ts';
import type { DocumentOptions } from '../documents.ts';
import {
  budgetFor,
  byRole,
  inRole,
  paperFigures,
  paperSetting,
  paragraphLines,
  treesOf,
  type Inference,
  type Tree,
} from '../proof.ts';
import prelude from './prelude.typ?raw';

/** Typst's own page is A4 with margins of 2.5 cm. In points. */
const SETTING = paperSetting(453, 620);
const OVERLINE = '\u0304';

export function typstOf(
  subject: Subject,
  state: ViewState,
  { standalone, preface = [] }: DocumentOptions,
): string {
  const { entries, legend } = contentOf(subject, state, budgetFor(SETTING));
  const figures = paperFigures(entries);
  const parts = treesOf(figures, SETTING).map((tree) => {
    const remarks = tree.figures.flatMap((figure) => figures[figure]?.remarks ?? []);
    return [treeCall(tree), ...remarks.map(note)].join('\n');
  });
  const opening = preface.map((text) => (text.length > 0 ? note(cleaned(text)) : '#v(6pt)'));
  if (opening.length > 0) parts.unshift(opening.join('\n'));
  const definitions = legend.map(({ text }) => note(inRole(text, undefined)));
  if (legend.length > 0) parts.push(['#note("where")', ...definitions].join('\n'));
  const head = [
    '// A typing derivation, from Vdash. It needs no package, and text that is 16 cm wide.',
    ...(standalone ? ['#set page(paper: "a4", margin: 2.5cm, numbering: "1")'] : []),
  ];
  return `${[head.join('\n'), prelude.trimEnd(), ...parts].join('\n\n')}\n`;
}

function treeCall({ number, root }: Tree): string {
  const name = number === undefined ? '' : `name: ${said([...nameText(number), math(' =')])}, `;
  return `#tree(${name}() => ${proof(root).join('\n')})`;
}

function call(head: string, args: readonly string[][]): string[] {
  const lines = args.flatMap((arg) => [...arg.slice(0, -1), `${arg.at(-1) ?? ''},`]);
  return [head, ...lines.map((line) => `  ${line}`), ')'];
}

function proof({ bar, lines, label, premises, rows, badge }: Inference): string[] {
  if (!bar) return [`hypo(${broken(lines)})`];
  const above = rows
    ? [
        call(
          'rows(',
          rows.map((row) => call('beside(', row.map(proof))),
        ),
      ]
    : premises.map(proof);
  if (badge) above.push([`hypo(${said(badge)})`]);
  const options = [
    label.length > 0 ? `name: ${broken(label)},` : [],
    bar === 'solid' ? [] : `style: "${bar}",`,
  ].flat();
  return call(`infer(${options.join(' ')}`, [[broken(lines)], ...above]);
}

function note(text: Text): string {
  return `#note(${paragraphLines(text, SETTING).map(said).join(',\n  ')})`;
}

function broken(lines: readonly Text[]): string {
  return lines.length === 1 ? lines.map(said).join('') : `lines(${lines.map(said).join(', ')})`;
}

function said(text: Text): string {
  return joined(
    byRole(text).flatMap(({ role, text: runs }) => {
      const parts = runs.map(written);
      return role ? `${role === 'fault' ? 'fault' : 'aside'}(${joined(parts)})` : parts;
    }),
  );
}

function joined(parts: readonly string[]): string {
  return parts.length > 1 ? `say(${parts.join(', ')})` : (parts[0] ?? '""');
}

function written(run: TextRun): string {
  const part = styled(isIndex(run) ? { ...run, style: 'math' } : run);
  return run.sub ? `low(${part})` : part;
}

function styled({ text, style }: TextRun): string {
  switch (style) {
    case 'ellipsis':
      return 'elided';
    case 'code':
      return `code(${string(text)})`;
    case 'type':
      return `ty(${string(text)})`;
    case 'variable':
    case 'context': {
      // Fonts place a combining bar poorly over italics.
      const [letter = '', rest] = text.split(OVERLINE);
      if (rest === undefined) return `var(${string(text)})`;
      return `var(${joined([`bar(${string(letter)})`, ...(rest ? [string(rest)] : [])])})`;
    }
    case 'math':
      // The text font's own dot has wide margins.
      return string(text.replaceAll('·', '⋅'));
    case 'prose':
      return string(text);
  }
}

/** Characters that cannot be seen are spelt, so that the source reads as it prints. */
function string(text: string): string {
  const escaped = text
    .replace(/["\\]/g, '\\$&')
    .replace(/\p{C}/gu, (each) => `\\u{${(each.codePointAt(0) ?? 0).toString(16)}}`);
  return `"${escaped}"`;
}
