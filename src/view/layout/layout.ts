import type { Metrics } from '../measure.ts';
import { math } from '../text.ts';
import { EMPTY, marksOf, moved, stacked, textBox, type Box } from './box.ts';
import { nameText, Typesetter } from './inference.ts';
import { screenSetting, type Setting } from './setting.ts';
import type { Figure, Layout } from './types.ts';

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

/**
 * Fits a derivation to a width at reading size. It grows downwards: the root's own block comes
 * first, and then each sub-derivation that was set apart, as 𝒟₁, 𝒟₂ and so on.
 */
export function layOut(figures: readonly Figure[], available: number, metrics: Metrics): Layout {
  const setting = screenSetting(Math.max(NARROWEST, Math.floor(available)), metrics);
  return column(arrange(figures, setting).blocks, setting);
}

export function arrange(figures: readonly Figure[], setting: Setting): Arrangement {
  const { boxes, apart, rows } = new Typesetter(figures, setting);
  const numbers = new Map(
    [...apart].sort((a, b) => a - b).map((figure, index) => [figure, index + 1]),
  );
  const blocks = (figures.length > 0 ? [0, ...numbers.keys()] : []).map((figure): Block => {
    let box = boxes[figure] ?? EMPTY;
    const number = numbers.get(figure);
    if (number !== undefined) {
      const name = [...nameText(number), math(' =')];
      box = headed(box, textBox('heading', figure, name, setting.width, setting), setting);
    }
    const marks = marksOf({ box, x: 0, y: 0 }).map((mark) =>
      mark.kind === 'reference'
        ? { ...mark, lines: [nameText(numbers.get(mark.figure) ?? 0)] }
        : mark,
    );
    return { figure, marks, width: box.width, height: box.height };
  });
  return { blocks, numbers, rows };
}

/** One under another, each centred. */
export function column(blocks: readonly Layout[], { width, blockGap }: Setting): Layout {
  let bottom = -blockGap;
  const marks = blocks.flatMap((block) => {
    const [x, y] = [Math.floor((width - block.width) / 2), bottom + blockGap];
    bottom = y + block.height;
    return block.marks.map((mark) => moved(mark, x, y));
  });
  return { marks, width, height: Math.max(0, bottom) };
}

/** The heading stands just before the conclusion, or above the block if that is too wide. */
function headed(block: Box, heading: Box, { width, headingGap }: Setting): Box {
  const x = block.left - heading.width - headingGap;
  const shift = Math.max(0, -x);
  if (block.width + shift > width) return stacked([heading, block], 0);
  const inner = [
    { box: block, x: shift, y: 0 },
    { box: heading, x: x + shift, y: block.height - heading.height },
  ];
  return { ...block, width: block.width + shift, marks: [], inner };
}
