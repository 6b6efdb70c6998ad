import { useEffect, useRef, type ReactNode } from 'react';
import { symbol } from '../../print/text.ts';
import { contextsIn, type Definition } from '../../view/scope/legend.ts';
import type { TreeLine } from '../../view/tree/lines.ts';
import { Runs } from '../Runs.tsx';

/** More definitions than this are too many to look through, and slow to draw. */
const MOST_DEFINITIONS = 24;

interface LegendProps {
  readonly legend: readonly Definition[];
  /** The line in hand. The legend scrolls to its context, and marks what it looks up. */
  readonly line?: TreeLine;
  /** On paper nobody can point at a name. */
  readonly isWhole?: boolean;
}

/** Of a long legend, those that a line needs, directly or through other definitions. */
function neededBy(line: TreeLine | undefined, legend: readonly Definition[]): Definition[] {
  const texts = new Map(legend.map(({ name, text }) => [name, text]));
  const names = contextsIn([line?.text ?? []]);
  for (const name of names)
    if (names.size < MOST_DEFINITIONS)
      for (const other of contextsIn([texts.get(name) ?? []])) names.add(other);
  const needed = legend.filter(({ name }) => names.has(name));
  return needed.length > 0 ? needed : legend.slice(0, MOST_DEFINITIONS);
}

/** Only the legend scrolls. `scrollIntoView` would move a phone's whole page. */
function scrollTo(legend: HTMLElement, name: string): void {
  const line = [...legend.querySelectorAll('p')].find(({ dataset }) => dataset.defines === name);
  if (!line) return;
  const [inner, outer] = [line.getBoundingClientRect(), legend.getBoundingClientRect()];
  legend.scrollTop += Math.min(inner.top - outer.top, Math.max(0, inner.bottom - outer.bottom));
}

/** Each context on show, defined in the course's notation. */
export function Legend({ legend, line, isWhole }: LegendProps): ReactNode {
  const section = useRef<HTMLElement>(null);
  const shown = isWhole || legend.length <= MOST_DEFINITIONS ? legend : neededBy(line, legend);
  const wanted = line?.text.findLast(({ context }) => context)?.context;
  useEffect(() => {
    if (section.current && wanted !== undefined) scrollTo(section.current, wanted);
  }, [wanted]);
  return (
    <section ref={section} className="legend formula" aria-label="Contexts" tabIndex={0}>
      {shown.map(({ name, text }) => (
        <p key={name} data-defines={name}>
          <button type="button" data-context={name}>
            <Runs text={symbol(name, 'context')} />
          </button>
          {' = '}
          <Runs text={text} found={line?.binding?.name} inFormula />
        </p>
      ))}
      {shown.length < legend.length && (
        <p className="t-prose aside">Point at any other name to see what it holds.</p>
      )}
    </section>
  );
}
