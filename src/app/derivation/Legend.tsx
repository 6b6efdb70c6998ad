import { memo, useEffect, useLayoutEffect, useRef, useState, type ReactNode } from 'react';
import type { Entry } from '../../view/entries.ts';
import { contextsIn, type Definition } from '../../view/legend.ts';
import { symbol } from '../../view/text.ts';
import { Runs } from '../Runs.tsx';

/** More definitions than this are too many to look through, and slow to draw. */
const MOST_DEFINITIONS = 24;
/** Below the last line, as in legend.css. If only this is hidden, there is no more to see. */
const PADDING = 6;

interface Props {
  readonly legend: readonly Definition[];
  /** The name that the lookup in hand has used. */
  readonly found: string | undefined;
  /** A long legend keeps to these `namesNear`. */
  readonly near?: string;
  /** The legend scrolls to this context. */
  readonly wanted?: string;
}

/** Those that a long legend shows for these lines. They are one string, which is quick to compare. */
export function namesNear(entries: readonly Entry[], legend: readonly Definition[]): string {
  if (legend.length <= MOST_DEFINITIONS) return '';
  const named = contextsIn(entries.map(({ text }) => text));
  const names = legend.map(({ name }) => name).filter((name) => named.has(name));
  return names.slice(0, MOST_DEFINITIONS).join();
}

/** Only the legend scrolls. `scrollIntoView` would move a phone's whole page. */
function scrollTo(legend: HTMLElement, name: string | undefined): void {
  const line = [...legend.querySelectorAll('p')].find(
    ({ dataset }) => name && dataset.defines === name,
  );
  if (!line) return;
  const [inner, outer] = [line.getBoundingClientRect(), legend.getBoundingClientRect()];
  legend.scrollTop += Math.min(
    inner.top - outer.top,
    Math.max(0, inner.bottom - outer.bottom + PADDING),
  );
}

const Line = memo(function Line({
  name,
  text,
  found,
}: Definition & Pick<Props, 'found'>): ReactNode {
  return (
    <p data-defines={name}>
      <button type="button" data-context={name}>
        <Runs text={symbol(name, 'context')} />
      </button>
      {' = '}
      <Runs text={text} found={found} inFormula />
    </p>
  );
});

export function Legend({ legend, found, near, wanted }: Props): ReactNode {
  const section = useRef<HTMLElement>(null);
  const [overflows, setOverflows] = useState(false);
  const [isTall, setTall] = useState(false);
  const isLong = near !== undefined && legend.length > MOST_DEFINITIONS;
  const kept = new Set(near?.split(','));
  const shown = isLong ? legend.filter(({ name }) => kept.has(name)) : legend;
  const names = shown.map(({ name }) => name).join();

  useLayoutEffect(() => {
    const pane = section.current;
    if (!pane) return undefined;
    const observer = new ResizeObserver(() =>
      setOverflows(pane.scrollHeight > pane.clientHeight + PADDING),
    );
    observer.observe(pane);
    return () => observer.disconnect();
  }, [names]);

  useEffect(() => {
    if (overflows && section.current) scrollTo(section.current, wanted);
  }, [overflows, wanted, names]);

  return (
    <section
      ref={section}
      data-tall={isTall || undefined}
      className="legend formula"
      aria-label="Contexts"
      tabIndex={0}
      data-long={isLong || undefined}
    >
      {shown.map((definition) => (
        <Line key={definition.name} {...definition} found={found} />
      ))}
      {shown.length < legend.length && (
        <p className="t-prose aside">Point at any other name to see what it holds.</p>
      )}
      {(overflows || isTall) && (
        <button
          type="button"
          className="more"
          aria-expanded={isTall}
          onClick={() => setTall(!isTall)}
        >
          {isTall ? 'Less' : 'More'}
        </button>
      )}
    </section>
  );
}
