import { BlockCutter, headingText } from './blocks.ts';
import { moved } from './box.ts';
import { nameText } from './inference.ts';
import type { Metrics } from './measure.ts';
import { compactSetting, type Setting } from './setting.ts';
import type { Band, BlockColumn, Figure, Layout, Mark, PlacedBlock } from './types.ts';

/** Narrower than this, a rule's name and one symbol do not fit side by side. */
export const NARROWEST = 240;

/** The root's own tree, or one that was set apart. Its marks are placed from its own corner. */
export interface Block extends Layout {
  readonly figure: number;
}

export interface Arrangement {
  readonly blocks: readonly Block[];
  /** The n of 𝒟ₙ, for each figure that was set apart. */
  readonly numbers: ReadonlyMap<number, number>;
  /** For each figure whose premises are in rows, how many stand in each. */
  readonly rows: ReadonlyMap<number, readonly number[]>;
}

export const EVERYWHERE: Band = { top: -Infinity, bottom: Infinity };

/** It is kept for what it remembers, as long as the width stays. */
let screen: BlockCutter | undefined;

/** Fits a derivation to a width at reading size. It grows downwards. */
export function layOut(
  figures: readonly Figure[],
  available: number,
  metrics: Metrics,
): BlockColumn {
  const width = Math.max(NARROWEST, Math.floor(available));
  if (screen?.setting.width !== width || screen.setting.metrics !== metrics)
    screen = new BlockCutter(compactSetting(width, metrics));
  return centred(screen.cut(figures).blocks, screen.setting);
}

/** The marks of the blocks that reach into a band, at their places in the column. */
export function marksNear({ blocks }: BlockColumn, { top, bottom } = EVERYWHERE): Mark[] {
  const numbers = numbersOf(blocks);
  return blocks
    .filter(({ block, y }) => y < bottom && y + block.height > top)
    .flatMap((placed) => placedMarks(placed, numbers));
}

/** The line of one figure, at its place in the column. */
export function lineOf({ blocks }: BlockColumn, figure: number): Mark | undefined {
  for (const { block, figure: root, x, y } of blocks) {
    if (root > figure) break;
    const line = block.marks.find((mark) => mark.figure + root === figure && mark.kind === 'line');
    if (line) return moved(line, x, y, root);
  }
  return undefined;
}

/** For a medium that places the blocks itself. */
export function arrange(figures: readonly Figure[], setting: Setting): Arrangement {
  const { inferences, blocks } = new BlockCutter(setting).cut(figures);
  const numbers = numbersOf(blocks);
  const rows = new Map<number, readonly number[]>();
  inferences.forEach((inference, figure) => inference.rows && rows.set(figure, inference.rows));
  return {
    blocks: blocks.map(({ figure, block }) => ({
      ...block,
      figure,
      marks: placedMarks({ figure, block, x: 0, y: 0 }, numbers),
    })),
    numbers,
    rows,
  };
}

/** One under another, each centred. */
export function column(layouts: readonly Layout[], setting: Setting): Layout {
  const unplaced = layouts.map((block) => ({ block, figure: 0 }));
  const { blocks, width, height } = centred(unplaced, setting);
  const marks = blocks.flatMap(({ block, x, y }) => block.marks.map((mark) => moved(mark, x, y)));
  return { marks, width, height };
}

type Unplaced = Pick<PlacedBlock, 'block' | 'figure'>;

function centred(unplaced: readonly Unplaced[], { width, blockGap }: Setting): BlockColumn {
  let bottom = -blockGap;
  const blocks = unplaced.map(({ block, figure }): PlacedBlock => {
    const y = bottom + blockGap;
    bottom = y + block.height;
    return { block, figure, x: Math.floor((width - block.width) / 2), y };
  });
  return { blocks, width, height: Math.max(0, bottom) };
}

function numbersOf(blocks: readonly Unplaced[]): Map<number, number> {
  return new Map(blocks.slice(1).map(({ figure }, index) => [figure, index + 1]));
}

function placedMarks(
  { block, figure, x, y }: PlacedBlock,
  numbers: ReadonlyMap<number, number>,
): Mark[] {
  return block.marks.map((own) => {
    const mark = moved(own, x, y, figure);
    if (mark.kind !== 'reference' && mark.kind !== 'heading') return mark;
    const write = mark.kind === 'reference' ? nameText : headingText;
    return { ...mark, lines: [write(numbers.get(mark.figure) ?? 0)] };
  });
}
