// A view as one SVG picture.
import { plain, type Text } from '../../print/text.ts';
import { textBox } from '../../view/layout/box.ts';
import { arrange, column } from '../../view/layout/layout.ts';
import { BUNDLED } from '../../view/layout/measure.ts';
import { CLEARANCE, screenSetting } from '../../view/layout/setting.ts';
import type { Layout } from '../../view/layout/types.ts';
import type { IndexedDerivation } from '../../view/tree/indexed.ts';
import type { TreeLine } from '../../view/tree/lines.ts';
import type { ViewState } from '../../view/tree/state.ts';
import { contentOf, type DocumentOptions } from '../content.ts';
import { COLOURS } from './colours.ts';
import { Glyphs } from './glyphs.ts';
import { TEXT_FAMILY } from './lettering.ts';
import { drawMark } from './marks.ts';
import { element, escaped } from './xml.ts';

/** 18 cm at 5.4 pixels to the millimetre, which makes the type 9.4 pt on paper. */
const WIDEST = 972;
const MARGIN = 16;
const SETTING = screenSetting(WIDEST - 2 * MARGIN, BUNDLED);
const BUDGET = 34;
/** The figure of a mark that belongs to no line of the tree. */
const NONE = -1;

/** A block of the derivation, or a paragraph. */
interface PicturePart extends Layout {
  /** The air above it. */
  readonly gap: number;
}

export function svgOf(
  indexed: IndexedDerivation,
  state: ViewState,
  { standalone, preface = [] }: DocumentOptions,
): string {
  const { entries, legend } = contentOf(indexed, state, BUDGET);
  const { blocks } = arrange(entries, state.brief ? { ...SETTING, clearance: CLEARANCE } : SETTING);
  const opening = paragraphs(preface);
  const definitions = paragraphs(legend.map(({ text }) => text));
  // The picture is no wider than what is in it.
  const width = [...opening, ...blocks, ...definitions].reduce(
    (most, each) => Math.max(most, each.width),
    0,
  );
  const pieces = [...opening, ...blocks.map((block) => centred(block, width)), ...definitions];
  const size = { width: width + 2 * MARGIN, height: heightOf(pieces) + 2 * MARGIN };
  const body = drawPieces(pieces, entries);
  const declaration = standalone ? '<?xml version="1.0" encoding="UTF-8"?>\n' : '';
  return declaration + picture(size, entries, body);
}

function centred(block: Layout, width: number): PicturePart {
  return { ...column([block], { ...SETTING, width }), gap: SETTING.blockGap };
}

function paragraphs(texts: readonly Text[]): PicturePart[] {
  return texts.map((text, index) => ({
    ...textBox('line', NONE, text, SETTING.width, SETTING),
    gap: index === 0 ? SETTING.blockGap : 2,
  }));
}

function heightOf(pieces: readonly PicturePart[]): number {
  return pieces.reduce((sum, { gap, height }) => sum + gap + height, -(pieces[0]?.gap ?? 0));
}

function drawPieces(pieces: readonly PicturePart[], entries: readonly TreeLine[]): string[] {
  const glyphs = new Glyphs();
  let bottom = MARGIN - (pieces[0]?.gap ?? 0);
  const groups = pieces.map(({ marks, gap, height }) => {
    const top = bottom + gap;
    bottom = top + height;
    const drawn = marks
      .toSorted((a, b) => a.figure - b.figure)
      .map((mark) => drawMark(mark, entries[mark.figure], glyphs));
    return element('g', { transform: `translate(${MARGIN} ${top})` }, `\n${drawn.join('\n')}\n`);
  });
  return [glyphs.definitions(), ...groups];
}

function picture(
  { width, height }: { readonly width: number; readonly height: number },
  [root]: readonly TreeLine[],
  body: readonly string[],
): string {
  const attributes = {
    xmlns: 'http://www.w3.org/2000/svg',
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    class: 'vdash',
    // A screen reader would read nothing of an `img` but its title.
    role: 'graphics-document',
    fill: COLOURS.ink,
    'font-family': TEXT_FAMILY,
  };
  const content = [
    element('title', {}, escaped(`A typing derivation of ${plain(root?.text ?? [])}`)),
    // The text lies over its outlines, which the usual colour of a selection would hide.
    element('style', {}, `.vdash ::selection{background:${COLOURS.context}40}`),
    element('rect', { width, height, fill: COLOURS.paper }),
    ...body,
  ];
  return `${element('svg', attributes, `\n${content.join('\n')}\n`)}\n`;
}
