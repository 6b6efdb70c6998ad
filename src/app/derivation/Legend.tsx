import type { ReactNode } from 'react';
import type { Definition } from '../../view/legend.ts';
import { symbol } from '../../view/text.ts';
import { Runs } from '../Runs.tsx';

/** `found` is the name that the lookup in hand has used. */
export function Legend({
  legend,
  found,
}: {
  legend: readonly Definition[];
  found: string | undefined;
}): ReactNode {
  return (
    <section className="legend formula" aria-label="Contexts" tabIndex={0}>
      {legend.map(({ name, text }) => (
        <p key={name} data-defines={name}>
          <button type="button" data-context={name}>
            <Runs text={symbol(name, 'context')} />
          </button>
          {' = '}
          <Runs text={text} found={found} />
        </p>
      ))}
    </section>
  );
}
