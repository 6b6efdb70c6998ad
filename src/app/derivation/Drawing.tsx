// Draws a layout's marks. Lines come in pre-order, as the ARIA tree needs them.
import { memo, type CSSProperties, type ReactNode } from 'react';
import type { Entry } from '../../view/entries.ts';
import { TYPE, type Mark, type MarkKind } from '../../view/layout/types.ts';
import { BUNDLED, wrap } from '../../view/measure.ts';
import type { Text } from '../../view/text.ts';
import { Runs } from '../Runs.tsx';
import { detailFor } from './detail.ts';
import { bareText, itemAttributesFor, statusOf, type ViewProps } from './items.ts';
import { dueMarks, EVERYWHERE, isIn, type Band } from './marks.ts';

const CLICKS: Partial<Record<MarkKind, 'toggle' | 'select' | 'go to'>> = {
  badge: 'toggle',
  label: 'select',
  note: 'select',
  reference: 'go to',
  heading: 'go to',
};

function styleOf({ kind, x, y, width, height }: Mark): CSSProperties {
  const box = { left: x, top: y, width, height };
  if (kind === 'bar' || kind === 'bracket') return box;
  const { size, leading, padding } = TYPE[kind];
  return { ...box, fontSize: size, lineHeight: `${leading}px`, paddingInline: padding };
}

function Lines({ lines }: { lines: readonly Text[] }): ReactNode {
  return lines.map((line, index) =>
    lines.length === 1 ? (
      <Runs key={index} text={line} />
    ) : (
      <div key={index}>
        <Runs text={line} />
      </div>
    ),
  );
}

/** A goal is never much wider than its answer, whose room it borrows. */
function linesOf({ lines, width }: Mark, { goal }: Entry): readonly Text[] {
  if (!goal) return lines;
  const { size, padding } = TYPE.line;
  return wrap(goal, lines.length > 1 ? width - 2 * padding : Infinity, size, BUNDLED);
}

/** The notes of one failure share one background, as wide as the widest of them. */
function noteWidthsIn(marks: readonly Mark[]): Map<number, number> {
  const widths = new Map<number, number>();
  for (const { kind, figure, width } of marks) {
    if (kind === 'note') widths.set(figure, Math.max(width, widths.get(figure) ?? 0));
  }
  return widths;
}

/** Outside `band` it draws only lines, as bare text. The selected one stays, to keep the focus. */
export const Drawing = memo(function Drawing({
  band = EVERYWHERE,
  ...props
}: ViewProps & { readonly band?: Band }): ReactNode {
  const { scene, pointed, onPoint, act } = props;
  const { entries, selected } = scene;
  const isListed = detailFor(entries) !== 'near';
  const isKept = ({ kind, figure }: Mark): boolean =>
    kind === 'line' && (isListed || entries[figure]?.key === selected);
  const itemAttributes = itemAttributesFor(props);
  const noteWidths = noteWidthsIn(scene.layout.marks);
  const counts = new Map<string, number>();
  return dueMarks(scene)
    .filter((mark) => isIn(band, mark) || isKept(mark))
    .sort((a, b) => a.figure - b.figure)
    .map((mark) => {
      const { kind, figure, lines, width } = mark;
      const entry = entries[figure];
      if (!entry) return undefined;
      if (kind === 'line') {
        const isBare = !isIn(band, mark) && entry.key !== selected;
        return (
          <div
            key={entry.key}
            className={isBare ? 'mark line bare' : 'mark line formula'}
            style={styleOf(mark)}
            {...itemAttributes(entry)}
          >
            {isBare ? bareText(entry) : <Lines lines={linesOf(mark, entry)} />}
          </div>
        );
      }
      const name = `${entry.key} ${kind}`;
      const isTie = kind === 'reference' || kind === 'heading';
      const click = CLICKS[kind];
      return (
        <div
          key={`${name} ${counts.set(name, (counts.get(name) ?? 0) + 1).get(name)}`}
          aria-hidden="true"
          className={`mark ${kind} formula`}
          style={styleOf(
            kind === 'note' ? { ...mark, width: noteWidths.get(figure) ?? width } : mark,
          )}
          data-state={entry.differs && kind === 'tag' ? 'failed' : statusOf(entry)}
          data-current={entry.key === selected || undefined}
          data-flat={entry.flattened || entry.kind === 'range' || undefined}
          data-pointed={(isTie && entry.key === pointed?.key) || undefined}
          onClick={click && (() => act({ do: click, key: entry.key }))}
          onPointerEnter={click && (() => onPoint(entry))}
          onPointerLeave={click && (() => onPoint(undefined))}
        >
          {lines.length > 0 && <Lines lines={lines} />}
        </div>
      );
    });
});
