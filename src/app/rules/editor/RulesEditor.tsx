import { isolateHistory } from '@codemirror/commands';
import { setDiagnostics } from '@codemirror/lint';
import { EditorView } from '@codemirror/view';
import {
  useEffect,
  useEffectEvent,
  useLayoutEffect,
  useRef,
  useState,
  type ReactNode,
} from 'react';
import { languageNamed } from '../../../languages/index.ts';
import { outline, ruleAt } from '../../../notation/edit/outline.ts';
import { loaded } from '../../editor/setup.ts';
import { useStableHandlers } from '../../hooks/useStableHandlers.ts';
import { Missing } from '../../onDemand.tsx';
import { useEditing, type Target } from '../editing.ts';
import { diagnosticsFor, lineIn, lineOf, rulesExtensions, type RulesEvents } from './setup.ts';
import { Symbols } from './Symbols.tsx';
import { useOwnRules, useReview, useTexts, type Texts } from './useDraft.ts';

export function RulesEditor({ onLeave }: { onLeave: () => void }): ReactNode {
  const texts = useTexts();
  const { language } = useEditing().program.workspace;
  const fetched = useOwnRules(language);
  if (fetched && fetched.own === undefined) return <Missing />;
  return texts && <Editor key={language} texts={texts} onLeave={onLeave} />;
}

function Editor({ texts, onLeave }: { texts: Texts; onLeave: () => void }): ReactNode {
  const editing = useEditing();
  const { own, rules, changes } = texts;
  const { program, target } = editing;
  const review = useReview(texts);
  const [showsSymbols, setShowsSymbols] = useState(false);
  const parent = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>(undefined);
  const events = useStableHandlers<RulesEvents>({
    edit: (text) => program.editRules(text === own ? undefined : text),
    moveCursor: editing.setCursorLine,
    leave: onLeave,
  });

  const firstText = useEffectEvent(() => rules);
  useLayoutEffect(() => {
    const extensions = rulesExtensions(own, events);
    view.current = new EditorView({
      doc: firstText(),
      extensions,
      parent: parent.current ?? undefined,
    });
    return () => view.current?.destroy();
  }, [own, events]);

  const goTo = useEffectEvent((wanted: Target): void => {
    const editor = view.current;
    if (!editor) return;
    const { doc } = editor.state;
    const { from } = lineIn(doc, lineOf(wanted, rules, changes));
    editor.dispatch({
      selection: { anchor: from },
      effects: EditorView.scrollIntoView(from, { y: 'start', yMargin: 40 }),
    });
  });
  // After a change of language, the target is stale and the reader is at work in the menu.
  const { language } = program.workspace;
  useEffect(() => {
    const isAsked = target?.language === language;
    goTo(isAsked ? target : {});
    if (isAsked) view.current?.focus();
  }, [target, language]);

  // A reset, an experiment or a file can be undone like an edit.
  useLayoutEffect(() => {
    const editor = view.current;
    if (!editor || editor.state.doc.toString() === rules) return;
    const { doc, selection } = editor.state;
    const inHand = ruleAt(outline(doc.toString()), doc.lineAt(selection.main.head).number);
    editor.dispatch({
      changes: { from: 0, to: doc.length, insert: rules },
      annotations: [loaded.of(true), isolateHistory.of('full')],
    });
    const isConcerned =
      changes.rules.length === 0 || changes.rules.some(({ key }) => key === inHand?.key);
    goTo(isConcerned ? { key: inHand?.key } : {});
  }, [rules, changes]);

  const diagnostics = review?.draft.rules === rules ? review.diagnostics : undefined;
  useEffect(() => {
    const editor = view.current;
    if (editor && diagnostics)
      editor.dispatch(setDiagnostics(editor.state, diagnosticsFor(diagnostics, editor.state.doc)));
  }, [diagnostics]);

  const insert = (text: string): void => {
    view.current?.dispatch(view.current.state.replaceSelection(text), { scrollIntoView: true });
    view.current?.focus();
  };
  const close = (): void => {
    editing.close();
    onLeave();
  };
  return (
    <section className="rules-editor" aria-label="Editor of the typing rules">
      <div className="files">
        <h2 className="file-name">The rules of {languageNamed(language)?.name}</h2>
        <div className="file-tools">
          <select
            aria-label="Go to"
            value=""
            onChange={({ target }) => editing.open({ line: Number(target.value) })}
          >
            <option value="" disabled>
              Go to…
            </option>
            <option value={1}>the declarations</option>
            {outline(rules).map(({ key, first }) => (
              <option key={first} value={first}>
                {key}
              </option>
            ))}
          </select>
          <button
            type="button"
            className="quiet"
            aria-pressed={showsSymbols}
            onClick={() => setShowsSymbols(!showsSymbols)}
          >
            Symbols
          </button>
          <button type="button" className="quiet" title="Your edits stay in force" onClick={close}>
            Close
          </button>
        </div>
      </div>
      {showsSymbols && <Symbols own={own} onInsert={insert} />}
      <div ref={parent} className="editor" />
    </section>
  );
}
