import {
  useEffectEvent,
  useImperativeHandle,
  useLayoutEffect,
  useRef,
  type ReactNode,
  type Ref,
} from 'react';
import { EVERYWHERE } from '../../../view/layout/layout.ts';
import type { Band } from '../../../view/layout/types.ts';
import type { Scene } from '../../../view/scene.ts';
import type { TreeLine } from '../../../view/tree/lines.ts';
import { detailFor } from '../detail.ts';
import { emphasisIn, treeAttributes, type PaneProps } from '../items.ts';
import { aimCamera, surroundings } from './aim-camera.ts';
import { prefersStillness } from './glide.ts';
import { bandAround, isSameBand, marksToDraw } from './marks.ts';
import { Overview, type OverviewHandle } from './Overview.tsx';
import { paint } from './painter.ts';
import { shownMarks } from './shown-marks.ts';
import { useCamera, type Camera } from './useCamera.ts';

export type TreeHandle = Pick<Camera, 'zoomBy'>;

interface Drawn {
  readonly scene: Scene;
  readonly window: Band;
  /** The window has moved since the scene came. */
  readonly isScrolling: boolean;
  readonly band: Band;
  readonly pointed: TreeLine | undefined;
}

export function TreeView({
  ref,
  textSize,
  isProjected,
  ...props
}: PaneProps & { ref: Ref<TreeHandle>; textSize: number; isProjected: boolean }): ReactNode {
  const { scene, snapshot, pointed, onDrawn } = props;
  const { pane, sheet, canvas, camera } = useCamera(textSize);
  const overview = useRef<OverviewHandle>(null);
  const aimed = useRef<{ scene: Scene; camera: Camera }>(undefined);
  const drawn = useRef<Drawn>(undefined);
  /** How far the camera has just moved the layout, if the marks are to glide after it. */
  const shift = useRef<{ x: number; y: number }>(undefined);

  const draw = useEffectEvent(() => {
    if (!camera.current || !canvas.current) return;
    const window = camera.current.window();
    overview.current?.show(scene, window);
    const { entries, layout, card } = scene;
    const last = drawn.current?.scene === scene ? drawn.current : undefined;
    const isScrolling =
      last !== undefined && (last.isScrolling || !isSameBand(last.window, window));
    const band =
      detailFor(entries) === 'whole' ? EVERYWHERE : bandAround(window, layout.height, isScrolling);
    const hasSameLines = last !== undefined && isSameBand(last.band, band);
    if (hasSameLines && last.pointed === pointed) return;
    drawn.current = { scene, window, isScrolling, band, pointed };
    const marks = marksToDraw(scene, band);
    paint(
      canvas.current,
      shownMarks(marks, entries, emphasisIn(scene, pointed), band),
      card.colours,
      shift.current && { ...shift.current, window },
    );
    shift.current = undefined;
    if (!hasSameLines) onDrawn();
  });

  useLayoutEffect(() => {
    const { current } = camera;
    if (!current) return;
    const before = aimed.current?.camera === current ? aimed.current.scene : undefined;
    aimed.current = { scene, camera: current };
    const from = current.corner();
    const isZoomed = isProjected && current.shrinkTo(scene.layout);
    aimCamera(current, scene, before, isZoomed ? 'reset' : snapshot.motion);
    const to = current.corner();
    // After an edit the keys mean other lines, so only the reader's own moves glide.
    const glides =
      before && before !== scene && snapshot.action && !isZoomed && !prefersStillness();
    shift.current = glides ? { x: from.x - to.x, y: from.y - to.y } : undefined;
  }, [camera, scene, snapshot, textSize, isProjected]);

  // What to draw depends on where the camera has gone.
  useLayoutEffect(() => draw(), [scene, pointed, textSize]);

  const refit = useEffectEvent(() => {
    camera.current?.refit(surroundings(scene));
    draw();
  });

  useLayoutEffect(() => {
    const scroller = pane.current;
    if (!scroller || !sheet.current) return undefined;
    const follow = (): void => draw();
    scroller.addEventListener('scroll', follow);
    // Zooming resizes the sheet.
    const observer = new ResizeObserver(() => refit());
    for (const element of [scroller, sheet.current]) observer.observe(element);
    return () => {
      scroller.removeEventListener('scroll', follow);
      observer.disconnect();
    };
  }, [pane, sheet]);

  useImperativeHandle(ref, () => ({ zoomBy: (factor) => camera.current?.zoomBy(factor) }));

  return (
    <>
      <div ref={pane} className="tree" {...treeAttributes(props)}>
        <div ref={sheet} className="sheet" role="none">
          <div ref={canvas} className="canvas" role="none" />
        </div>
      </div>
      <Overview ref={overview} onMove={(y) => camera.current?.centreOn(y)} />
    </>
  );
}
