import { useState, type ComponentProps, type DragEvent, type ReactNode } from 'react';

type DropZoneProps = { onDrop: (files: File[]) => void } & Omit<ComponentProps<'div'>, 'onDrop'>;

const hasFiles = (event: DragEvent): boolean => event.dataTransfer.types.includes('Files');

/** The whole page takes dropped files, before the editor can paste them into the text. */
export function DropZone({ onDrop, ...rest }: DropZoneProps): ReactNode {
  const [isOver, setOver] = useState(false);
  return (
    <div
      className="page"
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
    />
  );
}
