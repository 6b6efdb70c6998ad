import { memo, useEffect, useState, type ReactNode } from 'react';
import { symbol, type Text } from '../../view/text.ts';
import { Runs } from '../Runs.tsx';
import type { Checker } from '../worker/checker.ts';

const DELAY_MS = 250;
const MOST_BINDINGS = 60;

interface Shown {
  readonly name: string;
  readonly bindings: readonly Text[];
  readonly anchor: DOMRect;
}

/** Pointing at a context's name, wherever it stands, or giving it the focus, shows all it binds. */
export const ContextPopover = memo(function ContextPopover({
  checker,
}: {
  checker: Checker;
}): ReactNode {
  const [shown, setShown] = useState<Shown>();
  useEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    let latest: Element | null = null;
    const consider = ({ type, target }: Event): void => {
      clearTimeout(timer);
      setShown(undefined);
      const opens = type === 'pointerover' || type === 'focusin';
      const element =
        opens && target instanceof Element ? target.closest<HTMLElement>('[data-context]') : null;
      const name = (latest = element)?.dataset.context;
      if (!element || name === undefined) return;
      timer = setTimeout(() => {
        void checker.ask('bindings', name).then((bindings) => {
          if (bindings && latest === element)
            setShown({ name, bindings, anchor: element.getBoundingClientRect() });
        });
      }, DELAY_MS);
    };
    const types = ['pointerover', 'focusin', 'keydown', 'wheel'];
    for (const type of types) addEventListener(type, consider, { passive: true });
    return () => {
      clearTimeout(timer);
      for (const type of types) removeEventListener(type, consider);
    };
  }, [checker]);
  if (!shown) return null;

  const { name, bindings, anchor } = shown;
  const vertical =
    anchor.top > innerHeight / 2
      ? { bottom: innerHeight - anchor.top + 4 }
      : { top: anchor.bottom + 4 };
  const left = Math.max(8, Math.min(anchor.left, innerWidth - 480));
  return (
    <div role="tooltip" className="popover formula" style={{ ...vertical, left }}>
      <p>
        <Runs text={symbol(name, 'context')} />{' '}
        <span className="t-prose">{bindings.length > 0 ? 'holds' : 'is empty'}</span>
      </p>
      <ul>
        {bindings.slice(-MOST_BINDINGS).map((binding, index) => (
          <li key={index}>
            <Runs text={binding} plain />
          </li>
        ))}
        {bindings.length > MOST_BINDINGS && (
          <li className="t-prose">and {bindings.length - MOST_BINDINGS} earlier ones</li>
        )}
      </ul>
    </div>
  );
});
