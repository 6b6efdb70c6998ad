import {
  useState,
  type ComponentProps,
  type CSSProperties,
  type DragEvent,
  type ReactNode,
} from 'react';
import type { Scene } from '../../view/scene.ts';
import { NO_COLOURS } from '../markup.ts';
import { Colours } from '../Runs.tsx';

interface PageFrameProps extends Omit<ComponentProps<'div'>, 'onDrop'> {
  readonly scene: Scene | undefined;
  readonly textSize: number;
  readonly onDrop: (files: File[]) => void;
}

const hasFiles = (event: DragEvent): boolean => event.dataTransfer.types.includes('Files');

/** Sets the text's size and colours. It takes dropped files, before the editor can paste them into the text. */
export function PageFrame({
  scene,
  textSize,
  onDrop,
  children,
  ...rest
}: PageFrameProps): ReactNode {
  const [isOver, setOver] = useState(false);
  return (
    <div
      className="page"
      style={{ '--text-size': textSize } as CSSProperties}
      data-dropping={isOver || undefined}
      onDragOverCapture={(event) => {
        if (!hasFiles(event)) return;
        event.preventDefault();
        setOver(true);
      }}
      onDragLeave={(event) => event.relatedTarget === null && setOver(false)}
      onDropCapture={(event) => {
        if (!hasFiles(event)) return;
        event.preventDefault();
        event.stopPropagation();
        setOver(false);
        onDrop([...event.dataTransfer.files]);
      }}
      {...rest}
    >
      <Colours value={scene?.card.colours ?? NO_COLOURS}>{children}</Colours>
    </div>
  );
}
