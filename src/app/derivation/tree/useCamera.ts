// Pan and zoom. The pane scrolls natively, and D3 turns drags and pinches into scrolling and scale.
import { easeCubicOut } from 'd3-ease';
import { select } from 'd3-selection';
import { zoom, zoomIdentity, type D3ZoomEvent } from 'd3-zoom';
import { useLayoutEffect, useRef, type RefObject } from 'react';
import type { Band, BlockColumn, Rectangle } from '../../../view/layout/types.ts';
import { GLIDE_MS, prefersStillness } from './glide.ts';
import 'd3-transition';

/** Around the layout, in pixels. The wider right margin holds the overview. */
export const MARGIN = { left: 14, right: 46, vertical: 16 } as const;

interface Elements {
  readonly pane: HTMLElement;
  /** Gives the pane its scrolling extent. */
  readonly sheet: HTMLElement;
  readonly canvas: HTMLElement;
}

export class Camera {
  private layout: BlockColumn = { blocks: [], width: 0, height: 0 };
  private factor = 1;
  /** Where the layout starts on the sheet, and the least height of the sheet. */
  private origin = { x: 0, y: 0 };
  private floor = 0;
  /** Where a glide is heading. It moves with the layout. */
  private destination = 0;
  /** The pane's height at the last `refit`. */
  private room = 0;
  private readonly gestures = zoom<HTMLElement, unknown>()
    .scaleExtent([0.3, 3])
    .clickDistance(4)
    .wheelDelta(
      (event: WheelEvent) =>
        -Math.max(-30, Math.min(30, event.deltaY * (event.deltaMode ? 16 : 1))) / 100,
    )
    // A plain wheel and one finger are left to scroll as they do everywhere.
    .filter((event: WheelEvent & TouchEvent) =>
      event.type === 'wheel'
        ? event.ctrlKey
        : event.type.startsWith('touch')
          ? event.touches.length > 1
          : !event.button,
    )
    .on('zoom', ({ transform: { k, x, y } }: D3ZoomEvent<HTMLElement, unknown>) => {
      this.factor = k;
      this.draw();
      this.elements.pane.scrollTo(-x, -y);
    });

  constructor(
    private readonly elements: Elements,
    private readonly textSize: number,
  ) {}

  attach(): () => void {
    const { pane } = this.elements;
    const sync = (): void => this.sync();
    const events = ['pointerdown', 'wheel'];
    for (const name of events) pane.addEventListener(name, sync, { capture: true, passive: true });
    select(pane).call(this.gestures).on('dblclick.zoom', null);
    return () => {
      for (const name of events) pane.removeEventListener(name, sync, { capture: true });
      select(pane).interrupt().on('.zoom', null);
    };
  }

  /** Centres what fits, and otherwise shows `target`. */
  reset(layout: BlockColumn, target: Rectangle | undefined): void {
    const { pane } = this.elements;
    select(pane).interrupt();
    const spare = pane.clientHeight / this.factor - layout.height * this.textSize;
    this.layout = layout;
    this.origin = { x: MARGIN.left, y: Math.max(MARGIN.vertical, Math.round(spare / 2)) };
    this.floor = 0;
    this.draw();
    pane.scrollTo(0, 0);
    if (target) pane.scrollTo(...this.scrollToShow(target));
  }

  /** Moves the new layout so that `after` stands where `before` stood, as far as the width allows. */
  hold(layout: BlockColumn, before: Rectangle | undefined, after: Rectangle | undefined): void {
    const { pane } = this.elements;
    const isRewrapped = layout.width !== this.layout.width;
    this.layout = layout;
    if (!before || !after) return this.reset(layout, after);
    const { textSize, factor, origin } = this;
    const left = layout.blocks.reduce((least, { x }) => Math.min(least, x), layout.width);
    const right = layout.blocks.reduce((most, { x, block }) => Math.max(most, x + block.width), 0);
    const shift = origin.x - MARGIN.left + (before.x - after.x) * textSize;
    const x =
      MARGIN.left + Math.max(-left * textSize, Math.min((layout.width - right) * textSize, shift));
    // Where the layout's top must be, measured from the top of the pane.
    const { scrollTop } = pane;
    const top = origin.y - scrollTop / factor + (before.y - after.y) * textSize;
    this.origin = { x, y: Math.max(MARGIN.vertical, top) };
    const scroll = this.origin.y - top;
    this.floor = scroll + pane.clientHeight / factor;
    this.destination += scroll * factor - scrollTop;
    this.draw();
    pane.scrollTop = scroll * factor;
    if (isRewrapped) pane.scrollLeft = this.scrollToShow(after)[0];
  }

  /** Scrolls as little as will show `target`. */
  follow(target: Rectangle): void {
    const { pane } = this.elements;
    const [left, top] = this.scrollToShow(target);
    const from = pane.scrollTop;
    pane.scrollLeft = left;
    select(pane).interrupt();
    // Gliding helps the eye only when it can see where it came from.
    if (Math.abs(top - from) > pane.clientHeight || prefersStillness()) {
      pane.scrollTop = top;
    } else if (top !== from) {
      this.destination = top;
      const glide = (t: number): void =>
        void (pane.scrollTop = this.destination + (from - top) * (1 - t));
      select(pane)
        .transition()
        .duration(GLIDE_MS)
        .ease(easeCubicOut)
        .tween('scroll', () => glide);
    }
  }

  /** Once the pane has changed size: brings `target` back, if the new edge has just covered it. */
  refit(target: Rectangle | undefined): void {
    const { pane } = this.elements;
    const lost = (this.room - pane.clientHeight) / (this.factor * this.textSize);
    this.room = pane.clientHeight;
    if (!target) return;
    const hidden = target.y + target.height - this.window().bottom;
    if (hidden <= 0 || hidden > lost + 1) return;
    select(pane).interrupt();
    pane.scrollTop = this.scrollToShow(target)[1];
  }

  zoomBy(factor: number | undefined): void {
    this.sync();
    this.gestures.scaleTo(
      select(this.elements.pane),
      factor === undefined ? 1 : this.factor * factor,
    );
  }

  /** Zooms out just as far as shows all of a layout. Says whether that changed the zoom. */
  shrinkTo({ height }: BlockColumn): boolean {
    const needed = height * this.textSize + 2 * MARGIN.vertical;
    const before = this.factor;
    this.factor = Math.min(1, this.elements.pane.clientHeight / needed);
    return this.factor !== before;
  }

  /** The part of the layout's height that is in view. */
  window(): Band {
    const { scrollTop, clientHeight } = this.elements.pane;
    const inLayout = (y: number): number => (y / this.factor - this.origin.y) / this.textSize;
    return { top: inLayout(scrollTop), bottom: inLayout(scrollTop + clientHeight) };
  }

  /** Where the layout's corner is in the pane, in the layout's own pixels. */
  corner(): { x: number; y: number } {
    const { origin, factor, textSize } = this;
    const x = (origin.x - this.elements.pane.scrollLeft / factor) / textSize;
    return { x, y: -this.window().top };
  }

  centreOn(y: number): void {
    const { pane } = this.elements;
    pane.scrollTop = (this.origin.y + y * this.textSize) * this.factor - pane.clientHeight / 2;
  }

  /** D3 keeps its own record of the transform, which native scrolling leaves behind. */
  private sync(): void {
    const { pane } = this.elements;
    select(pane).property(
      '__zoom',
      zoomIdentity.translate(-pane.scrollLeft, -pane.scrollTop).scale(this.factor),
    );
  }

  private draw(): void {
    const { pane, sheet, canvas } = this.elements;
    const { factor, textSize, origin, layout } = this;
    const width = (MARGIN.left + layout.width * textSize + MARGIN.left) * factor;
    const centring = factor < 1 ? Math.max(0, (pane.clientWidth - width) / 2) : 0;
    sheet.style.width = `${width}px`;
    sheet.style.height = `${Math.max(this.floor, origin.y + layout.height * textSize + MARGIN.vertical) * factor}px`;
    canvas.style.transform = `translate(${centring + origin.x * factor}px, ${origin.y * factor}px) scale(${factor * textSize})`;
  }

  private scrollToShow({ x, y, width, height }: Rectangle): [left: number, top: number] {
    const { pane } = this.elements;
    const scale = this.factor * this.textSize;
    const along = (
      scroll: number,
      room: number,
      start: number,
      size: number,
      air: number,
    ): number => {
      const margin = Math.max(0, Math.min(air, (room - size) / 2));
      // If it cannot all show, its far end does: a conclusion is at the bottom.
      return Math.max(Math.min(scroll, start - margin), start + size + margin - room);
    };
    return [
      along(
        pane.scrollLeft,
        pane.clientWidth,
        this.origin.x * this.factor + x * scale,
        width * scale,
        MARGIN.left,
      ),
      along(
        pane.scrollTop,
        pane.clientHeight,
        this.origin.y * this.factor + y * scale,
        height * scale,
        48,
      ),
    ];
  }
}

type ElementRefs = { readonly [Name in keyof Elements]: RefObject<HTMLDivElement | null> };

export function useCamera(
  textSize: number,
): ElementRefs & { readonly camera: RefObject<Camera | undefined> } {
  const pane = useRef<HTMLDivElement>(null);
  const sheet = useRef<HTMLDivElement>(null);
  const canvas = useRef<HTMLDivElement>(null);
  const camera = useRef<Camera>(undefined);
  useLayoutEffect(() => {
    if (!pane.current || !sheet.current || !canvas.current) return undefined;
    const made = new Camera(
      { pane: pane.current, sheet: sheet.current, canvas: canvas.current },
      textSize,
    );
    camera.current = made;
    return made.attach();
  }, [textSize]);
  return { pane, sheet, canvas, camera };
}
