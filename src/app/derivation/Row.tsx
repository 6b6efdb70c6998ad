// One line of the outline.
import { memo, type ReactNode } from 'react';
import type { TreeLine } from '../../view/tree/lines.ts';
import { bareText } from '../markup.ts';
import { Runs } from '../Runs.tsx';
import { foldAttributes, itemAttributes, statusOf, type Emphasis } from './items.ts';

type RowProps = Emphasis & { readonly entry: TreeLine };

/** A row far from the view. */
export const BareRow = memo(function BareRow({ entry, ...emphasis }: RowProps): ReactNode {
  return (
    <div className="gap bare" {...itemAttributes(entry, emphasis)}>
      {bareText(entry.goal ?? entry.text)}
    </div>
  );
});

export const Row = memo(function Row({
  entry,
  deepest,
  ...emphasis
}: RowProps & { deepest: number }): ReactNode {
  const { level, stage, expanded, caption, tag, label, badge, notes = [] } = entry;
  // Deep outlines indent less, so that two thirds of the width stay for the text.
  const marginLeft = `calc(${level - 1} * min(20px, 33cqw / ${deepest}))`;
  return (
    <div role="none" className="row" style={{ marginLeft }}>
      <div className="line formula" {...itemAttributes(entry, emphasis)}>
        <span
          className="twisty"
          data-open={expanded}
          {...(expanded !== undefined && foldAttributes(entry))}
        />
        {caption && (
          <span className="caption">
            <Runs text={caption} />{' '}
          </span>
        )}
        <Runs text={entry.goal ?? entry.text} inFormula />
      </div>
      <div aria-hidden="true" className="beside formula" data-state={statusOf(entry)}>
        {tag && stage === 'done' && (
          <span className="tag" data-state={entry.differs ? 'failed' : entry.status}>
            <Runs text={tag} />
          </span>
        )}
        {label && stage !== 'goal' && (
          <span className="label" data-state={statusOf(entry)}>
            <Runs text={label} />
          </span>
        )}
        {badge && stage !== 'goal' && (
          <span className="badge" data-state={statusOf(entry)} {...foldAttributes(entry)}>
            <Runs text={badge} />
          </span>
        )}
      </div>
      {entry.noted &&
        notes.map((note, index) => (
          <div key={index} aria-hidden="true" className="note formula">
            <Runs text={note} />
          </div>
        ))}
    </div>
  );
});
