// Moves marks from their old places to their new ones with D3's transitions, and fades the others.
import { easeCubicInOut, easeCubicOut } from 'd3-ease';
import { select, selectAll } from 'd3-selection';
import type { Band, Mark } from '../../../view/layout/types.ts';
import { isIn } from './marks.ts';
import 'd3-transition';

export const GLIDE_MS = 260;
const FADE_OUT_MS = 120;

/** How the layout itself has moved in the pane, in its own pixels, and the part of it in view. */
export interface Drift {
  readonly x: number;
  readonly y: number;
  readonly window: Band;
}

/** How far a mark is from its place and its width. */
interface Offset {
  x: number;
  y: number;
  width: number;
}

/** Only a bar has a `width`, since only a bar can stretch. */
interface Movement {
  readonly from: Offset;
  readonly width: number | undefined;
}

const underWay = new WeakMap<Element, Offset>();

export function prefersStillness(): boolean {
  return matchMedia('(prefers-reduced-motion: reduce)').matches;
}

/** The motion of one painting. Every mark is at its final place at once, and is only drawn off it. */
export class Glide {
  private readonly moving = new Map<HTMLElement, Movement>();
  private readonly entering: HTMLElement[] = [];
  private readonly leaving: HTMLElement[] = [];

  /** Without a `drift`, nothing glides. */
  constructor(
    private readonly canvas: HTMLElement,
    private readonly drift: Drift | undefined,
  ) {}

  arrive(element: HTMLElement, mark: Mark, before: Mark | undefined): void {
    const { drift } = this;
    if (!before) {
      if (drift && isIn(drift.window, mark)) this.entering.push(element);
      return;
    }
    const isBar = mark.kind === 'bar' && mark.height === before.height;
    const moved = {
      x: before.x + (drift?.x ?? 0) - mark.x,
      y: before.y + (drift?.y ?? 0) - mark.y,
      width: isBar ? before.width - mark.width : 0,
    };
    if (Math.abs(moved.x) + Math.abs(moved.y) + Math.abs(moved.width) < 0.5) return;
    const { x = 0, y = 0, width = 0 } = underWay.get(element) ?? {};
    const from = { x: x + moved.x, y: y + moved.y, width: width + moved.width };
    // Gliding helps the eye only if it can see where a mark came from, or where it goes.
    if (drift && [mark, { ...mark, y: mark.y + from.y }].some((each) => isIn(drift.window, each))) {
      this.moving.set(element, { from, width: isBar ? mark.width : undefined });
    } else if (underWay.delete(element)) {
      select(element).interrupt('move').style('translate', null).style('width', `${mark.width}px`);
    }
  }

  /** What fades is a picture of the mark: no line of the tree, and nothing to point at. */
  leave(element: HTMLElement, mark: Mark): void {
    const { drift, canvas } = this;
    element.remove();
    if (!drift || !isIn(drift.window, { ...mark, y: mark.y + drift.y })) return;
    const ghost = Object.assign(document.createElement('div'), { inert: true, className: 'ghost' });
    ghost.style.translate = `${drift.x}px ${drift.y}px`;
    for (const name of ['role', 'tabindex', 'aria-selected', 'aria-level', 'data-rule', 'data-key'])
      element.removeAttribute(name);
    ghost.append(element);
    canvas.append(ghost);
    this.leaving.push(ghost);
  }

  start(): void {
    const { canvas, moving, entering, leaving } = this;
    if (moving.size + entering.length + leaving.length === 0) return;
    for (const [element, move] of moving) draw(element, move, 1);
    selectAll(moving.keys())
      .transition('move')
      .duration(GLIDE_MS)
      .ease(easeCubicInOut)
      .tween('place', function () {
        const move = moving.get(this);
        return (time) => move && draw(this, move, 1 - time);
      });
    selectAll(entering)
      .style('opacity', 0)
      .transition('fade')
      .duration(GLIDE_MS)
      .ease(moving.size > 0 ? easeCubicInOut : easeCubicOut)
      .styleTween('opacity', () => (time) => (time < 1 ? String(time) : ''));
    selectAll(leaving).transition().duration(FADE_OUT_MS).style('opacity', 0).remove();
    select(canvas)
      .attr('data-gliding', true)
      .transition()
      .duration(GLIDE_MS)
      .on('end', () => canvas.removeAttribute('data-gliding'));
  }
}

function draw(element: HTMLElement, { from, width }: Movement, left: number): void {
  const now = { x: from.x * left, y: from.y * left, width: from.width * left };
  element.style.translate = left > 0 ? `${now.x}px ${now.y}px` : '';
  if (width !== undefined) element.style.width = `${width + now.width}px`;
  if (left > 0) underWay.set(element, now);
  else underWay.delete(element);
}
