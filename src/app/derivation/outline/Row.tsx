// One line of the outline.
import { memo, type ReactNode } from 'react';
import type { TreeLine } from '../../../view/tree/lines.ts';
import { bareText } from '../../markup.ts';
import { Runs } from '../../Runs.tsx';
import { foldAttributes, itemAttributes, statusOf, type Emphasis } from '../items.ts';

type RowProps = Emphasis & { readonly line: TreeLine };

/** A row far from the view. */
export const BareRow = memo(function BareRow({ line, ...emphasis }: RowProps): ReactNode {
  return (
    <div className="gap bare" {...itemAttributes(line, emphasis)}>
      {bareText(line.goal ?? line.text)}
    </div>
  );
});

export const Row = memo(function Row({
  line,
  deepest,
  ...emphasis
}: RowProps & { deepest: number }): ReactNode {
  const { level, stage, expanded, caption, tag, label, badge, notes = [] } = line;
  // Deep outlines indent less, so that two thirds of the width stay for the text.
  const marginLeft = `calc(${level - 1} * min(20px, 33cqw / ${deepest}))`;
  return (
    <div role="none" className="row" style={{ marginLeft }}>
      <div className="line formula" {...itemAttributes(line, emphasis)}>
        <span
          className="twisty"
          data-open={expanded}
          {...(expanded !== undefined && foldAttributes(line))}
        />
        {caption && (
          <span className="caption">
            <Runs text={caption} />{' '}
          </span>
        )}
        <Runs text={line.goal ?? line.text} inFormula />
      </div>
      <div aria-hidden="true" className="beside formula" data-state={statusOf(line)}>
        {tag && stage === 'done' && (
          <span className="tag" data-state={line.differs ? 'failed' : line.status}>
            <Runs text={tag} />
          </span>
        )}
        {label && stage !== 'goal' && (
          <span className="label" data-state={statusOf(line)}>
            <Runs text={label} />
          </span>
        )}
        {badge && stage !== 'goal' && (
          <span className="badge" data-state={statusOf(line)} {...foldAttributes(line)}>
            <Runs text={badge} />
          </span>
        )}
      </div>
      {line.noted &&
        notes.map((note, index) => (
          <div key={index} aria-hidden="true" className="note formula">
            <Runs text={note} />
          </div>
        ))}
    </div>
  );
});
