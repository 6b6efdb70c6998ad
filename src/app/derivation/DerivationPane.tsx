import { useCallback, useImperativeHandle, useRef, type ReactNode, type Ref } from 'react';
import type { TreeLine } from '../../view/tree/lines.ts';
import type { Controls, View } from '../commands.ts';
import { onDemand } from '../onDemand.tsx';
import type { Checker } from '../worker/checker.ts';
import type { Snapshot } from '../worker/protocol.ts';
import { selectedIn } from './items.ts';
import { ProgressBar } from './ProgressBar.tsx';
import { TreeView, type TreeHandle } from './tree/TreeView.tsx';
import { useViewport } from './useViewport.ts';

const OutlineView = onDemand(async () => (await import('./outline/OutlineView.tsx')).OutlineView);
const RuleSheet = onDemand(async () => (await import('../rules/RuleSheet.tsx')).RuleSheet);

export interface PaneHandle {
  readonly focus: () => void;
  readonly zoom: Controls['zoom'];
}

interface DerivationPaneProps {
  readonly ref: Ref<PaneHandle>;
  readonly checker: Checker;
  readonly view: View;
  readonly snapshot: Snapshot | undefined;
  readonly language: string | undefined;
  /** The derivation is of an earlier text, since the present one has none. */
  readonly isStale: boolean;
  /** Its first selected line takes the keyboard's focus, if nothing else has it. */
  readonly takesFocus?: boolean;
  readonly textSize: number;
  /** A failure's message is shown outside the pane. */
  readonly hidesNotes?: boolean;
  /** Nobody can scroll to what does not fit. */
  readonly isProjected?: boolean;
  readonly pointed: TreeLine | undefined;
  readonly onPoint: (treeLine: TreeLine | undefined) => void;
  readonly controls: Pick<Controls, 'act'>;
}

export function DerivationPane({
  ref,
  checker,
  view,
  snapshot,
  language,
  isStale,
  takesFocus = false,
  textSize,
  hidesNotes = false,
  isProjected = false,
  pointed,
  onPoint,
  controls,
}: DerivationPaneProps): ReactNode {
  const stage = useRef<HTMLDivElement>(null);
  const tree = useRef<TreeHandle>(null);
  const hasFocus = useRef(takesFocus);
  const scene = snapshot?.scene;
  const isOutline = OutlineView.useIsLoaded(view === 'outline') && view === 'outline';

  useViewport(stage, checker, { textSize, hidesNotes }, scene);

  // The keyboard's focus goes with the selection, also when the line that had it is gone.
  const keepFocus = useCallback(() => {
    const { activeElement, body } = document;
    const isOurs =
      activeElement?.role === 'treeitem' || (activeElement === body && hasFocus.current);
    const line = isOurs && document.hasFocus() && selectedIn(stage.current);
    if (line && line !== activeElement) line.focus({ preventScroll: true });
  }, []);

  const onDrawn = useCallback(() => {
    // A line that has moved away from the pointer gets no event to say so.
    if (!stage.current?.querySelector('[role=treeitem]:hover')) onPoint(undefined);
    // Giving the focus lays out the page, which is best done once all of it is drawn.
    queueMicrotask(keepFocus);
  }, [onPoint, keepFocus]);

  useImperativeHandle(ref, () => ({
    focus: () => selectedIn(stage.current)?.focus({ preventScroll: true }),
    zoom: (factor) => tree.current?.zoomBy(factor),
  }));

  const props = snapshot && scene && { snapshot, scene, pointed, onPoint, act: checker.act };
  return (
    <div className="result">
      <div
        ref={stage}
        className="stage"
        data-stale={isStale || undefined}
        onFocus={() => (hasFocus.current = true)}
        onBlur={({ relatedTarget }) => relatedTarget && (hasFocus.current = false)}
      >
        {props && view !== 'rules' && !isOutline && (
          <TreeView
            ref={tree}
            textSize={textSize}
            isProjected={isProjected}
            onDrawn={onDrawn}
            {...props}
          />
        )}
        {props && isOutline && <OutlineView onDrawn={onDrawn} {...props} />}
        {snapshot && !scene && !snapshot.isInterrupted && view !== 'rules' && (
          <p className="empty">The derivation appears here once the program can be checked.</p>
        )}
      </div>
      {view === 'rules' && (
        <RuleSheet
          checker={checker}
          revision={snapshot?.revision}
          language={language}
          act={controls.act}
        />
      )}
      <ProgressBar checker={checker} isInterrupted={snapshot?.isInterrupted ?? false} />
    </div>
  );
}
