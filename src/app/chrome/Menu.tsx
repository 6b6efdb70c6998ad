import { useId, useRef, useState, type ReactNode } from 'react';
import { useWindowEvent } from '../hooks/useWindowEvent.ts';

interface MenuProps {
  /** Otherwise there is room for the controls themselves. */
  readonly isNeeded: boolean;
  readonly children: ReactNode;
}

/** Keeps a small screen's header to one row, by holding the rest of its controls. */
export function Menu({ isNeeded, children }: MenuProps): ReactNode {
  const id = useId();
  const opener = useRef<HTMLButtonElement>(null);
  const [isOpen, setOpen] = useState(false);
  useWindowEvent('pointerdown', ({ target }) => {
    if (!opener.current?.parentElement?.contains(target as Node)) setOpen(false);
  });
  if (!isNeeded) return children;

  const close = (): void => {
    setOpen(false);
    opener.current?.focus();
  };
  return (
    <div
      className="menu"
      onKeyDown={(event) => {
        if (event.key !== 'Escape' || !isOpen) return;
        event.stopPropagation();
        close();
      }}
    >
      <button
        ref={opener}
        type="button"
        aria-expanded={isOpen}
        aria-controls={id}
        onClick={() => setOpen(!isOpen)}
      >
        Menu
      </button>
      <div
        id={id}
        hidden={!isOpen}
        onClick={({ target }) => (target as Element).closest('button') && close()}
      >
        {children}
      </div>
    </div>
  );
}
