// What a line is to a screen reader, the keyboard and the pointer, in the tree and the outline alike.
import type { HTMLAttributes, KeyboardEvent, SyntheticEvent } from 'react';
import { isStroke, type MarkKind } from '../../view/layout/types.ts';
import type { ViewAction } from '../../view/navigation/actions.ts';
import type { Scene } from '../../view/scene.ts';
import type { TreeLine } from '../../view/tree/lines.ts';
import type { Direction } from '../../view/tree/state.ts';
import { isShortcut } from '../commands.ts';
import type { Snapshot } from '../worker/protocol.ts';

export interface PaneProps {
  readonly snapshot: Snapshot;
  readonly scene: Scene;
  readonly pointed: TreeLine | undefined;
  readonly onPoint: (line: TreeLine | undefined) => void;
  readonly act: (action: ViewAction) => void;
  /** Called as soon as new lines are in the document. */
  readonly onDrawn: () => void;
}

/** By their names in HTML. */
export type ItemAttributes = Record<string, string | number | boolean | undefined>;

/** The keys of the lines that stand out. */
export interface Emphasis {
  readonly selected?: string;
  readonly pointed?: string;
  /** The goal that the line in hand repeats. */
  readonly twin?: string;
}

type Click = 'toggle' | 'select' | 'go to';

const CLICKS: Partial<Record<MarkKind, Click>> = {
  badge: 'toggle',
  label: 'select',
  note: 'select',
  reference: 'go to',
  heading: 'go to',
};

const DIRECTIONS: Partial<Record<string, Direction>> = {
  ArrowUp: 'previous',
  ArrowDown: 'next',
  ArrowRight: 'inward',
  ArrowLeft: 'outward',
  Home: 'first',
  End: 'last',
};

/** The pane hears the keyboard and the pointer for all of its lines. */
export function treeAttributes({ scene, onPoint, act }: PaneProps): HTMLAttributes<HTMLElement> {
  const onKeyDown = (event: KeyboardEvent): void => {
    const direction = DIRECTIONS[event.key];
    const folds = event.key === 'Enter' || event.key === ' ';
    if (isShortcut(event) || !(direction || folds)) return;
    event.preventDefault();
    act(direction ? { do: 'move', direction } : { do: 'toggle' });
  };
  const hit = ({ target }: SyntheticEvent): { line?: TreeLine; click?: Click } => {
    const element = (target as Element).closest<HTMLElement>('[data-key], [data-of]');
    const { key, of, click } = element?.dataset ?? {};
    return { line: scene.entries.find((each) => each.key === (key ?? of)), click: click as Click };
  };
  const onClick = (event: SyntheticEvent): void => {
    const { line, click } = hit(event);
    if (line) act({ do: click ?? 'select', key: line.key });
  };
  const onDoubleClick = (event: SyntheticEvent): void => {
    const { line, click } = hit(event);
    if (line && !click) act({ do: 'toggle', key: line.key });
  };
  return {
    role: 'tree',
    'aria-label': 'Derivation',
    onKeyDown,
    onClick,
    onDoubleClick,
    onPointerOver: (event) => onPoint(hit(event).line),
    onPointerLeave: () => onPoint(undefined),
  };
}

/** Until the checker is done with a line, nothing is said of how it ends. */
export function statusOf({ stage, status }: TreeLine): string {
  return stage === 'done' ? status : 'pending';
}

export function emphasisIn({ entries, selected }: Scene, pointed: TreeLine | undefined): Emphasis {
  const twin = (pointed ?? entries.find(({ key }) => key === selected))?.repeats;
  return { selected, pointed: pointed?.key, twin };
}

export function itemAttributes(
  line: TreeLine,
  { selected, pointed, twin }: Emphasis,
): ItemAttributes {
  const { key, stage } = line;
  const isTwin = twin !== undefined && (key === twin || line.repeats === twin);
  return {
    'data-key': key,
    'data-status': statusOf(line),
    'data-rule': stage === 'goal' ? undefined : line.rule,
    'data-kind': line.kind,
    'data-task': line.task,
    'data-differs': (stage === 'done' && line.differs) || undefined,
    'data-pointed': key === pointed || undefined,
    'data-twin': (stage === 'done' && isTwin) || undefined,
    role: 'treeitem',
    tabIndex: key === selected ? 0 : -1,
    'aria-label': line.spoken,
    'aria-level': line.level,
    'aria-posinset': line.position,
    'aria-setsize': line.siblings,
    'aria-selected': key === selected,
    'aria-expanded': line.expanded,
  };
}

/** For what the tree draws around a line. A screen reader has heard all of it from the line. */
export function partAttributes(kind: MarkKind, line: TreeLine, emphasis: Emphasis): ItemAttributes {
  const { key } = line;
  const click = CLICKS[kind];
  return {
    'aria-hidden': true,
    class: isStroke(kind) ? `mark ${kind}` : `mark ${kind} formula`,
    'data-of': click && key,
    'data-click': click,
    title: kind === 'badge' ? 'Lines that are folded away. Click to unfold them' : undefined,
    'data-state': line.differs && kind === 'tag' ? 'failed' : statusOf(line),
    'data-current': key === emphasis.selected || undefined,
    'data-flat': line.flattened || line.kind === 'range' || undefined,
    'data-pointed': (click === 'go to' && key === emphasis.pointed) || undefined,
  };
}

/** For the button that folds a line, which the keyboard has no need of. */
export function foldAttributes({ key }: TreeLine): ItemAttributes {
  return {
    'aria-hidden': true,
    'data-of': key,
    'data-click': 'toggle',
    title: 'Fold or unfold (Enter)',
  };
}

export function selectedIn(container: HTMLElement | null): HTMLElement | null | undefined {
  return container?.querySelector<HTMLElement>('[aria-selected=true]');
}
