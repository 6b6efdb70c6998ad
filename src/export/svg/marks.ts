// Draws a layout's marks as the page does, with attributes in place of its stylesheet.
import { hasFailure } from '../../checker/nodes.ts';
import type { Entry } from '../../view/entries.ts';
import { TYPE, type Mark, type Rectangle, type TextKind } from '../../view/layout/types.ts';
import {
  BUNDLED,
  FACES,
  isIndex,
  MATH_SPACING,
  SUBSCRIPT,
  widthOf,
  type Face,
} from '../../view/measure.ts';
import type { Text, TextRun, TextStyle } from '../../view/text.ts';
import { barOf } from '../content.ts';
import { COLOURS } from './colours.ts';
import { element, escaped, type Attributes } from './xml.ts';

export const MATH_FAMILY = "'Vdash SVG Math',serif";
/** The picture as a whole is set in `MATH_FAMILY`. */
const FAMILIES: Readonly<Partial<Record<Face, string>>> = {
  italic: "'Vdash SVG Italic','Vdash SVG Italic Greek','Vdash SVG Math',serif",
  mono: "'Vdash SVG Mono','Vdash SVG Math',monospace",
  sans: "'Vdash SVG Sans','Vdash SVG Math',sans-serif",
};

/** In ems. The baseline is measured from the middle of the line. */
const [BASELINE, DROP, WORD_SPACING] = [0.275, 0.2, MATH_SPACING / 1000];
const OVERLINE = '\u0304';

/** The colour of all that a line's styles do not colour, and of those that they do. */
type Inks = Readonly<{ plain: string } & Partial<Record<TextStyle, string>>>;

const USUAL: Inks = {
  plain: COLOURS.ink,
  type: COLOURS.type,
  context: COLOURS.context,
  ellipsis: COLOURS.muted,
};

/** A mark of the legend has no entry. */
export function drawMark(mark: Mark, entry: Entry | undefined): string {
  const { kind, x, y, width, height, lines } = mark;
  if (kind === 'bar') return entry ? bar(mark, entry) : '';
  if (kind === 'stem') return element('rect', { x, y, width, height, fill: COLOURS.muted });
  if (kind === 'bracket') {
    const [x2, y2] = height > 1 ? [x, y + height] : [x + width, y];
    const look = { stroke: COLOURS.muted, 'stroke-dasharray': '1.5 2.5' };
    return element('line', { x1: x + 0.5, y1: y, x2: x2 + 0.5, y2, ...look });
  }
  const { size, leading, padding } = TYPE[kind];
  const inks = entry ? inksOf(kind, entry) : USUAL;
  const texts = lines.map((line, index) => {
    const left = kind === 'reference' ? (width - widthOf(line, size, BUNDLED)) / 2 : padding;
    return textLine(line, x + left, y + (index + 0.5) * leading + BASELINE * size, size, inks);
  });
  return (entry ? background(kind, mark, entry) : '') + texts.join('');
}

/** The line itself is what is wrong, and not the rule that derives it. */
function isFalse({ differs, status, rule }: Entry): boolean {
  return differs === true || (status === 'failed' && rule === undefined);
}

function bar({ x, y, width }: Rectangle, entry: Entry): string {
  const style = barOf(entry);
  const look = {
    stroke: hasFailure(entry) ? COLOURS.bad : COLOURS.rule,
    'stroke-width': style === 'thick' ? 2 : undefined,
    'stroke-dasharray': style === 'dashed' ? '4 2' : style === 'dotted' ? '1 2' : undefined,
  };
  return (style === 'double' ? [0.5, 2.5] : [style === 'thick' ? 2 : 1.5])
    .map((drop) => element('line', { x1: x, y1: y + drop, x2: x + width, y2: y + drop, ...look }))
    .join('');
}

function inksOf(kind: TextKind, entry: Entry): Inks {
  const [bad, muted] = [{ plain: COLOURS.bad }, { plain: COLOURS.muted }];
  switch (kind) {
    case 'line':
      if (isFalse(entry)) return { ...bad, context: COLOURS.context };
      return entry.status === 'blocked' || entry.kind === 'range' ? muted : USUAL;
    case 'label':
      return entry.status === 'failed' ? bad : muted;
    case 'tag':
      return entry.status === 'failed' || entry.differs ? bad : muted;
    case 'badge':
      return hasFailure(entry) ? bad : muted;
    case 'caption':
      return muted;
    case 'reference':
      return hasFailure(entry) ? bad : { plain: COLOURS.context };
    case 'heading':
      return { plain: COLOURS.context };
    case 'note':
      return USUAL;
  }
}

function background(kind: TextKind, { x, y, width, height }: Rectangle, entry: Entry): string {
  const rect = (more: Attributes): string => element('rect', { x, y, width, height, ...more });
  if (kind === 'line' && isFalse(entry)) return rect({ rx: 4, fill: COLOURS.badWash });
  if (kind === 'note')
    return rect({ fill: COLOURS.badWash }) + rect({ width: 2, fill: COLOURS.bad });
  if (kind !== 'badge') return '';
  const [fill, stroke] = hasFailure(entry)
    ? [COLOURS.badWash, COLOURS.bad]
    : [COLOURS.chrome, COLOURS.edge];
  return rect({ height: height - 1, rx: 9, fill, stroke });
}

/** Each run starts where layout measured it, so a glyph from the reader's fonts shifts nothing. */
function textLine(text: Text, left: number, baseline: number, size: number, inks: Inks): string {
  const strokes: string[] = [];
  let x = left;
  const spans = text.flatMap(withCrossApart).map((run) => {
    const start = x;
    x += widthOf([run], size, BUNDLED);
    const fill = inks[run.style] ?? inks.plain;
    if (run.style === 'math' && run.text === '✗') {
      strokes.push(cross(start + 0.3 * size, baseline, size / 2, fill));
      return '';
    }
    const isBarred = run.style !== 'code' && run.text.includes(OVERLINE);
    if (isBarred) {
      // Fonts place a combining bar poorly over italics.
      const letter = { ...run, text: run.text.slice(0, run.text.indexOf(OVERLINE)) };
      const [x2, y] = [start + widthOf([letter], size, BUNDLED), baseline - 0.76 * size];
      strokes.push(element('line', { x1: start + 0.1 * size, y1: y, x2, y2: y, stroke: fill }));
    }
    const [face, scale] = FACES[isIndex(run) ? 'math' : run.style];
    const attributes = {
      x: start,
      y: baseline + (run.sub ? DROP * size : 0),
      'font-family': FAMILIES[face],
      'font-size': scale < 1 || run.sub ? size * scale * (run.sub ? SUBSCRIPT : 1) : undefined,
      'word-spacing':
        run.style === 'math' && run.text.includes(' ') ? WORD_SPACING * size : undefined,
      fill: fill === COLOURS.ink ? undefined : fill,
    };
    return element(
      'tspan',
      attributes,
      escaped(isBarred ? run.text.replace(OVERLINE, '') : run.text),
    );
  });
  return (
    element('text', { 'font-size': size, 'xml:space': 'preserve' }, spans.join('')) +
    strokes.join('')
  );
}

function withCrossApart(run: TextRun): TextRun[] {
  return run.style === 'math' ? run.text.split(/(?<=^✗)/).map((text) => ({ ...run, text })) : [run];
}

/** The bundled fonts have no ✗. */
function cross(x: number, baseline: number, side: number, stroke: string): string {
  const d = `M${x.toFixed(1)} ${baseline.toFixed(1)}l${side} -${side}m-${side} 0l${side} ${side}`;
  return element('path', { d, stroke, 'stroke-width': 2, 'stroke-linecap': 'round' });
}
