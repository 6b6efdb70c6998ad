// Draws a layout's marks as the page does, with attributes in place of its stylesheet.
import { hasFailure } from '../../checker/nodes.ts';
import { BUNDLED, widthOf } from '../../view/layout/measure.ts';
import { TYPE, type Mark, type Rectangle, type TextKind } from '../../view/layout/types.ts';
import type { TreeLine } from '../../view/tree/lines.ts';
import { barOf } from '../content.ts';
import { COLOURS } from './colours.ts';
import type { Glyphs } from './glyphs.ts';
import { textLine, type Inks } from './lettering.ts';
import { element, type XmlAttributes } from './xml.ts';

/** In ems, from the middle of the line. */
const BASELINE = 0.275;

const USUAL: Inks = {
  plain: COLOURS.ink,
  type: COLOURS.type,
  context: COLOURS.context,
  ellipsis: COLOURS.muted,
};

/** A mark of the legend has no line of the tree. */
export function drawMark(mark: Mark, treeLine: TreeLine | undefined, glyphs: Glyphs): string {
  const { kind, x, y, width, height, lines } = mark;
  if (kind === 'bar') return treeLine ? bar(mark, treeLine) : '';
  if (kind === 'stem') return element('rect', { x, y, width, height, fill: COLOURS.muted });
  if (kind === 'bracket') {
    const [x2, y2] = height > 1 ? [x, y + height] : [x + width, y];
    const look = { stroke: COLOURS.muted, 'stroke-dasharray': '1.5 2.5' };
    return element('line', { x1: x + 0.5, y1: y, x2: x2 + 0.5, y2, ...look });
  }
  const { size, leading, padding } = TYPE[kind];
  const inks = treeLine ? inksOf(kind, treeLine) : USUAL;
  const texts = lines.map((line, index) => {
    const left = kind === 'reference' ? (width - widthOf(line, size, BUNDLED)) / 2 : padding;
    const baseline = y + (index + 0.5) * leading + BASELINE * size;
    return textLine(line, { x: x + left, y: baseline, size }, inks, glyphs);
  });
  return (treeLine ? background(kind, mark, treeLine) : '') + texts.join('');
}

/** The line itself is what is wrong, and not the rule that derives it. */
function isFalse({ differs, status, rule }: TreeLine): boolean {
  return differs === true || (status === 'failed' && rule === undefined);
}

function bar({ x, y, width }: Rectangle, treeLine: TreeLine): string {
  const style = barOf(treeLine);
  const look = {
    stroke: hasFailure(treeLine) ? COLOURS.bad : COLOURS.rule,
    'stroke-width': style === 'thick' ? 2 : undefined,
    'stroke-dasharray': style === 'dashed' ? '4 2' : style === 'dotted' ? '1 2' : undefined,
  };
  return (style === 'double' ? [0.5, 2.5] : [style === 'thick' ? 2 : 1.5])
    .map((drop) => element('line', { x1: x, y1: y + drop, x2: x + width, y2: y + drop, ...look }))
    .join('');
}

function inksOf(kind: TextKind, treeLine: TreeLine): Inks {
  const [bad, muted] = [{ plain: COLOURS.bad }, { plain: COLOURS.muted }];
  switch (kind) {
    case 'line':
      if (isFalse(treeLine)) return { ...bad, context: COLOURS.context };
      return treeLine.status === 'blocked' || treeLine.kind === 'range' ? muted : USUAL;
    case 'label':
      return treeLine.status === 'failed' ? bad : muted;
    case 'tag':
      return treeLine.status === 'failed' || treeLine.differs ? bad : muted;
    case 'badge':
      return hasFailure(treeLine) ? bad : muted;
    case 'caption':
      return muted;
    case 'reference':
      return hasFailure(treeLine) ? bad : { plain: COLOURS.context };
    case 'heading':
      return { plain: COLOURS.context };
    case 'note':
      return USUAL;
  }
}

function background(
  kind: TextKind,
  { x, y, width, height }: Rectangle,
  treeLine: TreeLine,
): string {
  const rect = (more: XmlAttributes): string => element('rect', { x, y, width, height, ...more });
  if (kind === 'line' && isFalse(treeLine)) return rect({ rx: 4, fill: COLOURS.badWash });
  if (kind === 'note')
    return rect({ fill: COLOURS.badWash }) + rect({ width: 2, fill: COLOURS.bad });
  if (kind !== 'badge') return '';
  const [fill, stroke] = hasFailure(treeLine)
    ? [COLOURS.badWash, COLOURS.bad]
    : [COLOURS.chrome, COLOURS.edge];
  return rect({ height: height - 1, rx: 9, fill, stroke });
}
