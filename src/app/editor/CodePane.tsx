import { isolateHistory } from '@codemirror/commands';
import { EditorState } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import {
  useEffect,
  useImperativeHandle,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
  type ReactNode,
  type Ref,
} from 'react';
import type { SourceFile } from '../../base/span.ts';
import { loadLexicon } from '../../languages/assets.ts';
import { normalise } from '../../parser/source/decode.ts';
import type { TreeLine } from '../../view/tree/lines.ts';
import type { CodeRange } from '../../view/tree/locate.ts';
import { useStableHandlers } from '../hooks/useStableHandlers.ts';
import { download } from '../work/download.ts';
import { isAnotherProgram, programsIn } from '../work/files.ts';
import type { Workspace } from '../work/workspace.ts';
import type { Checker } from '../worker/checker.ts';
import type { Snapshot } from '../worker/protocol.ts';
import { colouring } from './colouring.ts';
import { documentOf } from './document.ts';
import { FileTabs } from './FileTabs.tsx';
import { highlighting, highlights, highlightsFor, placeToShow } from './highlights.ts';
import { editorExtensions, language, loaded, type EditorEvents } from './setup.ts';

export interface CodeHandle {
  readonly focus: () => void;
  readonly cursor: () => CodeRange;
  /** Saves the file on show. */
  readonly save: () => void;
}

interface CodePaneProps {
  readonly ref?: Ref<CodeHandle>;
  readonly checker: Checker;
  readonly workspace: Workspace;
  /** The files of the standard library that the program includes. They cannot be edited. */
  readonly library?: readonly SourceFile[];
  /** Nothing while it lags behind the text. */
  readonly snapshot: Snapshot | undefined;
  /** Whether the derivation on show is of this very text. */
  readonly isLinked: boolean;
  readonly pointed: TreeLine | undefined;
  /** They stand beside the tabs. */
  readonly tools?: ReactNode;
  /** Without it, the text is only read. */
  readonly onEdit?: (name: string, text: string, isOverwritten: boolean) => void;
  /** It is told which of the files is on show. */
  readonly onShow?: (index: number) => void;
  /** The tab of a file that is a program of its own is chosen. Without it, that is only shown. */
  readonly onLead?: (index: number) => void;
  readonly onLeave: () => void;
}

export function CodePane({
  ref,
  checker,
  workspace,
  library = [],
  snapshot,
  isLinked,
  pointed,
  tools,
  onEdit,
  onShow,
  onLead,
  onLeave,
}: CodePaneProps): ReactNode {
  const parent = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>(undefined);
  /** The text in the editor, which takes long to read out of it. */
  const typed = useRef<string>(undefined);
  const [isTyping, setTyping] = useState(false);
  const { files: own, serial } = workspace;
  const files = [...own, ...library.filter((file) => !own.some(({ name }) => name === file.name))];
  const indexOf = (wanted: string | undefined): number =>
    Math.max(
      0,
      files.findIndex((file) => file.name === wanted),
    );
  const [tab, setTab] = useState({ index: 0, serial: -1 });
  if (tab.serial !== serial) setTab({ index: indexOf(workspace.file), serial });
  const { name, text } = files[tab.index] ?? files[0] ?? { name: '', text: '' };
  const programs = useMemo(() => programsIn(own), [own]);
  const isLibrary = tab.index >= own.length && tab.index < files.length;
  const isReadOnly = !onEdit || isLibrary;
  useEffect(() => onShow?.(tab.index), [onShow, tab.index]);

  // A judgement about another file leads to that file's tab.
  const target =
    snapshot && (snapshot.action ?? !isTyping) ? placeToShow(snapshot, isLinked) : undefined;
  // Only in a program of several files is there a tab to change.
  const [followed, setFollowed] = useState(snapshot);
  if (files.length > 1 && snapshot && snapshot !== followed) {
    setFollowed(snapshot);
    // A link says which tab it opens on, and a resized pane is no reason to leave one.
    const isNewCheck = snapshot.revision !== followed?.revision && workspace.file === undefined;
    if (target && (snapshot.action ?? isNewCheck)) setTab({ index: indexOf(target.file), serial });
  }

  const isUpToDate = isLinked && snapshot !== undefined;
  const events = useStableHandlers<EditorEvents>({
    edit: (edited, isOverwritten) =>
      onEdit?.(name, (typed.current = normalise(edited)), isOverwritten),
    moveCursor: (start, end) =>
      isUpToDate && checker.act({ do: 'show code', at: { file: name, start, end } }),
    typeAt: async (start, end) =>
      isUpToDate ? checker.ask('type', { file: name, start, end }) : undefined,
    leave: onLeave,
  });

  useLayoutEffect(() => {
    view.current = new EditorView({ parent: parent.current ?? undefined });
    return () => view.current?.destroy();
  }, []);

  // Each tab has a history of its own. Within one, loading a program can be undone like an edit.
  const isOnlyProgram = name === files[0]?.name && programs.length === 1;
  const historyKey = `${workspace.language}/${isLibrary}/${isOnlyProgram ? '' : name}`;
  const histories = useRef({ shown: '', states: new Map<string, EditorState>() });
  useLayoutEffect(() => {
    const editor = view.current;
    if (!editor) return;
    const { shown, states } = histories.current;
    if (shown !== historyKey || editor.state.field(highlights, false) === undefined) {
      if (shown !== historyKey) states.set(shown, editor.state);
      const extensions = [
        editorExtensions(events),
        EditorView.editable.of(!isReadOnly),
        EditorState.readOnly.of(isReadOnly),
      ];
      const kept = states.get(historyKey);
      editor.setState(kept ?? EditorState.create({ doc: documentOf(text), extensions }));
      typed.current = kept ? normalise(kept.doc.toString()) : text;
      histories.current.shown = historyKey;
    }
    if (typed.current === text) return;
    typed.current = text;
    editor.dispatch({
      changes: { from: 0, to: editor.state.doc.length, insert: documentOf(text) },
      selection: { anchor: 0 },
      scrollIntoView: true,
      annotations: [loaded.of(true), isolateHistory.of('full')],
    });
  }, [historyKey, text, isReadOnly, events]);

  useEffect(() => {
    let isCurrent = true;
    void loadLexicon(workspace.language).then((lexicon) => {
      if (isCurrent && lexicon)
        view.current?.dispatch({ effects: language.reconfigure(colouring(lexicon)) });
    });
    return () => void (isCurrent = false);
  }, [workspace.language, historyKey]);

  const problems = snapshot?.outcome.problems;
  const hasMarked = useRef(false);
  useEffect(() => {
    if (!problems || !(hasMarked.current ||= problems.length > 0)) return undefined;
    let isCurrent = true;
    import('./problems.ts').then(
      ({ markProblems }) => isCurrent && view.current && markProblems(view.current, problems, name),
      // Offline it may not load, and the verdict still says where the error is.
      () => undefined,
    );
    return () => void (isCurrent = false);
  }, [problems, name]);

  // Before the tree is drawn, so that the browser lays out the editor and the panes around it once.
  const scrollTo = target?.file === name ? target.start : undefined;
  const scrolled = useRef('');
  useLayoutEffect(() => {
    const editor = view.current;
    const wish = [scrollTo, name, serial].join();
    const isNew = scrolled.current !== wish;
    scrolled.current = wish;
    if (!editor || !snapshot) return;
    const marks = highlightsFor(isLinked ? snapshot.scene : undefined, pointed).filter(
      ({ place }) => place.file === name,
    );
    const phrase = isLinked ? snapshot.scene?.guide?.phrase : undefined;
    const effects = highlighting(editor.state, marks, phrase?.file === name ? phrase : undefined);
    if (isNew && scrollTo !== undefined && scrollTo <= editor.state.doc.length)
      effects.push(EditorView.scrollIntoView(scrollTo, { y: 'center' }));
    if (effects.length > 0) editor.dispatch({ effects });
  }, [snapshot, isLinked, pointed, name, scrollTo, serial]);

  useImperativeHandle(ref, () => ({
    focus: () => view.current?.focus(),
    save: () => download(name, text),
    cursor: () => {
      const { from = 0, to = 0 } = view.current?.state.selection.main ?? {};
      return { file: name, start: from, end: to };
    },
  }));

  return (
    <section className="code" aria-label="Code">
      <FileTabs
        files={[...new Set([...programs, ...files])]}
        library={library}
        name={name}
        tools={tools}
        onChoose={(file) =>
          onLead && own.includes(file) && isAnotherProgram(own, file)
            ? onLead(files.indexOf(file))
            : setTab({ index: files.indexOf(file), serial })
        }
      />
      <div
        ref={parent}
        className="editor"
        onInput={() => setTyping(true)}
        onKeyDownCapture={() => setTyping(true)}
        onBlur={() => setTyping(false)}
      />
    </section>
  );
}
