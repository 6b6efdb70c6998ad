// A view as Beamer frames, one for each tree, with an overlay for each step.
import type { Text } from '../../print/text.ts';
import { contextsIn } from '../../view/scope/legend.ts';
import type { IndexedDerivation } from '../../view/tree/indexed.ts';
import { entriesOf, type TreeLine } from '../../view/tree/lines.ts';
import type { ViewState } from '../../view/tree/state.ts';
import { cleaned, contentOf, type DocumentContent, type DocumentOptions } from '../content.ts';
import { paginated } from '../paper/pages.ts';
import {
  budgetFor,
  inRole,
  paperFigures,
  paperSetting,
  paragraphLines,
  treesOf,
  type PaperFigure,
  type PaperTree,
} from '../paper/trees.ts';
import { latexDocument, paragraph, type LatexTemplate } from './document.ts';
import { ebproof } from './ebproof.ts';
import { withCodePoints } from './escape.ts';
import { indented, treeCommand, type Pen } from './pen.ts';
import { overlayStepsOf, MOST_SLIDES, slidesOf, withAnswers, type Slides } from './slides.ts';

/** A slide of 16:9, less its title and the lines at its foot. In points. */
const SETTING = paperSetting(398, 150);
const [FOOT_LINES, FRAME_LINES] = [4, 16];

const FRAME: LatexTemplate = {
  what: 'A typing derivation, step by step',
  packages: ['ebproof'],
  opening: [
    '\\documentclass[aspectratio=169]{beamer}',
    '\\usefonttheme[onlymath]{serif}',
    '\\setbeamertemplate{navigation symbols}{}',
  ],
  needs: 'It is for \\documentclass[aspectratio=169]{beamer}.',
};

const GRAINS: Readonly<Record<Slides['grain'], string>> = {
  step: '% There is a slide for each step.',
  line: `% There are more than ${MOST_SLIDES} steps, so there is a slide for each line.`,
  tree: `% There are too many lines for ${MOST_SLIDES} slides, so each tree has one. Export less for overlays.`,
};

/** A message or a definition, and the slide from which it gives nothing away. */
interface Footnote {
  readonly text: Text;
  readonly slide: number;
}

export function beamerOf(
  indexed: IndexedDerivation,
  state: ViewState,
  { standalone, preface = [] }: DocumentOptions,
): string {
  const budget = budgetFor(SETTING);
  const finished = contentOf(indexed, state, budget, withCodePoints);
  // Before the first step, every line is still a goal.
  const goals = entriesOf(indexed, state, { budget, step: -1 });
  const entries = finished.entries.map((line, index) => ({
    ...line,
    goal: withCodePoints(cleaned(goals[index]?.goal ?? line.text)),
  }));
  const content = { ...finished, entries };
  const figures = paperFigures(entries, ({ text, goal }) => withAnswers(text, goal));
  const trees = treesOf(figures, SETTING);
  const overlays = entries.map((line) => overlayStepsOf(indexed, state, line));
  const { grain, visits, pens } = slidesOf(trees, overlays);
  const prefix = `vdash-${fingerprint(entries)}`;
  const ranks = new Map(content.legend.map(({ name }, rank) => [name, rank]));
  const left: Text[] = [];
  const frames = visits.map(({ tree: index, first, last }) => {
    const [tree, pen, label] = [trees[index], pens[index], `${prefix}-${index}`];
    if (first > 1 || !tree || !pen) return `\\againframe<${first}-${last}|handout:0>{${label}}`;
    const messages = messagesOf(tree, figures, pen);
    const notes = [...messages, ...definitionsOf(tree, content, ranks, pen)];
    const [foot = []] = paginated(notes, linesIn, FOOT_LINES);
    const shown = foot.filter((note) => linesIn(note) <= FOOT_LINES);
    left.push(...messages.filter((note) => !shown.includes(note)).map(({ text }) => text));
    const title =
      tree.number === undefined
        ? 'Typing derivation'
        : `Sub-derivation $\\mathcal{D}_{${tree.number}}$`;
    const options = grain === 'tree' ? '' : `<1-${last}>[label=${label}]`;
    return frame(`${options}{${title}}`, [
      treeCommand(undefined, ebproof(tree.root, pen)),
      ...shown.map(({ text, slide }) => paragraph(text, SETTING, slide)),
    ]);
  });
  const legend = content.legend.map(({ text }) => inRole(text, undefined));
  const opening = listFrames('Typing derivation', preface.map(withCodePoints));
  const closing = [...listFrames('Errors', left), ...listFrames('Contexts', legend)];
  return latexDocument(FRAME, [GRAINS[grain], ...opening, ...frames, ...closing], standalone);
}

function frame(head: string, parts: readonly string[]): string {
  const lines = parts.flatMap((part) => part.split('\n'));
  return [`\\begin{frame}${head}`, ...indented(lines), '\\end{frame}'].join('\n');
}

function messagesOf(tree: PaperTree, figures: readonly PaperFigure[], pen: Pen): Footnote[] {
  return tree.figures.flatMap((figure) =>
    (figures[figure]?.remarks ?? []).map((text) => ({ text, slide: pen(figure, 'done') })),
  );
}

/** Those of the contexts that a tree names. `ranks` gives their places in the legend. */
function definitionsOf(
  tree: PaperTree,
  { entries, legend }: DocumentContent,
  ranks: ReadonlyMap<string, number>,
  pen: Pen,
): Footnote[] {
  const slides = new Map<string, number>();
  for (const figure of tree.figures) {
    const { text = [], goal = text } = entries[figure] ?? {};
    const asked = contextsIn([goal]);
    for (const name of contextsIn([text])) {
      const slide = pen(figure, asked.has(name) ? 'goal' : 'done');
      slides.set(name, Math.min(slide, slides.get(name) ?? slide));
    }
  }
  return [...slides]
    .map(([name, slide]) => ({ rank: ranks.get(name) ?? 0, slide }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ rank, slide }) => ({ text: inRole(legend[rank]?.text ?? [], undefined), slide }));
}

function linesIn({ text }: Pick<Footnote, 'text'>): number {
  return paragraphLines(text, SETTING).length;
}

function listFrames(title: string, texts: readonly Text[]): string[] {
  return paginated(texts, (text) => linesIn({ text }), FRAME_LINES).map((page) =>
    frame(
      `{${title}}`,
      page.map((text) => paragraph(text, SETTING)),
    ),
  );
}

/** Keeps the labels of two derivations in one talk apart. */
function fingerprint(entries: readonly TreeLine[]): string {
  let hash = 0;
  for (const { spoken } of entries)
    for (const character of spoken) hash = (hash * 31 + character.charCodeAt(0)) % 36 ** 5;
  return hash.toString(36);
}
