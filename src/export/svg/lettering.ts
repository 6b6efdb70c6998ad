// Draws a line of text as outlines, under the same line as clear text to select, search and read out.
import { fontStyleOf, type Text, type TextRun, type TextStyle } from '../../print/text.ts';
import {
  BUNDLED,
  FACES,
  MATH_SPACING,
  SUBSCRIPT,
  widthOf,
  type Face,
} from '../../view/layout/measure.ts';
import { COLOURS } from './colours.ts';
import { hasOutlines, type Glyphs } from './glyphs.ts';
import { element, escaped } from './xml.ts';

/** The reader's fonts. Typst knows no generic family, so each list names one that it comes with. */
export const TEXT_FAMILY = "'STIX Two Text','Libertinus Serif',serif";
const FAMILIES: Readonly<Partial<Record<Face, string>>> = {
  mono: "'DejaVu Sans Mono',monospace",
  sans: "Inter,sans-serif,'Libertinus Serif'",
};

/** In ems: how far a subscript drops, and how high the bar of a sequence stands. */
const [DROP, BAR_HEIGHT] = [0.2, 0.76];
const OVERLINE = '\u0304';

/** The colour of all that a line's styles do not colour, and of those that they do. */
export type Inks = Readonly<{ plain: string } & Partial<Record<TextStyle, string>>>;

/** Where a line starts on its baseline, and its font size. */
export interface TextOrigin {
  readonly x: number;
  readonly y: number;
  readonly size: number;
}

/** Each run starts where layout measured it, so a glyph from the reader's fonts shifts nothing. */
export function textLine(text: Text, start: TextOrigin, inks: Inks, glyphs: Glyphs): string {
  const drawn: string[] = [];
  let { x } = start;
  const spans = text.flatMap(withForeignWordsApart).map((run) => {
    const place = { ...start, x, y: start.y + (run.sub ? DROP * start.size : 0) };
    x += widthOf([run], start.size, BUNDLED);
    const ink = inks[run.style] ?? inks.plain;
    const isDrawn = isDrawable(run);
    if (isDrawn) drawn.push(outlined(run, place, ink, glyphs), sequenceBar(run, place, ink));
    const size = start.size * scaleOf(run);
    const attributes = {
      x: place.x,
      y: place.y,
      'font-family': FAMILIES[faceOf(run)],
      'font-size': size === start.size ? undefined : size,
      ...(!isDrawn && { fill: ink, 'fill-opacity': 1 }),
    };
    return element('tspan', attributes, escaped(run.text));
  });
  const clear = { 'font-size': start.size, 'fill-opacity': 0, 'xml:space': 'preserve' };
  return drawn.join('') + element('text', clear, spans.join(''));
}

function faceOf(run: TextRun): Face {
  return FACES[fontStyleOf(run)][0];
}

function scaleOf(run: TextRun): number {
  return FACES[fontStyleOf(run)][1] * (run.sub ? SUBSCRIPT : 1);
}

/** Fonts place a combining bar poorly over italics, so it is drawn apart from its letters. */
function isBarred({ style, text }: TextRun): boolean {
  return style !== 'code' && text.normalize('NFD').includes(OVERLINE);
}

function lettersOf(run: TextRun): string {
  return (isBarred(run) ? run.text.normalize('NFD').replace(OVERLINE, '') : run.text).normalize();
}

function isDrawable(run: TextRun): boolean {
  return hasOutlines(lettersOf(run), faceOf(run));
}

/** Such words stay whole and together, so that their letters join and run in their own direction. */
function withForeignWordsApart(run: TextRun): TextRun[] {
  if (isDrawable(run)) return [run];
  const parts: TextRun[] = [];
  for (const text of run.text.split(/(?<= )/)) {
    const [last, word] = [parts.at(-1), { ...run, text }];
    if (last && !isBarred(word) && isDrawable(last) === isDrawable(word))
      parts[parts.length - 1] = { ...run, text: last.text + text };
    else parts.push(word);
  }
  return parts;
}

function outlined(run: TextRun, { x, y, size }: TextOrigin, ink: string, glyphs: Glyphs): string {
  const uses = glyphs.word(lettersOf(run), faceOf(run), run.style === 'math' ? MATH_SPACING : 0);
  const unit = +((size * scaleOf(run)) / 1000).toFixed(6);
  const transform = `matrix(${unit} 0 0 ${unit} ${+x.toFixed(2)} ${+y.toFixed(2)})`;
  return uses && element('g', { transform, fill: ink === COLOURS.ink ? undefined : ink }, uses);
}

function sequenceBar(run: TextRun, { x, y, size }: TextOrigin, stroke: string): string {
  if (!isBarred(run)) return '';
  const [text = ''] = run.text.normalize('NFD').split(OVERLINE);
  const height = y - BAR_HEIGHT * size * (run.sub ? SUBSCRIPT : 1);
  const x2 = x + widthOf([{ ...run, text }], size, BUNDLED);
  return element('line', { x1: x + 0.1 * size, y1: height, x2, y2: height, stroke });
}
