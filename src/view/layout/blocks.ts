// Cuts a derivation into blocks. A fold changes few of them, and the others are not set again.
import { math, type Text } from '../../print/text.ts';
import { marksOf, stacked, textBox, type Box } from './box.ts';
import {
  nameText,
  Typesetter,
  type InferenceBox,
  type InferenceSurroundings,
} from './inference.ts';
import type { Setting } from './setting.ts';
import type { Figure, Layout } from './types.ts';

/** Digits are all as wide, so one of these is as wide as any name of its length. */
const LONG_NAMES = [8, 88, 888, 8888].map(nameText);

interface RememberedBlock extends InferenceSurroundings {
  readonly inference: InferenceBox;
}

export interface Cutting {
  /** For each figure. */
  readonly inferences: readonly InferenceBox[];
  /** The root's first, and then those of 𝒟₁, 𝒟₂ and so on. */
  readonly blocks: readonly { readonly figure: number; readonly block: Layout }[];
}

export function headingText(number: number): Text {
  return [...nameText(number), math(' =')];
}

export class BlockCutter {
  private readonly typesetter: Typesetter;
  private readonly inferences = new WeakMap<Figure, RememberedBlock>();
  private readonly blocks = new WeakMap<InferenceBox, { digits: number; block: Layout }>();

  constructor(readonly setting: Setting) {
    this.typesetter = new Typesetter(setting);
  }

  /** The references and headings have the room for their names, but not yet the right numbers. */
  cut(figures: readonly Figure[]): Cutting {
    const longName = LONG_NAMES[Math.min(LONG_NAMES.length, digitsOf(figures.length)) - 1] ?? [];
    const labelsBelow = new Array<Text | undefined>(figures.length);
    figures.forEach(({ children, label }, index) => {
      for (const offset of children) labelsBelow[index + offset] = label;
    });
    const inferences = new Array<InferenceBox>(figures.length);
    const roots = figures.length > 0 ? [0] : [];
    // Backwards through pre-order, so that each figure's premises are set before it is.
    for (let index = figures.length - 1; index >= 0; index--) {
      const figure = figures[index] as Figure;
      const { children } = figure;
      const premises = children.map((offset) => inferences[index + offset] as InferenceBox);
      const inference = this.inference(figure, { premises, below: labelsBelow[index], longName });
      inferences[index] = inference;
      for (const position of inference.apart) roots.push(index + (children[position] ?? 0));
    }
    const blocks = roots
      .sort((a, b) => a - b)
      .map((figure, number) => ({
        figure,
        block: this.block(inferences[figure] as InferenceBox, number),
      }));
    return { inferences, blocks };
  }

  private inference(figure: Figure, around: InferenceSurroundings): InferenceBox {
    const known = this.inferences.get(figure);
    if (known && stillHolds(known, around)) return known.inference;
    const { premises, below, longName } = around;
    const inference = this.typesetter.set(figure, around);
    this.inferences.set(figure, { premises, below, longName, inference });
    return inference;
  }

  private block(inference: InferenceBox, number: number): Layout {
    const { setting } = this;
    const digits = number === 0 ? 0 : digitsOf(number);
    const known = this.blocks.get(inference);
    if (known?.digits === digits) return known.block;
    const heading =
      number > 0 && textBox('heading', 0, headingText(number), setting.width, setting);
    const box = heading ? headed(inference.box, heading, setting) : inference.box;
    const block = { marks: marksOf(box), width: box.width, height: box.height };
    this.blocks.set(inference, { digits, block });
    return block;
  }
}

function digitsOf(number: number): number {
  return String(number).length;
}

function stillHolds(
  known: RememberedBlock,
  { premises, below, longName }: InferenceSurroundings,
): boolean {
  return (
    known.below === below &&
    (known.longName === longName || known.inference.apart.length === 0) &&
    premises.every((premise, position) => premise === known.premises[position])
  );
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
