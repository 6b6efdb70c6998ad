// Tells the worker how much room the derivation has.
import { useEffectEvent, useLayoutEffect, type RefObject } from 'react';
import type { Scene } from '../../view/scene.ts';
import type { Viewport } from '../../view/tree/drawing.ts';
import type { Checker } from '../worker/checker.ts';
import { detailFor } from './detail.ts';
import { MARGIN } from './tree/useCamera.ts';

/** A pane this narrow has no overview, and needs no margin for one. */
const NARROW = 500;

/** A new width has every line written again, so a long view waits until the divider rests. */
const REST_MS = 120;

function viewportOf({ clientWidth, clientHeight }: HTMLElement, textSize: number): Viewport {
  const margins = MARGIN.left + (clientWidth < NARROW ? MARGIN.left : MARGIN.right);
  return {
    width: (clientWidth - margins) / textSize,
    height: (clientHeight - 2 * MARGIN.vertical) / textSize,
  };
}

export function useViewport(
  stage: RefObject<HTMLElement | null>,
  checker: Pick<Checker, 'resize'>,
  { textSize, hidesNotes }: { textSize: number; hidesNotes: boolean },
  scene: Scene | undefined,
): void {
  const isLong = useEffectEvent(() => scene && detailFor(scene.entries) !== 'whole');
  useLayoutEffect(() => {
    const element = stage.current;
    if (!element) return undefined;
    let last: Viewport | undefined;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const measure = (): void => {
      const viewport = { ...viewportOf(element, textSize), hidesNotes };
      if (viewport.width !== last?.width || viewport.height !== last.height)
        checker.resize((last = viewport));
    };
    measure();
    const observer = new ResizeObserver(() => {
      clearTimeout(timer);
      if (isLong()) timer = setTimeout(measure, REST_MS);
      else measure();
    });
    observer.observe(element);
    return () => {
      clearTimeout(timer);
      observer.disconnect();
    };
  }, [stage, checker, textSize, hidesNotes]);
}
