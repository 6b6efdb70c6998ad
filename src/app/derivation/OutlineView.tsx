import { useLayoutEffect, useRef, type CSSProperties, type ReactNode } from 'react';
import { Runs } from '../Runs.tsx';
import { itemAttributes, selectedIn, statusOf, treeAttributes, type ViewProps } from './items.ts';

/** The same derivation as an indented list, root first. */
export function OutlineView(props: ViewProps): ReactNode {
  const { scene, snapshot } = props;
  const list = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const [pane, row] = [list.current, selectedIn(list.current)?.parentElement];
    if (!pane || !row || snapshot.motion === 'stay') return;
    // Only this pane scrolls. `scrollIntoView` would move a phone's whole page as the reader types.
    const lowest = row.offsetTop + row.offsetHeight + 70 - pane.clientHeight;
    pane.scrollTop = Math.min(row.offsetTop - 30, Math.max(pane.scrollTop, lowest));
  }, [snapshot]);

  const deepest = scene.entries.reduce((most, { level }) => Math.max(most, level), 1);
  return (
    <div
      ref={list}
      className="outline"
      style={{ '--deepest': deepest } as CSSProperties}
      {...treeAttributes(props)}
    >
      {scene.entries.map((entry) => {
        const { key, level, stage, expanded, caption, tag, label, badge, notes = [] } = entry;
        if (stage === 'unseen') return undefined;
        return (
          <div key={key} role="none" className="row" style={{ '--level': level } as CSSProperties}>
            <div className="line formula" {...itemAttributes(entry, props)}>
              <span className="twisty" data-open={expanded} />
              {caption && (
                <span className="caption">
                  <Runs text={caption} />{' '}
                </span>
              )}
              <Runs text={entry.goal ?? entry.text} />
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
                <span className="badge" data-state={statusOf(entry)}>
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
      })}
    </div>
  );
}
