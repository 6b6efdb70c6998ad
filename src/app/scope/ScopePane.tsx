import { useState, type ReactNode } from 'react';
import type { Scene } from '../../view/scene.ts';
import type { ScopeTable } from '../../view/scope/table.ts';
import { Bindings, Title } from './Bindings.tsx';
import { Legend } from './Legend.tsx';

interface ScopePaneProps {
  readonly scene: Scene | undefined;
  readonly main: string | undefined;
  readonly isStale: boolean;
}

/** The selected judgement's contexts as tables, or every context on show in the course's notation. */
export function ScopePane({ scene, main, isStale }: ScopePaneProps): ReactNode {
  const [showsDefinitions, setShowsDefinitions] = useState(false);
  const { legend = [], guide, entries, selected } = scene ?? {};
  const tables = guide?.scope ?? [];
  const idle = tables.filter(({ rows }) => rows.length === 0);
  const line = entries?.find(({ key }) => key === selected);
  return (
    <section className="scope" aria-label="Scope" data-stale={isStale || undefined}>
      {showsDefinitions ? (
        <Legend legend={legend} line={line} />
      ) : (
        <div className="tables" tabIndex={0} role="group" aria-label="Tables">
          {tables.map(
            (table, index) =>
              table.rows.length > 0 && (
                <div key={index}>
                  <Heading {...table} />
                  <Bindings label={table.title} rows={table.rows} main={main} />
                </div>
              ),
          )}
          {scene && tables.length === 0 && <p className="aside">This judgement has no context.</p>}
        </div>
      )}
      <div className="idle">
        {legend.length > 0 && (
          <button
            type="button"
            className="quiet"
            title="Define each context in the course’s notation"
            aria-pressed={showsDefinitions}
            onClick={() => setShowsDefinitions(!showsDefinitions)}
          >
            Definitions
          </button>
        )}
        {!showsDefinitions && idle.map((table, index) => <Heading key={index} {...table} />)}
      </div>
    </section>
  );
}

function Heading({ title, name, rows, unlisted }: ScopeTable): ReactNode {
  const context = name[0]?.context;
  const held = rows.filter(({ addedIn }) => !addedIn).length;
  return (
    <p className="heading-row">
      <Title title={title} name={name} />
      {unlisted === 0 && held === 0 && (
        <span className="aside"> none{rows.length > 0 && ' yet'}</span>
      )}
      {unlisted !== 0 && context !== undefined && (
        <button type="button" className="quiet" data-context={context}>
          All{unlisted !== undefined && ` ${held + unlisted}`}
          <span className="unseen"> {title.toLowerCase()}</span>
        </button>
      )}
    </p>
  );
}
