import type { ReactNode } from 'react';
import type { ScopeRow, ScopeTable } from '../../view/scope/table.ts';
import type { SourceRange } from '../../view/tree/place.ts';
import { Runs } from '../Runs.tsx';

export function Title({ title, name }: Pick<ScopeTable, 'title' | 'name'>): ReactNode {
  return (
    <>
      <strong>{title}</strong>{' '}
      <span className="formula">
        <Runs text={name} plain />
      </span>
    </>
  );
}

function lineOf({ line, file }: SourceRange, main: string | undefined): string {
  return file === main ? `line ${line}` : `${file.replace(/^.*[\\/]/, '')}:${line}`;
}

interface BindingsProps {
  readonly label: string;
  readonly rows: readonly ScopeRow[];
  /** The main file, whose lines need no name. */
  readonly main: string | undefined;
}

/** A row for each: its name, what it is, and where it was declared. */
export function Bindings({ label, rows, main }: BindingsProps): ReactNode {
  return (
    <table className="bindings" aria-label={label}>
      <tbody>
        {rows.map(({ name, meaning, place, hides, addedIn, isFound, isNested }, index) => (
          <tr key={index} data-found={isFound ? true : undefined} data-nested={isNested}>
            <th scope="row" className="formula">
              <Runs text={name} plain />
              {isFound && <span className="unseen">, looked up here</span>}
            </th>
            <td className="formula">
              <Runs text={meaning} plain />
            </td>
            <td className="aside">
              {place ? lineOf(place, main) : 'built in'}
              {hides && `, hides ${lineOf(hides, main)}`}
              {addedIn && (
                <>
                  , new in{' '}
                  <span className="formula">
                    <Runs text={addedIn} plain />
                  </span>
                </>
              )}
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
