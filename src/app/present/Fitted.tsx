import { useLayoutEffect, useRef, type ReactNode } from 'react';

const [SHRINK, SMALLEST] = [0.93, 0.4];

function fit(box: HTMLElement): void {
  const overflows = (): boolean =>
    box.scrollHeight > box.clientHeight || box.scrollWidth > box.clientWidth;
  box.style.removeProperty('--fit');
  for (let scale = SHRINK; overflows() && scale > SMALLEST; scale *= SHRINK)
    box.style.setProperty('--fit', String(scale));
}

/** A box of fixed size, whose type shrinks until all of it shows. Nobody in a hall can scroll. */
export function Fitted({
  className,
  children,
}: {
  className: string;
  children: ReactNode;
}): ReactNode {
  const box = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (box.current) fit(box.current);
  });
  return (
    <div ref={box} className={`fitted ${className}`}>
      {children}
    </div>
  );
}
