import type { Metrics } from '../measure.ts';
import { math } from '../text.ts';
import { EMPTY, marksOf, stacked, textBox, type Box } from './box.ts';
import { nameText, Typesetter } from './inference.ts';
import type { Figure, Layout, Mark } from './types.ts';

const BLOCK_GAP = 36;
/** Narrower than this, a rule's name and one symbol do not fit side by side. */
export const NARROWEST = 240;

/**
 * Fits a derivation to a width at reading size. It grows downwards: the root's own block comes
 * first, and then each sub-derivation that was set apart, as 𝒟₁, 𝒟₂ and so on.
 */
export function layOut(figures: readonly Figure[], available: number, metrics: Metrics): Layout {
  const width = Math.max(NARROWEST, Math.floor(available));
  const { boxes, apart } = new Typesetter(figures, width, metrics);
  const numbers = new Map(
    [...apart].sort((a, b) => a - b).map((figure, index) => [figure, index + 1]),
  );
  const marks: Mark[] = [];
  let y = 0;
  for (const figure of figures.length > 0 ? [0, ...numbers.keys()] : []) {
    let box = boxes[figure] ?? EMPTY;
    const number = numbers.get(figure);
    if (number !== undefined) {
      const heading = textBox('heading', figure, [...nameText(number), math(' =')], width, metrics);
      box = headed(box, heading, width);
    }
    for (const mark of marksOf({ box, x: Math.floor((width - box.width) / 2), y })) {
      marks.push(
        mark.kind === 'reference'
          ? { ...mark, lines: [nameText(numbers.get(mark.figure) ?? 0)] }
          : mark,
      );
    }
    y += box.height + BLOCK_GAP;
  }
  return { marks, width, height: Math.max(0, y - BLOCK_GAP) };
}

/** The heading stands just before the conclusion, or above the block if that is too wide. */
function headed(block: Box, heading: Box, width: number): Box {
  const x = block.left - heading.width - 4;
  const shift = Math.max(0, -x);
  if (block.width + shift > width) return stacked([heading, block], 0);
  const inner = [
    { box: block, x: shift, y: 0 },
    { box: heading, x: x + shift, y: block.height - heading.height },
  ];
  return { ...block, width: block.width + shift, marks: [], inner };
}
