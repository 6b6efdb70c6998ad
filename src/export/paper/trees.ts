// A layout as nested inferences, for the typesetters that draw the bars themselves.
import { CROSS, math, merged, prose, type Text, type TextRun } from '../../print/text.ts';
import { arrange } from '../../view/layout/layout.ts';
import { wrap } from '../../view/layout/measure.ts';
import { screenSetting, type Setting } from '../../view/layout/setting.ts';
import { premisesOf, type Figure, type MarkKind } from '../../view/layout/types.ts';
import type { TreeLine } from '../../view/tree/lines.ts';
import { barOf, type BarStyle } from '../content.ts';
import { COMPUTER_MODERN } from '../latex/metrics.ts';

/** What a part of a line is there for. It travels through layout as the runs' `mark`. */
export type TextRole = 'caption' | 'aside' | 'fault' | 'answer';

/** Its caption and tag are part of its text, and its notes follow its tree. */
export interface PaperFigure extends Pick<Figure, 'children' | 'text' | 'label' | 'badge'> {
  /** Nothing for a side condition. */
  readonly bar?: BarStyle;
  readonly remarks?: readonly Text[];
}

export interface PaperInference {
  readonly figure: number;
  readonly lines: readonly Text[];
  /** Nothing for a side condition, or for the name of a tree that is set apart. */
  readonly bar?: BarStyle;
  readonly label: readonly Text[];
  readonly premises: readonly PaperInference[];
  /** The same premises, if they take rows. */
  readonly rows?: readonly (readonly PaperInference[])[];
  /** What stands in for the premises of a folded line. */
  readonly badge?: Text;
}

/** No taller than a page, which bounds the depth of any recursion over it. */
export interface PaperTree {
  /** The n of 𝒟ₙ. The root's own tree has none. */
  readonly number?: number;
  readonly root: PaperInference;
  /** Those that it draws in full. */
  readonly figures: readonly number[];
  /** As layout reckons them, in its pixels. */
  readonly width: number;
  readonly height: number;
}

/** Layout counts in pixels, and type of 9 pt is the page's 18 px. */
export const PIXELS = 2;
/** Smaller sizes of Computer Modern are wider, and TeX's spacing is only estimated. */
const [LINE_SIZE, LABEL_SIZE] = [18.7, 17.2];

/** The room is in points. `overhang` is how far a bar reaches past its line on each side. */
export function paperSetting(width: number, height: number, overhang = 0): Setting {
  const screen = screenSetting(width * PIXELS, COMPUTER_MODERN);
  const line = { size: LINE_SIZE, leading: 22, padding: overhang * PIXELS };
  return {
    ...screen,
    type: {
      ...screen.type,
      line,
      reference: line,
      badge: line,
      label: { size: LABEL_SIZE, leading: 22, padding: 5 },
    },
    premiseGap: 29,
    rowGap: 16,
    indent: 16,
    bar: 10,
    tallestRows: 400,
    tallestBlock: height * PIXELS,
    isRigid: true,
  };
}

/** Characters of code in a line, so that a line and two rule names fit side by side. */
export function budgetFor({ width }: Setting): number {
  return Math.round(width / 29);
}

export function inRole(text: Text, role: TextRole | undefined): TextRun[] {
  return merged(text.map((run) => ({ ...run, mark: role, context: undefined })));
}

/** Neighbouring runs that have one role. */
export function byRole(text: Text): { role: TextRole | undefined; text: TextRun[] }[] {
  const groups: { role: TextRole | undefined; text: TextRun[] }[] = [];
  for (const run of text) {
    const last = groups.at(-1);
    if (last && last.role === run.mark) last.text.push(run);
    else groups.push({ role: run.mark as TextRole | undefined, text: [run] });
  }
  return groups;
}

/** Failures are numbered, and each number stands by the rule's name and before its messages. */
export function paperFigures(
  entries: readonly TreeLine[],
  lineOf = (line: TreeLine): Text => inRole(line.text, undefined),
): PaperFigure[] {
  let failures = 0;
  return entries.map((line) => {
    const { children, barred, caption, tag, label = [], badge, notes = [] } = line;
    const space = prose(' ');
    const sign = notes.length > 0 ? [CROSS, prose(` (${++failures})`)] : [];
    const after = tag ? [space, space, ...tag] : [];
    return {
      children,
      bar: barred ? barOf(line) : undefined,
      text: [
        ...inRole(caption ? [...caption, space, space] : [], 'caption'),
        ...lineOf(line),
        ...inRole(after, tag?.[0]?.meaning === 'failure' ? 'fault' : 'aside'),
      ],
      label: barred
        ? [...label, ...inRole(sign.length > 0 ? [space, ...sign] : [], 'fault')]
        : undefined,
      badge: badge && inRole([math('⋯'), space, ...badge], 'caption'),
      remarks: notes.map((note) => [
        ...inRole([...sign, space], 'fault'),
        ...inRole(note, undefined),
      ]),
    };
  });
}

export function treesOf(figures: readonly PaperFigure[], setting: Setting): PaperTree[] {
  const { blocks, numbers, rows } = arrange(
    figures.map((figure) => ({ ...figure, barred: figure.bar !== undefined })),
    setting,
  );
  return blocks.map(({ figure: root, marks, width, height }) => {
    const texts = new Map(marks.map(({ kind, figure, lines }) => [`${kind} ${figure}`, lines]));
    const drawn: number[] = [];
    const inference = (figure: number): PaperInference => {
      const linesOf = (kind: MarkKind): readonly Text[] => texts.get(`${kind} ${figure}`) ?? [];
      if (figure !== root && numbers.has(figure))
        return { figure, lines: linesOf('reference'), label: [], premises: [] };
      drawn.push(figure);
      const { bar, badge } = figures[figure] ?? {};
      const premises = premisesOf(figures, figure).map(inference);
      const waiting = [...premises];
      return {
        figure,
        lines: linesOf('line'),
        label: linesOf('label').filter((line) => line.length > 0),
        bar,
        badge,
        premises,
        rows: rows.get(figure)?.map((length) => waiting.splice(0, length)),
      };
    };
    return { number: numbers.get(root), root: inference(root), figures: drawn, width, height };
  });
}

/** A message or a definition, in lines that leave room for a hanging indent. */
export function paragraphLines(text: Text, { width, metrics }: Setting): Text[] {
  return wrap(text, width - 4 * LINE_SIZE, LINE_SIZE, metrics);
}
