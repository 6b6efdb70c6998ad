// What a LaTeX or Typst document holds, in order, and how cropped pages share it out.
import type { Text } from '../../print/text.ts';
import type { Setting } from '../../view/layout/setting.ts';
import type { DocumentContent } from '../content.ts';
import type { Preface } from '../preface.ts';
import { paginated } from './pages.ts';
import { inRole, paperFigures, paragraphLines, PIXELS, treesOf, type PaperTree } from './trees.ts';

export type DocumentPart =
  | { readonly kind: 'tree'; readonly tree: PaperTree }
  | { readonly kind: 'note'; readonly lines: readonly Text[] }
  /** Air between paragraphs, and the word that opens the legend. */
  | { readonly kind: 'gap' | 'where' };

/** Around a cropped page, in points. */
export const BORDER = 4;
/** Under a small tree, the messages and the legend are still given this many points. */
const NARROWEST_TEXT = 300;
/** In points. TeX and PDF end at about twice this, and layout's heights are only estimates. */
const TALLEST_PAGE = 7_000;
const [LINE_HEIGHT, AROUND_A_TREE] = [14, 24];

/** On a cropped page the paragraphs break at the width of the trees, so as not to widen it. */
export function partsOf(
  { entries, legend }: DocumentContent,
  preface: Preface,
  setting: Setting,
  crop: boolean,
): DocumentPart[] {
  const figures = paperFigures(entries);
  const trees = treesOf(figures, setting);
  const width = crop
    ? trees.reduce((most, tree) => Math.max(most, tree.width), NARROWEST_TEXT * PIXELS)
    : setting.width;
  const note = (text: Text): DocumentPart => ({
    kind: 'note',
    lines: paragraphLines(text, { ...setting, width }),
  });
  const remarksOn = (tree: PaperTree): Text[] =>
    tree.figures.flatMap((figure) => figures[figure]?.remarks ?? []);
  return [
    ...preface.map((text): DocumentPart => (text.length > 0 ? note(text) : { kind: 'gap' })),
    ...trees.flatMap((tree): DocumentPart[] => [
      { kind: 'tree', tree },
      ...remarksOn(tree).map(note),
    ]),
    ...(legend.length > 0 ? [{ kind: 'where' } as const] : []),
    ...legend.map(({ text }) => note(inRole(text, undefined))),
  ];
}

/** One, unless that would be taller than a page can be. */
export function croppedPages(parts: readonly DocumentPart[]): DocumentPart[][] {
  return paginated(parts, heightOf, TALLEST_PAGE);
}

function heightOf(part: DocumentPart): number {
  if (part.kind === 'tree') return part.tree.height / PIXELS + AROUND_A_TREE;
  return LINE_HEIGHT * (part.kind === 'note' ? part.lines.length : 1);
}
