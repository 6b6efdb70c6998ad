// A view as LaTeX for paper, in ebproof or in bussproofs.
import type { ViewState } from '../../view/state.ts';
import type { Subject } from '../../view/subject.ts';
import { cleaned, contentOf } from '../content.ts';
import type { DocumentOptions } from '../documents.ts';
import { croppedPages, partsOf, type Part } from '../paper.ts';
import { budgetFor } from '../proof.ts';
import { bussproofs, INFERENCES, OVERHANG } from './bussproofs.ts';
import { articleFrame, articleSetting, croppedFrame, latexDocument, note } from './document.ts';
import { ebproof } from './ebproof.ts';
import { spelt } from './escape.ts';
import { treeCommand } from './pen.ts';

const PACKAGES = {
  ebproof: { write: ebproof, overhang: 0, longestRow: Infinity },
  bussproofs: { write: bussproofs, overhang: OVERHANG, longestRow: INFERENCES.length },
};

/** A cropped page has no margin to break at, and varwidth drops the hanging indent. */
const KEPT_BREAK = '\\newline\n  \\hspace*{2em}';

export function articleOf(
  subject: Subject,
  state: ViewState,
  name: keyof typeof PACKAGES,
  { standalone, crop = false, preface = [] }: DocumentOptions,
): string {
  const { write, overhang, longestRow } = PACKAGES[name];
  const setting = { ...articleSetting(standalone, overhang), longestRow };
  const content = contentOf(subject, state, budgetFor(setting), spelt);
  const parts = partsOf(
    content,
    preface.map((text) => spelt(cleaned(text))),
    setting,
    crop,
  );
  const written = (part: Part): string => {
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
  const body = (page: readonly Part[]): string => page.map(written).join('\n').trimStart();
  const frame = articleFrame('A typing derivation', name);
  if (!crop) return latexDocument(frame, [body(parts)], standalone);
  const pages = croppedPages(parts).map((page) => `\\begin{vdpage}\n${body(page)}\n\\end{vdpage}`);
  return latexDocument(croppedFrame(frame), pages, true);
}
