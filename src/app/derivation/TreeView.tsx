import {
  useImperativeHandle,
  useLayoutEffect,
  useRef,
  useState,
  type ReactNode,
  type Ref,
} from 'react';
import type { Rectangle } from '../../view/layout/types.ts';
import type { Scene } from '../../view/scene.ts';
import { Drawing, isDue } from './Drawing.tsx';
import { treeAttributes, type ViewProps } from './items.ts';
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

export function TreeView({
  ref,
  textSize,
  ...props
}: ViewProps & { ref: Ref<TreeHandle>; textSize: number }): ReactNode {
  const { scene, snapshot } = props;
  const { pane, sheet, canvas, camera } = useCamera(textSize);
  const previous = useRef<{ scene: Scene; camera: Camera }>(undefined);
  const [window, setWindow] = useState({ top: 0, bottom: Infinity });
  const trackWindow = (): void => setWindow((present) => camera.current?.window() ?? present);

  useLayoutEffect(() => {
    const { current } = camera;
    if (!current) return;
    const before = previous.current?.camera === current ? previous.current.scene : undefined;
    previous.current = { scene, camera: current };
    const target = surroundings(scene);
    const isSameRoot =
      before?.crumbs.at(-1)?.id === scene.crumbs.at(-1)?.id &&
      !before?.stepping === !scene.stepping;
    if (snapshot.motion === 'reset' || !before || !isSameRoot) current.reset(scene.layout, target);
    else {
      const anchor =
        [scene.selected, before.selected].find(
          (key) => lineOf(before, key) && lineOf(scene, key),
        ) ?? '';
      current.hold(scene.layout, lineOf(before, anchor), lineOf(scene, anchor));
      if (target && snapshot.motion === 'follow') current.follow(target);
    }
    requestAnimationFrame(() => setWindow(current.window()));
  }, [camera, scene, snapshot, textSize]);

  useImperativeHandle(ref, () => ({ zoomBy: (factor) => camera.current?.zoomBy(factor) }), [
    camera,
  ]);

  return (
    <>
      <div ref={pane} className="tree" onScroll={trackWindow} {...treeAttributes(props)}>
        <div ref={sheet} className="sheet" role="none">
          <div ref={canvas} className="canvas" role="none">
            <Drawing {...props} />
          </div>
        </div>
      </div>
      <Overview scene={scene} window={window} onMove={(y) => camera.current?.centreOn(y)} />
    </>
  );
}
