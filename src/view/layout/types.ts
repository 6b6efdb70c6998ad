import type { Text } from '../../print/text.ts';

/** What layout needs of one line on show. Figures come in pre-order, root first. */
export interface Figure {
  /** How far after it the figures above its bar come. A fold elsewhere leaves that as it is. */
  readonly children: readonly number[];
  readonly text: Text;
  /** A side condition has no bar. */
  readonly barred: boolean;
  /** Right of the bar. */
  readonly label?: Text;
  /** Before and after the line. */
  readonly caption?: Text;
  readonly tag?: Text;
  /** Above the bar of a folded node. */
  readonly badge?: Text;
  /** Above all the rest: what went wrong here. */
  readonly notes?: readonly Text[];
}

export type MarkKind =
  | 'line'
  | 'label'
  | 'caption'
  | 'tag'
  | 'badge'
  | 'note'
  | 'bar'
  /** Ties together premises that take several rows. */
  | 'bracket'
  /** Joins a premise that is raised over its neighbours to its place at the bar. */
  | 'stem'
  /** 𝒟₁ where a sub-derivation was set apart, and “𝒟₁ =” where it is drawn. */
  | 'reference'
  | 'heading';

/** A mark that is a straight line, and has no text. */
export function isStroke(kind: MarkKind): kind is Exclude<MarkKind, TextKind> {
  return kind === 'bar' || kind === 'bracket' || kind === 'stem';
}

export interface Rectangle {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** Something to draw, for the figure of that index. */
export interface Mark extends Rectangle {
  readonly kind: MarkKind;
  readonly figure: number;
  readonly lines: readonly Text[];
}

export interface Layout {
  readonly marks: readonly Mark[];
  readonly width: number;
  readonly height: number;
}

/** A block's marks count from its own corner and its own figure, so it can move as a whole. */
export interface PlacedBlock {
  readonly block: Layout;
  readonly figure: number;
  readonly x: number;
  readonly y: number;
}

/** The root's own block, and under it those that were set apart, as 𝒟₁, 𝒟₂ and so on. */
export interface BlockColumn {
  readonly blocks: readonly PlacedBlock[];
  readonly width: number;
  readonly height: number;
}

/** A part of a column's height. */
export interface Band {
  readonly top: number;
  readonly bottom: number;
}

/** Font size, line height and padding of each kind of text, in pixels. */
export const TYPE = {
  line: { size: 18, leading: 26, padding: 3 },
  reference: { size: 18, leading: 26, padding: 3 },
  heading: { size: 18, leading: 26, padding: 3 },
  tag: { size: 17, leading: 26, padding: 4 },
  label: { size: 14.5, leading: 16, padding: 5 },
  caption: { size: 14.5, leading: 26, padding: 4 },
  badge: { size: 14, leading: 18, padding: 8 },
  note: { size: 17, leading: 24, padding: 10 },
} as const;
export type TextKind = keyof typeof TYPE;

/** The indices of the figures above the bar of the one at `index`. */
export function premisesOf(figures: readonly Pick<Figure, 'children'>[], index: number): number[] {
  return figures[index]?.children.map((offset) => index + offset) ?? [];
}
