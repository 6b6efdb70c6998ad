// The measures of a medium. They are pixels on the screen, and columns and rows in plain text.
import type { Metrics } from './measure.ts';
import { TYPE, type TextKind } from './types.ts';

export interface Setting {
  readonly width: number;
  readonly metrics: Metrics;
  readonly type: Readonly<Record<TextKind, { size: number; leading: number; padding: number }>>;
  readonly premiseGap: number;
  readonly rowGap: number;
  readonly headingGap: number;
  readonly blockGap: number;
  /** Room for the bracket at the left of premises in rows. */
  readonly indent: number;
  /** The air between a bracket's leader and the row that it leads to. */
  readonly leaderGap: number;
  /** The bar, and the air around it. */
  readonly bar: number;
  /** Past these heights, the eye loses the bar that a premise belongs to. */
  readonly tallestRows: number;
  readonly tallestPremise: number;
  readonly widestNote: number;
  /** The height of a page. To keep under it, even a single line may be set apart. */
  readonly tallestBlock?: number;
  /** More premises than this never stand side by side. */
  readonly longestRow?: number;
  /** Another typesetter draws the bars. It always centres them, and takes rows as one premise. */
  readonly isRigid?: boolean;
  /** If given, a tall premise may overhang its neighbours, or be raised over them, by this much air. */
  readonly clearance?: number;
}

export function screenSetting(width: number, metrics: Metrics): Setting {
  return {
    width,
    metrics,
    type: TYPE,
    premiseGap: 22,
    rowGap: 12,
    headingGap: 4,
    blockGap: 36,
    indent: 12,
    leaderGap: 2,
    bar: 3,
    tallestRows: 310,
    tallestPremise: 520,
    widestNote: 560,
  };
}

export const CLEARANCE = 12;

/** As tight as a figure that is drawn by hand, so that more derivations are one figure. */
export function compactSetting(width: number, metrics: Metrics): Setting {
  return { ...screenSetting(width, metrics), premiseGap: 20, clearance: CLEARANCE };
}
