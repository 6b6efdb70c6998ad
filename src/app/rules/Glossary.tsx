import type { ReactNode } from 'react';
import { plain } from '../../print/text.ts';
import { glossaryEntries } from '../../view/sheet/glossary.ts';
import { Runs } from '../Runs.tsx';

/** What the symbols of the rules stand for. It opens by itself when one is searched for. */
export function Glossary({ language, query }: { language: string; query: string }): ReactNode {
  const sought = query.trim();
  const found = glossaryEntries(language).filter(
    ({ symbols }) => sought === '' || plain(symbols).split(/,? /).includes(sought),
  );
  if (found.length === 0) return null;
  return (
    <details className="glossary" open={sought !== ''}>
      <summary>Notation</summary>
      <dl>
        {found.map(({ symbols, meaning }) => (
          <div key={plain(symbols)}>
            <dt className="formula">
              <Runs text={symbols} plain />
            </dt>
            <dd className="sentence">
              <Runs text={meaning} plain />
            </dd>
          </div>
        ))}
      </dl>
    </details>
  );
}
