// Draws a layout's marks. Lines come in pre-order, as the ARIA tree needs them.
import type { CSSProperties, ReactNode } from 'react';
import type { Entry } from '../../view/entries.ts';
import { TYPE, type Mark } from '../../view/layout/types.ts';
import { BUNDLED, wrap } from '../../view/measure.ts';
import type { Scene } from '../../view/scene.ts';
import type { Text } from '../../view/text.ts';
import { Runs } from '../Runs.tsx';
import { itemAttributes, statusOf, type ViewProps } from './items.ts';

/** While stepping, each part of a line appears when the checker gets to it. */
export function isDue({ kind }: Mark, { stage, noted }: Entry): boolean {
  if (kind === 'tag') return stage === 'done';
  if (kind === 'note') return noted === true && stage !== 'unseen';
  const needsRule = kind === 'bar' || kind === 'label' || kind === 'bracket' || kind === 'badge';
  return stage !== 'unseen' && !(needsRule && stage === 'goal');
}

/** A bracket's leader waits for the row that it leads to. */
function dueMarks({ layout, entries }: Scene): Mark[] {
  const due = layout.marks.filter((mark) => {
    const entry = entries[mark.figure];
    return entry && isDue(mark, entry);
  });
  const rows = new Set(
    due.map(({ kind, y, height }) => kind !== 'bracket' && y + height - TYPE.line.leading / 2),
  );
  return due.filter(
    ({ kind, figure, y, height }) =>
      kind !== 'bracket' || height > 1 || entries[figure]?.stage === 'done' || rows.has(y),
  );
}

function styleOf({ kind, x, y, width, height }: Mark): CSSProperties {
  const box = { left: x, top: y, width, height };
  if (kind === 'bar' || kind === 'bracket') return box;
  const { size, leading, padding } = TYPE[kind];
  return { ...box, fontSize: size, lineHeight: `${leading}px`, paddingInline: padding };
}

function Lines({ lines }: { lines: readonly Text[] }): ReactNode {
  return lines.map((line, index) => (
    <div key={index}>
      <Runs text={line} />
    </div>
  ));
}

export function Drawing(props: ViewProps): ReactNode {
  const { scene, pointed, onPoint, act } = props;
  const counts = new Map<string, number>();
  // The notes of one failure share one background, as wide as the widest of them.
  const noteWidths = new Map<number, number>();
  for (const { kind, figure, width } of scene.layout.marks) {
    if (kind === 'note') noteWidths.set(figure, Math.max(width, noteWidths.get(figure) ?? 0));
  }
  return dueMarks(scene)
    .sort((a, b) => a.figure - b.figure)
    .map((mark) => {
      const { kind, figure, lines, width } = mark;
      const entry = scene.entries[figure];
      if (!entry) return undefined;
      const name = `${entry.key} ${kind}`;
      const key = `${name} ${counts.set(name, (counts.get(name) ?? 0) + 1).get(name)}`;
      if (kind === 'line') {
        const { size, padding } = TYPE.line;
        // A goal is never much wider than its answer, whose room it borrows.
        const goal =
          entry.goal &&
          wrap(entry.goal, lines.length > 1 ? width - 2 * padding : Infinity, size, BUNDLED);
        return (
          <div
            key={key}
            className="mark line formula"
            style={styleOf(mark)}
            {...itemAttributes(entry, props)}
          >
            <Lines lines={goal ?? lines} />
          </div>
        );
      }
      const isTie = kind === 'reference' || kind === 'heading';
      const clicks = {
        badge: 'toggle',
        label: 'select',
        note: 'select',
        reference: 'go to',
        heading: 'go to',
      } as const;
      const click = kind in clicks ? clicks[kind as keyof typeof clicks] : undefined;
      return (
        <div
          key={key}
          aria-hidden="true"
          className={`mark ${kind} formula`}
          style={styleOf(
            kind === 'note' ? { ...mark, width: noteWidths.get(figure) ?? width } : mark,
          )}
          data-state={entry.differs && kind === 'tag' ? 'failed' : statusOf(entry)}
          data-current={entry.key === scene.selected || undefined}
          data-flat={entry.flattened || entry.kind === 'range' || undefined}
          data-pointed={(isTie && entry.key === pointed?.key) || undefined}
          onClick={click && (() => act({ do: click, key: entry.key }))}
          onPointerEnter={click && (() => onPoint(entry))}
          onPointerLeave={click && (() => onPoint(undefined))}
        >
          <Lines lines={lines} />
        </div>
      );
    });
}
