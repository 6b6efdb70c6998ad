// A view as inference rules drawn in Unicode text, by the shared layout in columns and rows.
import { filled, widthOf } from '../../print/columns.ts';
import { plain, plainSentence, type Text } from '../../print/text.ts';
import { arrange, column } from '../../view/layout/layout.ts';
import { wrap, type Metrics } from '../../view/layout/measure.ts';
import type { Setting } from '../../view/layout/setting.ts';
import type { Layout, Mark } from '../../view/layout/types.ts';
import type { IndexedDerivation } from '../../view/tree/indexed.ts';
import type { TreeLine } from '../../view/tree/lines.ts';
import type { ViewState } from '../../view/tree/state.ts';
import { barOf, contentOf, withTexts, type BarStyle, type DocumentOptions } from '../content.ts';

const WIDTH = 80;
const BUDGET = 26;
const BARS: Readonly<Record<BarStyle, string>> = {
  solid: '─',
  thick: '━',
  dashed: '╌',
  dotted: '┈',
  double: '═',
};
const NOTE = '┃ ';
const HANG = '    ';

export function unicodeOf(
  indexed: IndexedDerivation,
  state: ViewState,
  { preface = [] }: DocumentOptions,
): string {
  const { entries, legend } = contentOf(indexed, state, BUDGET);
  const figures = entries.map((treeLine) => ({
    ...withTexts(treeLine, (text) => unstyled(plain(text))),
    notes: treeLine.notes?.map((note) => unstyled(plainSentence(note))),
  }));
  const definitions = legend.map(({ text }) => unstyled(plain(text)));
  const texts = figures.flatMap((each) =>
    [each.text, each.label, each.caption, each.tag, each.badge].concat(each.notes),
  );
  const metrics = metricsFor([...texts, ...definitions]);
  const setting = settingFor(metrics);
  const { blocks } = arrange(figures, setting);
  const width = blocks.reduce((most, block) => Math.max(most, block.width), 0);
  const where = definitions.flatMap((text) =>
    wrap(text, WIDTH - 2 - HANG.length, 1, metrics).map(
      (line, index) => `  ${index > 0 ? HANG : ''}${plain(line)}`,
    ),
  );
  const tree = drawn(column(blocks, { ...setting, width }), figures);
  const opening = preface.flatMap((text) => {
    const line = plain(text);
    return text[0]?.style === 'prose' ? filled(line.split(' '), ' ', WIDTH) : line;
  });
  const parts = [opening, tree, where.length > 0 ? ['where', ...where] : []];
  return `${parts.flatMap((lines) => (lines.length > 0 ? lines.join('\n') : [])).join('\n\n')}\n`;
}

/** The style that layout measures as it stands, with no scaling and no added space. */
function unstyled(text: string): Text {
  return [{ text, style: 'type' }];
}

/** At size 1, each character is as wide as its columns. Subscript digits must measure 1 too. */
function metricsFor(texts: readonly (Text | undefined)[]): Metrics {
  const characters = new Set(texts.map((text) => plain(text ?? [])).join('') + '𝒟 =');
  const math = Object.fromEntries([...characters].map((each) => [each, 1000 * widthOf(each)]));
  return { math, italic: {}, mono: {}, sans: {} };
}

function settingFor(metrics: Metrics): Setting {
  const padded = (padding: number, size = 1): Setting['type']['line'] => ({
    size,
    leading: 1,
    padding,
  });
  // A name such as 𝒟₁₂ is measured with small subscripts, which here take a column each.
  const name = padded(0, 1.4);
  return {
    width: WIDTH,
    metrics,
    type: {
      line: padded(0),
      reference: name,
      heading: name,
      tag: padded(1),
      label: padded(1),
      caption: padded(1),
      badge: padded(1),
      note: padded(NOTE.length),
    },
    premiseGap: 3,
    rowGap: 1,
    headingGap: 0,
    blockGap: 2,
    indent: 2,
    leaderGap: 1,
    bar: 1,
    tallestRows: 18,
    tallestPremise: 30,
    widestNote: WIDTH,
    tallestBlock: 60,
  };
}

type RowSegment = readonly [x: number, y: number, text: string];

function drawn({ marks, height }: Layout, entries: readonly TreeLine[]): string[] {
  const rows = Array.from({ length: height }, () => new Map<number, string>());
  // A bracket's upright comes before its leaders, which then take its place where they join it.
  for (const mark of marks)
    for (const [x, y, text] of stretchesOf(mark, entries[mark.figure])) rows[y]?.set(x, text);
  return rows.map((row) =>
    [...row]
      .sort(([a], [b]) => a - b)
      .reduce((line, [x, text]) => line + ' '.repeat(Math.max(0, x - widthOf(line))) + text, '')
      .trimEnd(),
  );
}

function stretchesOf(mark: Mark, treeLine: TreeLine | undefined): RowSegment[] {
  const { kind, x, width, height } = mark;
  const y = Math.floor(mark.y);
  const lines = (dress: (line: string) => string): RowSegment[] =>
    mark.lines.map((line, index) => [x, y + index, dress(plain(line))]);
  switch (kind) {
    case 'bar':
      return [[x, y, BARS[treeLine ? barOf(treeLine) : 'solid'].repeat(width)]];
    case 'bracket':
      if (height === 1) return [[x - 1, y, `├${'·'.repeat(width)}`]];
      return Array.from({ length: Math.ceil(height) }, (_, index) => [x, y + index, '│']);
    // Text is laid out without them.
    case 'stem':
      return [];
    case 'note':
      return lines((line) => NOTE + line);
    case 'badge':
      return lines((line) => `[${line}]`);
    case 'reference':
      return lines((line) => ' '.repeat((width - widthOf(line)) >> 1) + line);
    case 'label':
    case 'caption':
    case 'tag':
      return lines((line) => ` ${line}`);
    case 'line':
    case 'heading':
      return lines((line) => line);
  }
}
