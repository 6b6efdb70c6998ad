import {
  useImperativeHandle,
  useMemo,
  useRef,
  type PointerEvent,
  type ReactNode,
  type Ref,
} from 'react';
import type { Band } from '../../view/layout/types.ts';
import type { Scene } from '../../view/scene.ts';
import { isDue } from './marks.ts';

export interface OverviewHandle {
  /** Marks the part of the layout's height that is in view. */
  readonly show: (window: Band) => void;
}

interface Props {
  readonly ref: Ref<OverviewHandle>;
  readonly scene: Scene;
  readonly onMove: (y: number) => void;
}

/** More than this would run together, and be slow to paint. */
const MOST_STROKES = 120;

/** A stroke for each line, by its tone. Of a long tree it draws a sample, and all that stands out. */
function pathsOf({ entries, layout, selected }: Scene): [tone: string, path: string][] {
  const strokes = { plain: '', failed: '', selected: '' };
  const stride = Math.ceil(entries.length / MOST_STROKES);
  for (const { block, figure: root, x, y } of layout.blocks) {
    for (const mark of block.marks) {
      const figure = root + mark.figure;
      const entry = mark.kind === 'line' && entries[figure];
      if (!entry || !isDue(mark, entry)) continue;
      const isFailed = entry.stage === 'done' && entry.status === 'failed';
      const tone = entry.key === selected ? 'selected' : isFailed ? 'failed' : 'plain';
      if (tone !== 'plain' || figure % stride === 0)
        strokes[tone] += `M${x + mark.x} ${y + mark.y + mark.height / 2}h${mark.width}`;
    }
  }
  return Object.entries(strokes);
}

/** The whole tree in miniature, when it is taller than the pane. It doubles as a scroll bar. */
export function Overview({ ref, scene, onMove }: Props): ReactNode {
  const { width, height } = scene.layout;
  const paths = useMemo(() => pathsOf(scene), [scene]);
  const svg = useRef<SVGSVGElement>(null);
  const rect = useRef<SVGRectElement>(null);
  useImperativeHandle(ref, () => ({
    show: ({ top, bottom }) => {
      svg.current?.toggleAttribute('data-needless', top <= 0 && bottom >= height);
      rect.current?.setAttribute('y', String(top));
      rect.current?.setAttribute('height', String(bottom - top));
    },
  }));

  const drag = ({ buttons, clientY, currentTarget, pointerId }: PointerEvent<SVGElement>): void => {
    if (buttons !== 1) return;
    currentTarget.setPointerCapture(pointerId);
    const box = currentTarget.getBoundingClientRect();
    onMove(((clientY - box.top) / box.height) * height);
  };
  return (
    <svg
      ref={svg}
      className="overview"
      aria-hidden="true"
      viewBox={`0 0 ${width} ${height}`}
      preserveAspectRatio="none"
      style={{ height: height / 7 }}
      onPointerDown={drag}
      onPointerMove={drag}
    >
      <rect ref={rect} width={width} />
      {paths.map(([tone, path]) => (
        <path key={tone} className={tone} d={path} />
      ))}
    </svg>
  );
}
