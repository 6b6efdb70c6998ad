import { useImperativeHandle, useRef, type PointerEvent, type ReactNode, type Ref } from 'react';
import type { Band } from '../../../view/layout/types.ts';
import type { Scene } from '../../../view/scene.ts';
import { isDue } from './marks.ts';

export interface OverviewHandle {
  /** `window` is the part of the layout's height that is in view. */
  readonly show: (scene: Scene, window: Band) => void;
}

interface OverviewProps {
  readonly ref: Ref<OverviewHandle>;
  readonly onMove: (y: number) => void;
}

const TONES = ['plain', 'failed', 'selected'] as const;
type Tone = (typeof TONES)[number];

/** More than this would run together, and be slow to paint. */
const MOST_STROKES = 120;

/** A stroke for each line, by its tone. Of a long tree it draws a sample, and all that stands out. */
function pathsOf({ entries, layout, selected }: Scene): Record<Tone, string> {
  const strokes = { plain: '', failed: '', selected: '' };
  const stride = Math.ceil(entries.length / MOST_STROKES);
  for (const { block, figure: root, x, y } of layout.blocks) {
    for (const mark of block.marks) {
      const figure = root + mark.figure;
      const line = mark.kind === 'line' && entries[figure];
      if (!line || !isDue(mark, line)) continue;
      const isFailed = line.stage === 'done' && line.status === 'failed';
      const tone = line.key === selected ? 'selected' : isFailed ? 'failed' : 'plain';
      if (tone !== 'plain' || figure % stride === 0)
        strokes[tone] += `M${x + mark.x} ${y + mark.y + mark.height / 2}h${mark.width}`;
    }
  }
  return strokes;
}

function sketch(overview: HTMLElement, scene: Scene): void {
  const { width, height } = scene.layout;
  overview.style.height = `${height / 7}px`;
  overview.querySelector('svg')?.setAttribute('viewBox', `0 0 ${width} ${height}`);
  const paths = pathsOf(scene);
  for (const tone of TONES) {
    const path = overview.querySelector(`.${tone}`);
    if (path?.getAttribute('d') !== paths[tone]) path?.setAttribute('d', paths[tone]);
  }
}

/**
 * The whole tree in miniature, when it is taller than the pane. It doubles as a scroll bar. It is
 * drawn with the tree and not by React, so that the browser lays out the two together.
 */
export function Overview({ ref, onMove }: OverviewProps): ReactNode {
  const overview = useRef<HTMLDivElement>(null);
  const thumb = useRef<HTMLDivElement>(null);
  const sketched = useRef<Scene>(undefined);
  useImperativeHandle(ref, () => ({
    show: (scene, { top, bottom }) => {
      if (!overview.current || !thumb.current) return;
      const { height } = scene.layout;
      const isNeedless = top <= 0 && bottom >= height;
      overview.current.hidden = isNeedless;
      if (isNeedless) return;
      if (sketched.current !== scene) sketch(overview.current, (sketched.current = scene));
      thumb.current.style.transform = `translateY(${(100 * top) / height}%) scaleY(${(bottom - top) / height})`;
    },
  }));

  const drag = ({ buttons, clientY, currentTarget, pointerId }: PointerEvent): void => {
    if (buttons !== 1 || !sketched.current) return;
    currentTarget.setPointerCapture(pointerId);
    const box = currentTarget.getBoundingClientRect();
    onMove(((clientY - box.top) / box.height) * sketched.current.layout.height);
  };
  return (
    <div
      ref={overview}
      className="overview"
      aria-hidden="true"
      onPointerDown={drag}
      onPointerMove={drag}
    >
      <svg preserveAspectRatio="none">
        {TONES.map((tone) => (
          <path key={tone} className={tone} />
        ))}
      </svg>
      <div ref={thumb} className="thumb" />
    </div>
  );
}
