// Draws marks through D3's keyed join. React takes several frames for as many.
import { select } from 'd3-selection';
import type { Text } from '../../print/text.ts';
import { isStroke, TYPE, type Mark, type MarkKind } from '../../view/layout/types.ts';
import {
  bareText,
  isMarked,
  isSameText,
  markupOf,
  type Colours,
  type Markup,
  type MarkupElement,
} from '../markup.ts';
import { Glide, type Drift } from './glide.ts';
import type { ItemAttributes } from './items.ts';

/** A mark, as the page shows it. */
export interface Stroke {
  /** A stroke of the same name keeps its element, and with it the keyboard's focus. */
  readonly name: string;
  readonly mark: Mark;
  readonly attributes: ItemAttributes;
  readonly lines: readonly Text[];
  /** Its lines go as one text, with no styles. */
  readonly isBare: boolean;
}

/** What each element shows. */
const painted = new WeakMap<
  Element,
  { readonly stroke: Stroke; readonly markup: readonly Markup[] }
>();

export class Painter {
  private colours: Colours | undefined;

  constructor(private readonly canvas: HTMLElement) {}

  /** With a `drift`, marks glide from where the reader last saw them. */
  paint(strokes: readonly Stroke[], colours: Colours, drift?: Drift): void {
    const isRecoloured = colours !== this.colours;
    this.colours = colours;
    const glide = new Glide(this.canvas, drift);
    select(this.canvas)
      .selectAll<HTMLElement, Stroke>(':scope > .mark')
      .data(strokes, ({ name }) => name)
      .join(
        (enter) => enter.append(({ mark }) => blankFor(mark.kind)),
        (update) => update,
        (exit) =>
          exit.each(function ({ mark }) {
            glide.leave(this, mark);
          }),
      )
      .each(function (stroke) {
        const known = painted.get(this);
        place(this, stroke.mark, known?.stroke.mark);
        label(this, stroke.attributes, known?.stroke.attributes);
        const isWritten =
          known &&
          readsAlike(stroke, known.stroke) &&
          !(isRecoloured && stroke.lines.some(isMarked));
        const markup = isWritten ? known.markup : markupFor(stroke, colours);
        if (!isWritten) write(this, markup, known?.markup ?? []);
        painted.set(this, { stroke, markup });
        glide.arrive(this, stroke.mark, known?.stroke.mark);
      });
    glide.start();
  }
}

/** Copying an element is quicker than reading its style again. */
const BLANKS = new Map<MarkKind, HTMLElement>();

function blankFor(kind: MarkKind): HTMLElement {
  let blank = BLANKS.get(kind);
  if (!blank) {
    BLANKS.set(kind, (blank = document.createElement('div')));
    if (!isStroke(kind)) {
      const { size, leading, padding } = TYPE[kind];
      blank.style.cssText = `font-size: ${size}px; line-height: ${leading}px; padding: 0 ${padding}px`;
    }
  }
  return blank.cloneNode() as HTMLElement;
}

function place(
  element: HTMLElement,
  { x, y, width, height }: Mark,
  before: Mark | undefined,
): void {
  if (x !== before?.x) element.style.left = `${x}px`;
  if (y !== before?.y) element.style.top = `${y}px`;
  if (width !== before?.width) element.style.width = `${width}px`;
  if (height !== before?.height) element.style.height = `${height}px`;
}

function label(
  element: HTMLElement,
  attributes: ItemAttributes,
  before: ItemAttributes | undefined,
): void {
  for (const name in attributes) {
    const value = attributes[name];
    if (value === before?.[name]) continue;
    if (value === undefined) element.removeAttribute(name);
    else element.setAttribute(name, String(value));
  }
}

function readsAlike({ lines, isBare }: Stroke, before: Stroke): boolean {
  return (
    isBare === before.isBare &&
    lines.length === before.lines.length &&
    lines.every((line, index) => isSameText(line, before.lines[index]))
  );
}

function markupFor({ lines, isBare }: Stroke, colours: Colours): readonly Markup[] {
  if (isBare) return lines.map(bareText);
  const rows = lines.map((line) => markupOf(line, colours, { inFormula: true }));
  return rows.length > 1 ? rows.map((content) => ({ className: 'broken', content })) : rows.flat();
}

/** An edit changes a word or two of a line, and the browser need not style its other spans again. */
function write(parent: Element, markup: readonly Markup[], before: readonly Markup[]): void {
  let node = before.length > 0 ? parent.firstChild : null;
  markup.forEach((each, index) => {
    const old = before[index];
    if (!node || old === undefined) return void parent.appendChild(nodeOf(each));
    const next = node.nextSibling;
    if (typeof each === 'string' && typeof old === 'string') {
      if (each !== old) node.nodeValue = each;
    } else if (typeof each !== 'string' && typeof old !== 'string' && isSetAlike(each, old))
      write(node as Element, each.content, old.content);
    else node.replaceWith(nodeOf(each));
    node = next;
  });
  for (let extra = before.length - markup.length; extra > 0; extra--) parent.lastChild?.remove();
}

function isSetAlike(span: MarkupElement, other: MarkupElement): boolean {
  return span.className === other.className && span.context === other.context;
}

function nodeOf(markup: Markup): Node {
  if (typeof markup === 'string') return document.createTextNode(markup);
  const span = document.createElement('span');
  span.className = markup.className;
  if (markup.context !== undefined) span.setAttribute('data-context', markup.context);
  for (const each of markup.content) span.appendChild(nodeOf(each));
  return span;
}
