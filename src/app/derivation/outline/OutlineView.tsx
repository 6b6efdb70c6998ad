import { memo, useLayoutEffect, useRef, useState, type CSSProperties, type ReactNode } from 'react';
import type { Scene } from '../../../view/scene.ts';
import type { TreeLine } from '../../../view/tree/lines.ts';
import { detailFor } from '../detail.ts';
import { emphasisIn, selectedIn, treeAttributes, type Emphasis, type PaneProps } from '../items.ts';
import { BareRow, Row } from './Row.tsx';
import './outline.css';

/** The height of a row of one line, at the usual text size. */
const ROW = 27;
/** Scrolling draws this many rows at a time, and at least as many ahead. */
const STRIDE = 6;

function seenIn({ entries, stepping }: Scene): readonly TreeLine[] {
  return stepping ? entries.filter(({ stage }) => stage !== 'unseen') : entries;
}

/** The index of the row in the middle of the pane. A gap says how many rows it stands for. */
function middleRowOf({ children, scrollTop, clientHeight }: HTMLElement): number {
  const y = scrollTop + clientHeight / 2;
  let row = 0;
  for (const { offsetTop, offsetHeight, dataset } of children as Iterable<HTMLElement>) {
    const rows = Number(dataset.rows ?? 1);
    const share = (y - offsetTop) / offsetHeight;
    if (share < 1) return row + Math.floor(Math.max(0, share) * (rows - 1));
    row += rows;
  }
  return Math.max(0, row - 1);
}

/** What of it concerns one line, so that the other rows need not be drawn again. */
function emphasisOn({ key, repeats }: TreeLine, { selected, pointed, twin }: Emphasis): Emphasis {
  return {
    selected: key === selected ? key : undefined,
    pointed: key === pointed ? key : undefined,
    twin: key === twin || repeats === twin ? twin : undefined,
  };
}

/** The same derivation as an indented list, root first. */
export const OutlineView = memo(function OutlineView(props: PaneProps): ReactNode {
  const { scene, snapshot, pointed, onDrawn } = props;
  const list = useRef<HTMLDivElement>(null);
  const rows = seenIn(scene);
  const detail = detailFor(rows);
  const selected = rows.findIndex(({ key }) => key === scene.selected);
  const radius = Math.ceil(innerHeight / ROW / 2) + STRIDE;

  // The rows around a far selection are drawn before the pane scrolls there, so that it stays put.
  const [middle, setMiddle] = useState(selected);
  const [followed, setFollowed] = useState(snapshot);
  if (followed !== snapshot) {
    setFollowed(snapshot);
    if (snapshot.motion !== 'stay' && Math.abs(selected - middle) > radius) setMiddle(selected);
  }
  const trackMiddle = (pane: HTMLElement): void => {
    const row = detail === 'whole' ? middle : middleRowOf(pane);
    if (Math.abs(row - middle) >= STRIDE) setMiddle(row);
  };
  const centre = Math.min(middle, rows.length);
  const [from, to] =
    detail === 'whole' ? [0, rows.length] : [Math.max(0, centre - radius), centre + radius];

  useLayoutEffect(() => {
    const [pane, row] = [list.current, selectedIn(list.current)?.parentElement];
    if (!pane || !row || snapshot.motion === 'stay') return;
    // Only this pane scrolls. `scrollIntoView` would move a phone's whole page as the reader types.
    const lowest = row.offsetTop + row.offsetHeight + 70 - pane.clientHeight;
    pane.scrollTop = Math.min(row.offsetTop - 30, Math.max(pane.scrollTop, lowest));
  }, [snapshot]);
  useLayoutEffect(() => onDrawn(), [scene, from, to, onDrawn]);

  const emphasis = emphasisIn(scene, pointed);
  const deepest = scene.entries.reduce((most, { level }) => Math.max(most, level), 1);
  const children: ReactNode[] = [];
  let next = 0;
  const skipTo = (index: number): void => {
    const count = index - next;
    const style = { '--rows': count } as CSSProperties;
    if (count > 0)
      children.push(<div key={`gap ${next}`} className="gap" style={style} data-rows={count} />);
    next = index + 1;
  };
  rows.forEach((line, index) => {
    // The selected row stays wherever it is, to keep the keyboard's focus.
    const isNear = (from <= index && index < to) || index === selected;
    if (!isNear && detail === 'near') return;
    skipTo(index);
    const row = { line, ...emphasisOn(line, emphasis) };
    children.push(
      isNear ? (
        <Row key={line.key} deepest={deepest} {...row} />
      ) : (
        <BareRow key={line.key} {...row} />
      ),
    );
  });
  skipTo(rows.length);

  return (
    <div
      ref={list}
      className="outline"
      onScroll={({ currentTarget }) => trackMiddle(currentTarget)}
      {...treeAttributes(props)}
    >
      {children}
    </div>
  );
});
