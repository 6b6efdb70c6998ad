// Where the camera goes when the scene changes.
import { lineOf, marksNear } from '../../../view/layout/layout.ts';
import { premisesOf, type Rectangle } from '../../../view/layout/types.ts';
import type { Scene } from '../../../view/scene.ts';
import type { Motion } from '../../worker/protocol.ts';
import { isDue } from './marks.ts';
import type { Camera } from './useCamera.ts';

function indexOf({ entries }: Scene, key: string): number {
  return entries.findIndex((treeLine) => treeLine.key === key);
}

/** The selected line with its bar, its notes and the premises just above it. */
export function surroundings(scene: Scene): Rectangle | undefined {
  const { entries, layout } = scene;
  const index = indexOf(scene, scene.selected);
  const line = lineOf(layout, index);
  if (!line) return undefined;
  const premises = new Set(premisesOf(entries, index));
  const above = marksNear(layout, { top: line.y, bottom: line.y + 1 }).filter((mark) => {
    const treeLine = entries[mark.figure];
    const isNear = mark.figure === index || (mark.kind === 'line' && premises.has(mark.figure));
    return (
      isNear && mark.kind !== 'reference' && mark.y <= line.y && treeLine && isDue(mark, treeLine)
    );
  });
  const top = Math.min(...above.map(({ y }) => y));
  return { ...line, y: top, height: line.y + line.height - top };
}

export function aimCamera(
  camera: Camera,
  scene: Scene,
  before: Scene | undefined,
  motion: Motion,
): void {
  const isSameRoot =
    before?.entries[0]?.key === scene.entries[0]?.key && !before?.stepping === !scene.stepping;
  if (motion === 'reset' || !before || !isSameRoot) {
    const target = surroundings(scene);
    camera.reset(scene.layout, target);
    // A student's move needs the rule below the line as much as the premises above it.
    const isTask = scene.entries[indexOf(scene, scene.selected)]?.task;
    if (target && isTask) camera.centreOn(target.y + target.height);
    return;
  }
  const anchor =
    [scene.selected, before.selected].find(
      (key) => indexOf(before, key) >= 0 && indexOf(scene, key) >= 0,
    ) ?? '';
  const [from, to] = [before, scene].map((each) => lineOf(each.layout, indexOf(each, anchor)));
  camera.hold(scene.layout, from, to);
  if (motion !== 'follow') return;
  const { top, bottom } = camera.window();
  const target = surroundings(scene);
  // A tree that the pane can hold is kept whole in it.
  const { height } = scene.layout;
  if (target) camera.follow(height <= bottom - top ? { ...target, y: 0, height } : target);
}
