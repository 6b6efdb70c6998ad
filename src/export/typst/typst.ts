// A view as Typst that needs no package. All text is in strings, where Typst obeys none of it.
import { fontStyleOf, type Text, type TextRun, type TextStyle } from '../../print/text.ts';
import { headingText } from '../../view/layout/blocks.ts';
import type { IndexedDerivation } from '../../view/tree/indexed.ts';
import type { ViewState } from '../../view/tree/state.ts';
import { contentOf, type DocumentOptions } from '../content.ts';
import { BORDER, croppedPages, partsOf, type DocumentPart } from '../paper/parts.ts';
import {
  budgetFor,
  byRole,
  paperSetting,
  type PaperInference,
  type PaperTree,
} from '../paper/trees.ts';
import prelude from './prelude.typ?raw';

/** Typst's own page is A4 with margins of 2.5 cm. In points. */
const SETTING = paperSetting(453, 620);
const OVERLINE = '\u0304';

const ABOUT = '// A typing derivation, from Vdash. It needs no package';
const FRAGMENT_HEAD = `${ABOUT}, and text that is 16 cm wide.`;
const WHOLE_HEAD = `${FRAGMENT_HEAD}\n#set page(paper: "a4", margin: 2.5cm, numbering: "1")`;
const CROPPED_HEAD = `${ABOUT}.\n#set page(width: auto, height: auto, margin: ${BORDER}pt)`;

export function typstOf(
  indexed: IndexedDerivation,
  state: ViewState,
  { standalone, crop = false, preface = [] }: DocumentOptions,
): string {
  const content = contentOf(indexed, state, budgetFor(SETTING));
  const parts = partsOf(content, preface, SETTING, crop);
  const pages = (crop ? croppedPages(parts) : [parts]).map((page) =>
    page
      .map((part) => partCall(part, crop))
      .join('\n')
      .trimStart(),
  );
  const head = crop ? CROPPED_HEAD : standalone ? WHOLE_HEAD : FRAGMENT_HEAD;
  return `${[head, prelude.trimEnd(), pages.join('\n\n#pagebreak()\n')].join('\n\n')}\n`;
}

function partCall(part: DocumentPart, crop: boolean): string {
  switch (part.kind) {
    case 'tree':
      return `\n${treeCall(part.tree)}`;
    case 'note':
      return `#note(${part.lines.map(said).join(crop ? ', linebreak(),\n  ' : ',\n  ')})`;
    case 'gap':
      return '#v(6pt)';
    case 'where':
      return '\n#note("where")';
  }
}

function treeCall({ number, root }: PaperTree): string {
  const name = number === undefined ? '' : `name: ${said(headingText(number))}, `;
  return `#tree(${name}() => ${proof(root).join('\n')})`;
}

function call(head: string, args: readonly string[][]): string[] {
  const lines = args.flatMap((arg) => [...arg.slice(0, -1), `${arg.at(-1) ?? ''},`]);
  return [head, ...lines.map((line) => `  ${line}`), ')'];
}

function proof({ bar, lines, label, premises, rows, badge }: PaperInference): string[] {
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
  const part = styled(run.text, fontStyleOf(run));
  return run.sub ? `low(${part})` : part;
}

function styled(text: string, style: TextStyle): string {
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
