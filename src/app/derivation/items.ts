// What a line is to a screen reader, the keyboard and the pointer, in the tree and the outline alike.
import type { HTMLAttributes, KeyboardEvent } from 'react';
import type { Entry } from '../../view/entries.ts';
import type { Scene } from '../../view/scene.ts';
import type { Action } from '../../view/viewer.ts';
import type { Direction } from '../../view/state.ts';
import type { Snapshot } from '../worker/protocol.ts';

export interface ViewProps {
  readonly scene: Scene;
  readonly pointed: Entry | undefined;
  readonly onPoint: (entry: Entry | undefined) => void;
  readonly act: (action: Action) => void;
}

export interface PaneProps extends ViewProps {
  readonly snapshot: Snapshot;
  /** Told of the lines in view or near it, as soon as they are in the document. */
  readonly onDrawn?: (near: readonly Entry[]) => void;
}

const DIRECTIONS: Partial<Record<string, Direction>> = {
  ArrowUp: 'previous',
  ArrowDown: 'next',
  ArrowRight: 'inward',
  ArrowLeft: 'outward',
  Home: 'first',
  End: 'last',
};

export function treeAttributes({ act }: ViewProps): HTMLAttributes<HTMLElement> {
  const onKeyDown = (event: KeyboardEvent): void => {
    const direction = DIRECTIONS[event.key];
    const folds = event.key === 'Enter' || event.key === ' ';
    if (event.altKey || event.ctrlKey || event.metaKey || !(direction || folds)) return;
    event.preventDefault();
    act(direction ? { do: 'move', direction } : { do: 'toggle' });
  };
  return { role: 'tree', 'aria-label': 'Derivation', onKeyDown };
}

/** Until the checker is done with a line, nothing is said of how it ends. */
export function statusOf({ stage, status }: Entry): string {
  return stage === 'done' ? status : 'pending';
}

export function itemAttributesFor({
  scene,
  pointed,
  onPoint,
  act,
}: ViewProps): (entry: Entry) => HTMLAttributes<HTMLElement> {
  const twin = (pointed ?? scene.entries.find(({ key }) => key === scene.selected))?.repeats;
  return (entry) => {
    const { key, stage } = entry;
    const isSelected = key === scene.selected;
    const data = {
      'data-key': key,
      'data-status': statusOf(entry),
      'data-rule': stage === 'goal' ? undefined : entry.rule,
      'data-kind': entry.kind,
      'data-task': entry.task,
      'data-differs': (stage === 'done' && entry.differs) || undefined,
      'data-pointed': key === pointed?.key || undefined,
      'data-twin':
        (stage === 'done' && twin !== undefined && (key === twin || entry.repeats === twin)) ||
        undefined,
    };
    return {
      ...data,
      role: 'treeitem',
      tabIndex: isSelected ? 0 : -1,
      'aria-label': entry.spoken,
      'aria-level': entry.level,
      'aria-posinset': entry.position,
      'aria-setsize': entry.siblings,
      'aria-selected': isSelected,
      'aria-expanded': entry.expanded,
      // While stepping, a click asks about a line, and must not hide what the next step needs.
      onClick: () =>
        act({ do: entry.expanded === undefined || scene.stepping ? 'select' : 'toggle', key }),
      onPointerEnter: () => onPoint(entry),
      onPointerLeave: () => onPoint(undefined),
    };
  };
}

/** All that a line far from the view holds. */
export function bareText({ goal, text }: Entry): string {
  return (goal ?? text).map((run) => run.text).join('');
}

export function selectedIn(container: HTMLElement | null): HTMLElement | null | undefined {
  return container?.querySelector<HTMLElement>('[aria-selected=true]');
}
