import { memo, type ReactNode } from 'react';
import type { Entry } from '../../view/entries.ts';
import type { Definition } from '../../view/legend.ts';
import { symbol } from '../../view/text.ts';
import { Runs } from '../Runs.tsx';

/** More definitions than this are too many to look through, and slow to draw. */
const MOST_DEFINITIONS = 24;

interface Props {
  readonly legend: readonly Definition[];
  /** The name that the lookup in hand has used. */
  readonly found: string | undefined;
  /** A long legend keeps to the contexts that these lines name. */
  readonly near?: readonly Entry[];
}

function namedBy(entries: readonly Entry[], legend: readonly Definition[]): Definition[] {
  const names = new Set(entries.flatMap(({ text }) => text.map(({ context }) => context)));
  return legend.filter(({ name }) => names.has(name)).slice(0, MOST_DEFINITIONS);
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
      <Runs text={text} found={found} />
    </p>
  );
});

export function Legend({ legend, found, near }: Props): ReactNode {
  const isLong = near && legend.length > MOST_DEFINITIONS;
  const shown = isLong ? namedBy(near, legend) : legend;
  return (
    <section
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
    </section>
  );
}
