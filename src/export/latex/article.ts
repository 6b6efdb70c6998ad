// A view as LaTeX for paper, in ebproof or in bussproofs.
import type { IndexedDerivation } from '../../view/tree/indexed.ts';
import type { ViewState } from '../../view/tree/state.ts';
import { contentOf, type DocumentOptions } from '../content.ts';
import { croppedPages, partsOf, type DocumentPart } from '../paper/parts.ts';
import { budgetFor } from '../paper/trees.ts';
import { bussproofs, INFERENCES, OVERHANG } from './bussproofs.ts';
import { articleFrame, articleSetting, croppedFrame, latexDocument, note } from './document.ts';
import { ebproof } from './ebproof.ts';
import { withCodePoints } from './escape.ts';
import { treeCommand } from './pen.ts';

const PACKAGES = {
  ebproof: { write: ebproof, overhang: 0, longestRow: Infinity },
  bussproofs: { write: bussproofs, overhang: OVERHANG, longestRow: INFERENCES.length },
};

/** A cropped page has no margin to break at, and varwidth drops the hanging indent. */
const KEPT_BREAK = '\\newline\n  \\hspace*{2em}';

export function articleOf(
  indexed: IndexedDerivation,
  state: ViewState,
  name: keyof typeof PACKAGES,
  { standalone, crop = false, preface = [] }: DocumentOptions,
): string {
  const { write, overhang, longestRow } = PACKAGES[name];
  const setting = { ...articleSetting(standalone, overhang), longestRow };
  const content = contentOf(indexed, state, budgetFor(setting), withCodePoints);
  const parts = partsOf(content, preface.map(withCodePoints), setting, crop);
  const written = (part: DocumentPart): string => {
    switch (part.kind) {
      case 'tree':
        return `\n${treeCommand(part.tree.number, write(part.tree.root))}`;
      case 'note':
        return note(part.lines, crop ? KEPT_BREAK : '\n  ');
      case 'gap':
        return '\\medskip';
      case 'where':
        return '\n\\medskip\\vdnote{where}\\nopagebreak';
    }
  };
  const body = (page: readonly DocumentPart[]): string => page.map(written).join('\n').trimStart();
  const frame = articleFrame('A typing derivation', name);
  if (!crop) return latexDocument(frame, [body(parts)], standalone);
  const pages = croppedPages(parts).map((page) => `\\begin{vdpage}\n${body(page)}\n\\end{vdpage}`);
  return latexDocument(croppedFrame(frame), pages, true);
}
