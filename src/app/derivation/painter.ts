// Keeps an element's children in step with a list of marks. React takes several frames for as many.
import { TYPE, type Mark } from '../../view/layout/types.ts';
import type { Text } from '../../view/text.ts';
import { bareText, isMarked, isSameText, markupOf, type Colours, type Markup } from '../markup.ts';
import type { Attributes } from './items.ts';

/** A mark, as the page shows it. */
export interface Stroke {
  /** A stroke of the same name keeps its element, and with it the keyboard's focus. */
  readonly name: string;
  readonly mark: Mark;
  readonly attributes: Attributes;
  readonly lines: readonly Text[];
  /** Its lines go as one text, with no styles. */
  readonly isBare: boolean;
}

interface Painted {
  readonly element: HTMLElement;
  readonly stroke: Stroke;
}

export class Painter {
  private painted = new Map<string, Painted>();
  private colours: Colours | undefined;

  constructor(private readonly canvas: HTMLElement) {}

  paint(strokes: readonly Stroke[], colours: Colours): void {
    const old = this.painted;
    const names = new Set(strokes.map(({ name }) => name));
    for (const [name, { element }] of old) if (!names.has(name)) element.remove();
    const isRecoloured = colours !== this.colours;
    this.colours = colours;
    this.painted = new Map();
    let next = this.canvas.firstChild;
    for (const stroke of strokes) {
      const known = old.get(stroke.name);
      const element = known?.element ?? document.createElement('div');
      place(element, stroke.mark, known?.stroke.mark);
      label(element, stroke.attributes, known?.stroke.attributes);
      const isWritten = known && readsAlike(stroke, known.stroke);
      if (!isWritten || (isRecoloured && stroke.lines.some(isMarked)))
        write(element, stroke, colours);
      if (element === next) next = element.nextSibling;
      else this.canvas.insertBefore(element, next);
      this.painted.set(stroke.name, { element, stroke });
    }
  }
}

function place({ style }: HTMLElement, mark: Mark, before: Mark | undefined): void {
  const { kind, x, y, width, height } = mark;
  if (before) {
    if (x !== before.x) style.left = `${x}px`;
    if (y !== before.y) style.top = `${y}px`;
    if (width !== before.width) style.width = `${width}px`;
    if (height !== before.height) style.height = `${height}px`;
    return;
  }
  const box = `left:${x}px;top:${y}px;width:${width}px;height:${height}px;`;
  const type = kind === 'bar' || kind === 'bracket' ? undefined : TYPE[kind];
  style.cssText = type
    ? `${box}font-size:${type.size}px;line-height:${type.leading}px;padding:0 ${type.padding}px`
    : box;
}

function label(element: HTMLElement, attributes: Attributes, before: Attributes | undefined): void {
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

function write(element: HTMLElement, { lines, isBare }: Stroke, colours: Colours): void {
  element.textContent = isBare ? lines.map(bareText).join('') : '';
  if (isBare) return;
  for (const line of lines) {
    const row = lines.length > 1 ? element.appendChild(document.createElement('div')) : element;
    fill(row, markupOf(line, colours, { inFormula: true }));
  }
}

function fill(parent: HTMLElement, markup: readonly Markup[]): void {
  for (const each of markup) {
    if (typeof each === 'string') {
      parent.append(each);
      continue;
    }
    const span = document.createElement('span');
    span.className = each.className;
    if (each.context !== undefined) span.setAttribute('data-context', each.context);
    fill(span, each.content);
    parent.appendChild(span);
  }
}
