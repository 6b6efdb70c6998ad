import {
  useCallback,
  useImperativeHandle,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
  type ReactNode,
  type Ref,
} from 'react';
import type { Entry } from '../../view/entries.ts';
import type { Rectangle } from '../../view/layout/types.ts';
import type { Scene } from '../../view/scene.ts';
import type { Motion } from '../worker/protocol.ts';
import { detailFor } from './detail.ts';
import { Drawing } from './Drawing.tsx';
import { treeAttributes, type PaneProps } from './items.ts';
import { bandAround, EVERYWHERE, isDue, isIn, type Band } from './marks.ts';
import { Overview } from './Overview.tsx';
import { useCamera, type Camera } from './useCamera.ts';

export type TreeHandle = Pick<Camera, 'zoomBy'>;

function lineOf(scene: Scene | undefined, key: string): Rectangle | undefined {
  return scene?.layout.marks.find(
    ({ kind, figure }) => kind === 'line' && scene.entries[figure]?.key === key,
  );
}

/** The selected line with its bar, its notes and the premises just above it. */
function surroundings({ entries, layout, selected }: Scene): Rectangle | undefined {
  const index = entries.findIndex(({ key }) => key === selected);
  const line = layout.marks.find(({ kind, figure }) => kind === 'line' && figure === index);
  if (!line) return undefined;
  const premises = new Set(entries[index]?.children);
  const above = layout.marks.filter((mark) => {
    const entry = entries[mark.figure];
    const isNear = mark.figure === index || (mark.kind === 'line' && premises.has(mark.figure));
    return isNear && mark.kind !== 'reference' && mark.y <= line.y && entry && isDue(mark, entry);
  });
  const top = Math.min(...above.map(({ y }) => y));
  return { ...line, y: top, height: line.y + line.height - top };
}

function aim(camera: Camera, scene: Scene, before: Scene | undefined, motion: Motion): void {
  const target = surroundings(scene);
  const isSameRoot =
    before?.crumbs.at(-1)?.id === scene.crumbs.at(-1)?.id && !before?.stepping === !scene.stepping;
  if (motion === 'reset' || !before || !isSameRoot) {
    camera.reset(scene.layout, target);
    // A student's move needs the rule below the line as much as the premises above it.
    const isTask = scene.entries.some(({ key, task }) => key === scene.selected && task);
    if (target && isTask) camera.centreOn(target.y + target.height);
    return;
  }
  const anchor =
    [scene.selected, before.selected].find((key) => lineOf(before, key) && lineOf(scene, key)) ??
    '';
  camera.hold(scene.layout, lineOf(before, anchor), lineOf(scene, anchor));
  if (target && motion === 'follow') camera.follow(target);
}

function linesIn({ entries, layout }: Scene, band: Band): Entry[] {
  return layout.marks
    .filter((mark) => mark.kind === 'line' && isIn(band, mark))
    .flatMap(({ figure }) => entries[figure] ?? []);
}

/** A scene that the camera has been placed on. */
interface Framed {
  readonly scene: Scene;
  readonly window: Band;
}

export function TreeView({
  ref,
  textSize,
  onDrawn,
  ...props
}: PaneProps & { ref: Ref<TreeHandle>; textSize: number }): ReactNode {
  const { scene, snapshot } = props;
  const { pane, sheet, canvas, camera } = useCamera(textSize);
  const previous = useRef<{ scene: Scene; camera: Camera }>(undefined);
  // What to draw depends on where the camera goes, so a scene is drawn just after it has moved.
  const [framed, setFramed] = useState<Framed>();
  const trackWindow = useCallback(() => {
    const { scene, camera } = previous.current ?? {};
    if (scene && camera) setFramed({ scene, window: camera.window() });
  }, []);

  useLayoutEffect(() => {
    const { current } = camera;
    if (!current) return;
    const before = previous.current?.camera === current ? previous.current.scene : undefined;
    previous.current = { scene, camera: current };
    aim(current, scene, before, snapshot.motion);
    trackWindow();
  }, [camera, scene, snapshot, textSize, trackWindow]);

  // Zooming resizes the sheet.
  useLayoutEffect(() => {
    const observer = new ResizeObserver(trackWindow);
    for (const { current } of [pane, sheet]) if (current) observer.observe(current);
    return () => observer.disconnect();
  }, [pane, sheet, trackWindow]);

  useImperativeHandle(ref, () => ({ zoomBy: (factor) => camera.current?.zoomBy(factor) }), [
    camera,
  ]);

  const drawn = framed?.scene;
  const isWhole = !framed || detailFor(framed.scene.entries) === 'whole';
  const { top, bottom } = isWhole ? EVERYWHERE : bandAround(framed.window);
  const band = useMemo(() => ({ top, bottom }), [top, bottom]);
  useLayoutEffect(() => drawn && onDrawn?.(linesIn(drawn, band)), [drawn, band, onDrawn]);

  return (
    <>
      <div ref={pane} className="tree" onScroll={trackWindow} {...treeAttributes(props)}>
        <div ref={sheet} className="sheet" role="none">
          <div ref={canvas} className="canvas" role="none">
            {drawn && (
              <Drawing
                scene={drawn}
                band={band}
                pointed={props.pointed}
                onPoint={props.onPoint}
                act={props.act}
              />
            )}
          </div>
        </div>
      </div>
      {framed && <Overview {...framed} onMove={(y) => camera.current?.centreOn(y)} />}
    </>
  );
}
