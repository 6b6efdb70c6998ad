import { useEffect, useLayoutEffect, useRef, useState, type ReactNode } from 'react';
import { formatCount } from '../../base/limits.ts';
import type { ScopeTable } from '../../view/scope/table.ts';
import type { Checker } from '../worker/checker.ts';
import { Bindings, Title } from './Bindings.tsx';

const DELAY_MS = 250;
/** Between it and the name, and between it and the edge of the window. */
const [GAP, EDGE] = [4, 8];

interface ShownContext {
  readonly table: ScopeTable;
  readonly anchor: DOMRect;
  /** After a click or a tap on this element, it stays until it is dismissed. */
  readonly opener?: HTMLElement;
}

interface ContextPopoverProps {
  readonly checker: Checker;
  readonly main: string | undefined;
}

/** Pointing at a context's name, wherever it stands, or clicking it, lists all that it binds. */
export function ContextPopover({ checker, main }: ContextPopoverProps): ReactNode {
  const popover = useRef<HTMLDivElement>(null);
  const [shown, setShown] = useState<ShownContext>();
  useEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    let latest: HTMLElement | undefined;
    let opener: HTMLElement | undefined;
    const show = (element: HTMLElement): void => {
      const anchor = element.getBoundingClientRect();
      void checker.ask('bindings', element.dataset.context ?? '').then((table) => {
        if (table && latest === element) setShown({ table, anchor, opener });
      });
    };
    const consider = (event: Event): void => {
      const { type, target } = event;
      const isInside = target instanceof Node && popover.current?.contains(target);
      const isEscape = event instanceof KeyboardEvent && event.key === 'Escape';
      if ((isInside && !isEscape) || (opener && type === 'pointerover')) return;
      if (opener && isEscape) {
        event.stopPropagation();
        opener.closest<HTMLElement>('button, [tabindex]')?.focus({ preventScroll: true });
      }
      clearTimeout(timer);
      setShown(undefined);
      const opens = (type === 'pointerover' || type === 'click') && target instanceof Element;
      latest = (opens && target.closest<HTMLElement>('[data-context]')) || undefined;
      opener = type === 'click' ? latest : undefined;
      if (latest) timer = setTimeout(show, opener ? 0 : DELAY_MS, latest);
    };
    const types = ['pointerover', 'click', 'keydown', 'wheel'];
    for (const type of types) addEventListener(type, consider, { capture: true, passive: true });
    return () => {
      clearTimeout(timer);
      for (const type of types) removeEventListener(type, consider, { capture: true });
    };
  }, [checker]);

  useLayoutEffect(() => {
    const element = popover.current;
    if (!element || !shown) return;
    const left = Math.min(shown.anchor.left, innerWidth - element.offsetWidth - EDGE);
    element.style.left = `${Math.max(EDGE, left)}px`;
    if (shown.opener) element.focus({ preventScroll: true });
  }, [shown]);
  if (!shown) return null;

  const { table, anchor, opener } = shown;
  const place =
    anchor.top > innerHeight / 2
      ? { bottom: innerHeight - anchor.top + GAP, maxHeight: anchor.top - GAP - EDGE }
      : { top: anchor.bottom + GAP, maxHeight: innerHeight - anchor.bottom - GAP - EDGE };
  return (
    <div
      ref={popover}
      role={opener ? 'dialog' : 'tooltip'}
      aria-label={opener && table.title}
      tabIndex={0}
      className="popover"
      style={place}
    >
      <p>
        <Title {...table} />
        {table.rows.length === 0 && <span className="aside"> none</span>}
      </p>
      <Bindings label={table.title} rows={table.rows} main={main} />
      {Boolean(table.unlisted) && (
        <p className="aside">and {formatCount(table.unlisted ?? 0)} more</p>
      )}
    </div>
  );
}
