import { useMemo, type PointerEvent, type ReactNode } from 'react';
import type { Scene } from '../../view/scene.ts';
import { isDue, type Band } from './marks.ts';

interface Props {
  readonly scene: Scene;
  /** The part of the layout's height that is in view. */
  readonly window: Band;
  readonly onMove: (y: number) => void;
}

/** More than this would run together, and be slow to paint. */
const MOST_STROKES = 120;

/** A stroke for each line, by its tone. Of a long tree it draws a sample, and all that stands out. */
function pathsOf({ entries, layout, selected }: Scene): [tone: string, path: string][] {
  const strokes = { plain: '', failed: '', selected: '' };
  const stride = Math.ceil(entries.length / MOST_STROKES);
  for (const mark of layout.marks) {
    const entry = entries[mark.figure];
    if (mark.kind !== 'line' || !entry || !isDue(mark, entry)) continue;
    const isFailed = entry.stage === 'done' && entry.status === 'failed';
    const tone = entry.key === selected ? 'selected' : isFailed ? 'failed' : 'plain';
    if (tone !== 'plain' || mark.figure % stride === 0)
      strokes[tone] += `M${mark.x} ${mark.y + mark.height / 2}h${mark.width}`;
  }
  return Object.entries(strokes);
}

/** The whole tree in miniature, when it is taller than the pane. It doubles as a scroll bar. */
export function Overview({ scene, window: { top, bottom }, onMove }: Props): ReactNode {
  const { width, height } = scene.layout;
  const paths = useMemo(() => pathsOf(scene), [scene]);
  if (top <= 0 && bottom >= height) return null;

  const drag = ({ buttons, clientY, currentTarget, pointerId }: PointerEvent<SVGElement>): void => {
    if (buttons !== 1) return;
    currentTarget.setPointerCapture(pointerId);
    const box = currentTarget.getBoundingClientRect();
    onMove(((clientY - box.top) / box.height) * height);
  };
  return (
    <svg
      className="overview"
      aria-hidden="true"
      viewBox={`0 0 ${width} ${height}`}
      preserveAspectRatio="none"
      style={{ height: height / 7 }}
      onPointerDown={drag}
      onPointerMove={drag}
    >
      <rect y={top} width={width} height={bottom - top} />
      {paths.map(([tone, path]) => (
        <path key={tone} className={tone} d={path} />
      ))}
    </svg>
  );
}
