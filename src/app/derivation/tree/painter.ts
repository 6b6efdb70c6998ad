// Draws marks through D3's keyed join. React takes several frames for as many.
import { select } from 'd3-selection';
import type { Text } from '../../../print/text.ts';
import { isStroke, TYPE, type Mark, type MarkKind } from '../../../view/layout/types.ts';
import {
  bareText,
  isMarked,
  isSameText,
  markupOf,
  type Colours,
  type Markup,
} from '../../markup.ts';
import type { ItemAttributes } from '../items.ts';
import { Glide, type Drift } from './glide.ts';

/** A mark, as the page shows it. */
export interface ShownMark {
  /** A mark of the same name keeps its element, and with it the keyboard's focus. */
  readonly name: string;
  readonly mark: Mark;
  readonly attributes: ItemAttributes;
  readonly lines: readonly Text[];
  /** Its lines go as one text, with no styles. */
  readonly isBare: boolean;
}

/** What each element shows. */
const painted = new WeakMap<Element, { readonly shown: ShownMark; readonly colours: Colours }>();

/** With a `drift`, marks glide from where the reader last saw them. */
export function paint(
  canvas: HTMLElement,
  marks: readonly ShownMark[],
  colours: Colours,
  drift?: Drift,
): void {
  const glide = new Glide(canvas, drift);
  select(canvas)
    .selectAll<HTMLElement, ShownMark>(':scope > .mark')
    .data(marks, ({ name }) => name)
    .join(
      (enter) => enter.append(({ mark }) => elementFor(mark.kind)),
      (update) => update,
      (exit) =>
        exit.each(function ({ mark }) {
          glide.leave(this, mark);
        }),
    )
    .each(function (shown) {
      const known = painted.get(this);
      place(this, shown.mark, known?.shown.mark);
      label(this, shown.attributes, known?.shown.attributes);
      const isRecoloured = colours !== known?.colours && shown.lines.some(isMarked);
      if (!known || isRecoloured || !readsAlike(shown, known.shown))
        write(this, markupFor(shown, colours));
      painted.set(this, { shown, colours });
      glide.arrive(this, shown.mark, known?.shown.mark);
    });
  glide.start();
}

function elementFor(kind: MarkKind): HTMLElement {
  const element = document.createElement('div');
  if (isStroke(kind)) return element;
  const { size, leading, padding } = TYPE[kind];
  element.style.cssText = `font-size: ${size}px; line-height: ${leading}px; padding: 0 ${padding}px`;
  return element;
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

function readsAlike({ lines, isBare }: ShownMark, before: ShownMark): boolean {
  return (
    isBare === before.isBare &&
    lines.length === before.lines.length &&
    lines.every((line, index) => isSameText(line, before.lines[index]))
  );
}

function markupFor({ lines, isBare }: ShownMark, colours: Colours): readonly Markup[] {
  if (isBare) return lines.map(bareText);
  const rows = lines.map((line) => markupOf(line, colours, { inFormula: true }));
  return rows.length > 1 ? rows.map((content) => ({ className: 'broken', content })) : rows.flat();
}

/** What is as it was stays, since the pointer or a popover may be on it. */
function write(element: Element, markup: readonly Markup[]): void {
  markup.map(nodeOf).forEach((node, index) => {
    const old = element.childNodes[index];
    if (!old) element.append(node);
    else if (!old.isEqualNode(node)) old.replaceWith(node);
  });
  while (element.childNodes.length > markup.length) element.lastChild?.remove();
}

function nodeOf(markup: Markup): Node {
  if (typeof markup === 'string') return document.createTextNode(markup);
  const span = document.createElement('span');
  span.className = markup.className;
  if (markup.context !== undefined) span.setAttribute('data-context', markup.context);
  for (const each of markup.content) span.appendChild(nodeOf(each));
  return span;
}
