// Styled text as nested spans. React draws them in most of the page, and the tree's painter by hand.
import { isSetAlike, type Text, type TextRun } from '../print/text.ts';

interface MarkupElement {
  readonly className: string;
  /** The context whose name it is part of. */
  readonly context?: string;
  readonly content: readonly Markup[];
}

export type Markup = string | MarkupElement;

/** The colour of each metavariable of the selected rule. */
export type Colours = Readonly<Record<string, number>>;

export const NO_COLOURS: Colours = {};

const OVERLINE = '\u0304';

function contentOf({ text, style, meaning }: TextRun): Markup[] {
  // The bundled fonts have no ✗, and a reader's own may lack it too.
  if (meaning === 'failure') return [{ className: 'cross', content: [] }, text.slice(1)];
  if (style === 'code' || !text.includes(OVERLINE)) return [text];
  // Fonts place a combining bar poorly over italics, so the stylesheet draws it.
  const [letter = '', rest = ''] = text.split(OVERLINE);
  return [{ className: 'overline', content: [letter] }, rest];
}

function classesOf(run: TextRun, found: string | undefined): string {
  const own = `t-${run.style}`;
  if (run.sub) return run.meaning === 'number' ? `${own} t-sub t-index` : `${own} t-sub`;
  return run.style === 'code' && run.text === found ? `${own} found` : own;
}

export interface MarkupOptions {
  /** The name that the lookup in hand has used. */
  readonly found?: string;
  /** What is around it is set as mathematics, so nearly half of its runs need no span. */
  readonly inFormula?: boolean;
}

/** Neighbours with one mark share one patch of its colour. */
export function markupOf(
  text: Text,
  colours: Colours,
  { found, inFormula }: MarkupOptions,
): Markup[] {
  const markup: Markup[] = [];
  let patch = markup;
  let last: number | undefined;
  for (const run of text) {
    const { mark, context } = run;
    const colour = mark !== undefined && Object.hasOwn(colours, mark) ? colours[mark] : undefined;
    if (colour !== last) {
      patch = colour === undefined ? markup : [];
      if (colour !== undefined) markup.push({ className: `colour-${colour}`, content: patch });
      last = colour;
    }
    const content = contentOf(run);
    if (inFormula && run.style === 'math' && !run.sub) patch.push(...content);
    else patch.push({ className: classesOf(run, found), context, content });
  }
  return markup;
}

/** All that a line far from the view holds. */
export function bareText(text: Text): string {
  return text.map((run) => run.text).join('');
}

export function isMarked(text: Text): boolean {
  return text.some(({ mark }) => mark !== undefined);
}

/** Each check writes every line anew, and most come out as they were. */
export function isSameText(text: Text, other: Text | undefined): boolean {
  const isSame = (a: TextRun, b: TextRun | undefined): boolean =>
    a.text === b?.text && isSetAlike(a, b);
  if (text === other) return true;
  return text.length === other?.length && text.every((run, index) => isSame(run, other[index]));
}
