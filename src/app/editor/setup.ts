import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { Annotation, Compartment, type ChangeSet, type Extension } from '@codemirror/state';
import {
  EditorView,
  highlightSpecialChars,
  hoverTooltip,
  keymap,
  lineNumbers,
  tooltips,
  type Tooltip,
} from '@codemirror/view';
import { createElement } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { normalise } from '../../parser/source/decode.ts';
import type { TypedCode } from '../../view/tree/locate.ts';
import { Runs } from '../Runs.tsx';
import { hangingIndent } from './hanging.ts';
import { highlights } from './highlights.ts';

export interface EditorEvents {
  /** `isOverwritten`: all of the old text was replaced or deleted at once. */
  readonly edit: (text: string, isOverwritten: boolean) => void;
  readonly moveCursor: (start: number, end: number) => void;
  readonly typeAt: (start: number, end: number) => Promise<TypedCode | undefined>;
  readonly leave: () => void;
}

/** Marks a change that the page made, as opposed to the reader. */
export const loaded = Annotation.define<true>();
export const language = new Compartment();

/** Room around a place keeps a long header comment from hiding the program. It is of the height. */
const ROOM = 0.4;

/** Following the tree must not scroll a phone's whole page to the code. The cursor still may. */
const scrollsOnlyItself = EditorView.scrollHandler.of((editor, { head }, { y, yMargin }) => {
  if (editor.hasFocus && y !== 'center') return false;
  const { top, bottom } = editor.lineBlockAt(head);
  const { scrollDOM } = editor;
  const isInView =
    top >= scrollDOM.scrollTop &&
    bottom + 2 * yMargin + editor.documentPadding.top <=
      scrollDOM.scrollTop + scrollDOM.clientHeight;
  if (isInView) return true;
  const margin = y === 'center' ? ROOM * scrollDOM.clientHeight : yMargin;
  const least = bottom + margin - scrollDOM.clientHeight;
  scrollDOM.scrollTop = Math.min(top - margin, Math.max(scrollDOM.scrollTop, least));
  return true;
});

/** What the editors of the program and of the rules have in common. Escape calls `leave`. */
export function basicExtensions(label: string, leave: () => void): Extension {
  const escape = (): boolean => {
    leave();
    return true;
  };
  return [
    lineNumbers(),
    history(),
    highlightSpecialChars(),
    EditorView.lineWrapping,
    hangingIndent,
    keymap.of([{ key: 'Escape', run: escape }, ...defaultKeymap, ...historyKeymap]),
    // The tabindex is for tools that do not know that editable text can take the focus.
    EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' }),
    tooltips({ position: 'fixed' }),
  ];
}

export function editorExtensions(events: EditorEvents): Extension {
  return [
    basicExtensions('Program', events.leave),
    // A pasted byte-order mark would otherwise put every mark one character out.
    EditorView.clipboardInputFilter.of(normalise),
    language.of([]),
    highlights,
    scrollsOnlyItself,
    typeTips(events),
    EditorView.updateListener.of(({ docChanged, changes, state, transactions }) => {
      if (transactions.some((each) => each.annotation(loaded))) return;
      const { from, to } = state.selection.main;
      if (docChanged) events.edit(state.doc.toString(), overwritesAll(changes));
      else if (transactions.some((each) => each.isUserEvent('select'))) events.moveCursor(from, to);
    }),
  ];
}

/** Taking back the only character of a text is ordinary typing. */
function overwritesAll(changes: ChangeSet): boolean {
  let kept = 0;
  changes.iterGaps((_before, _after, length) => (kept += length));
  return kept === 0 && changes.length > 0 && changes.length + changes.newLength > 1;
}

function typeTips(events: EditorEvents): Extension {
  const tipAt = async (_: EditorView, position: number, side: number): Promise<Tooltip | null> => {
    const start = side < 0 ? position - 1 : position;
    const typed = await events.typeAt(start, start + 1);
    if (!typed) return null;
    const pos = Math.max(typed.place.start, start);
    return { pos, end: start + 1, above: true, create: () => tooltipOf(typed) };
  };
  return hoverTooltip(tipAt, { hideOnChange: true });
}

function tooltipOf({ text }: TypedCode): { dom: HTMLElement; destroy: () => void } {
  const dom = Object.assign(document.createElement('div'), { className: 'type-tip formula' });
  const root = createRoot(dom);
  flushSync(() => root.render(createElement(Runs, { text, plain: true })));
  // React may be in the middle of a render when the editor drops the tooltip.
  return { dom, destroy: () => queueMicrotask(() => root.unmount()) };
}
