// A view as LaTeX for paper, in ebproof or in bussproofs.
import type { ViewState } from '../../view/state.ts';
import type { Subject } from '../../view/subject.ts';
import { cleaned, contentOf } from '../content.ts';
import type { DocumentOptions } from '../documents.ts';
import { budgetFor, inRole, paperFigures, treesOf } from '../proof.ts';
import { bussproofs, INFERENCES, OVERHANG } from './bussproofs.ts';
import { articleFrame, articleSetting, latexDocument, paragraph } from './document.ts';
import { ebproof } from './ebproof.ts';
import { spelt } from './escape.ts';
import { treeCommand } from './pen.ts';

const PACKAGES = {
  ebproof: { write: ebproof, overhang: 0, longestRow: Infinity },
  bussproofs: { write: bussproofs, overhang: OVERHANG, longestRow: INFERENCES.length },
};

export function articleOf(
  subject: Subject,
  state: ViewState,
  name: keyof typeof PACKAGES,
  { standalone, preface = [] }: DocumentOptions,
): string {
  const { write, overhang, longestRow } = PACKAGES[name];
  const setting = { ...articleSetting(standalone, overhang), longestRow };
  const { entries, legend } = contentOf(subject, state, budgetFor(setting), spelt);
  const figures = paperFigures(entries);
  const parts = treesOf(figures, setting).map((tree) => {
    const remarks = tree.figures.flatMap((figure) => figures[figure]?.remarks ?? []);
    const notes = remarks.map((remark) => paragraph(remark, setting));
    return [treeCommand(tree.number, write(tree.root)), ...notes].join('\n');
  });
  const opening = preface.map((text) =>
    text.length > 0 ? paragraph(spelt(cleaned(text)), setting) : '\\medskip',
  );
  if (opening.length > 0) parts.unshift(opening.join('\n'));
  const definitions = legend.map(({ text }) => paragraph(inRole(text, undefined), setting));
  if (legend.length > 0)
    parts.push(['\\medskip\\vdnote{where}\\nopagebreak', ...definitions].join('\n'));
  return latexDocument(articleFrame('A typing derivation', name), parts, standalone);
}
