// Joins the workspace to the page: it loads programs, and has each change saved, checked and shown.
import { useEffect, useMemo, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { Refusal } from '../../base/limits.ts';
import type { About, Example, Experiment } from '../../definition/language.ts';
import type { Settings } from '../../notation/rulebook.ts';
import type { Exercise } from '../../storage/exercise.ts';
import { LinkError, type LinkContents } from '../../storage/link.ts';
import { prepareDocument } from '../editor/document.ts';
import { useStableHandlers } from '../hooks/useStableHandlers.ts';
import { useWindowEvent } from '../hooks/useWindowEvent.ts';
import { savedTexts } from '../saved/saver.ts';
import { untitledName } from './files.ts';
import type { InitialProgram } from './opening.ts';
import { isRulesFile, rulesAfter } from './rules.ts';
import { fromExample, fromExperiment, fromLink, withOrigin } from './sources.ts';
import { afterAction, type Workspace, type WorkspaceAction } from './workspace.ts';

export interface WorkspaceActions {
  /** `isOverwritten`: all of the file's text was replaced. */
  readonly edit: (name: string, text: string, isOverwritten: boolean) => void;
  readonly rename: (index: number, name: string) => void;
  /** Makes another of the open files the program. */
  readonly leadWith: (index: number) => void;
  /** Nothing stands for the language's own. */
  readonly editRules: (rules: string | undefined) => void;
  /** As `editRules`, but the rules that go become `formerRules`. */
  readonly replaceRules: (rules: string | undefined) => void;
  readonly forgetFormerRules: () => void;
  readonly setOptions: (options: Settings) => void;
  /** Nothing ends the exercise. */
  readonly practise: (exercise: Exercise | undefined) => void;
  readonly startNew: () => void;
  readonly chooseLanguage: (about: About) => void;
  readonly chooseExample: (about: About, example: Example) => void;
  /** As `chooseExample`, but even an experiment's rules stay in force. */
  readonly tryExample: (about: About, example: Example) => void;
  readonly chooseExperiment: (about: About, experiment: Experiment) => void;
  readonly openFiles: (files: readonly File[]) => void;
  readonly bringBack: (program: LinkContents) => void;
}

export interface WorkspaceControls extends WorkspaceActions {
  readonly workspace: Workspace;
  /** Why the last file or link was not opened. The next change clears it. */
  readonly refused: string | undefined;
  /** Edited rules that a reset, an experiment or a file has just displaced. */
  readonly formerRules: string | undefined;
}

const savedPrograms = (): LinkContents[] => savedTexts.entries().map(({ program }) => program);

function saveOpened({ isOwn = false, ...workspace }: Workspace): void {
  savedTexts.dispatch({ do: 'open', program: { ...workspace, exercise: undefined }, isOwn });
}

/** `check` is given each workspace. */
export function useWorkspace(
  { first, refusal }: InitialProgram,
  check: (workspace: Workspace) => void,
): WorkspaceControls {
  const [workspace, setWorkspace] = useState<Workspace>({ ...first, serial: 0 });
  const [refused, setRefused] = useState(refusal);
  const [former, setFormer] = useState<LinkContents>();
  // Each language keeps its program while another is on show, even if that is only an example.
  const byLanguage = useRef(new Map<string, Workspace>());
  const latestLoad = useRef(0);
  const latest = useRef(workspace);
  useEffect(() => {
    check(latest.current);
    saveOpened(latest.current);
  }, [check]);

  const apply = (action: WorkspaceAction, isOverwritten = false): void => {
    const before = latest.current;
    const next = (latest.current = afterAction(before, action));
    byLanguage.current.set(before.language, before);
    // The worker gets on with a keystroke while it is saved and drawn.
    check(next);
    if (action.do === 'load') saveOpened(next);
    else if (action.do !== 'practise')
      savedTexts.dispatch({ do: 'edit', program: next, isOverwritten });
    // At once, so that a text is said to be unchecked until it is.
    flushSync(() => {
      setRefused(undefined);
      setWorkspace(next);
    });
  };

  const load = (source: () => LinkContents | Promise<LinkContents>, isOwn = false): void => {
    const turn = ++latestLoad.current;
    const open = async (): Promise<void> => {
      const program = await withOrigin(await source(), isOwn);
      await prepareDocument(program.files[0]?.text ?? '');
      if (turn === latestLoad.current) apply({ do: 'load', program });
    };
    open().catch((error: unknown) => {
      const isKnown = error instanceof Refusal || error instanceof LinkError;
      setRefused(
        isKnown ? error.message : 'That could not be loaded. Check the connection, and try again.',
      );
    });
  };

  useWindowEvent('hashchange', ({ newURL }) => {
    const { hash } = new URL(newURL);
    if (hash !== '') load(() => fromLink(hash));
  });

  const untitled = (): string => untitledName(latest.current.language, savedPrograms());
  const actions = useStableHandlers<WorkspaceActions>({
    edit: (name, text, isOverwritten) =>
      apply(
        { do: 'type', file: { name, text }, untitled: latest.current.original ? untitled() : name },
        isOverwritten,
      ),
    rename: (index, name) => apply({ do: 'rename', index, name }),
    leadWith: (index) => apply({ do: 'lead with', index }),
    editRules: (rules) => {
      setFormer(undefined);
      apply({ do: 'set rules', rules });
    },
    replaceRules: (rules) => {
      setFormer(workspace);
      apply({ do: 'set rules', rules });
    },
    forgetFormerRules: () => setFormer(undefined),
    setOptions: (options) => apply({ do: 'set options', options }),
    practise: (exercise) => apply({ do: 'practise', exercise }),
    startNew: () => {
      const { language, options, rules } = workspace;
      load(() => ({ language, options, rules, files: [{ name: untitled(), text: '' }] }), true);
    },
    chooseLanguage: (about) => {
      const shown = byLanguage.current.get(about.id);
      const last = shown ?? savedPrograms().find(({ language }) => language === about.id);
      load(() => last ?? fromExample(about), shown ? shown.isOwn : last !== undefined);
    },
    chooseExample: (about, example) =>
      load(async () => ({
        ...(await fromExample(about, example)),
        rules: await rulesAfter(about, workspace),
      })),
    tryExample: (about, example) =>
      load(async () => ({ ...(await fromExample(about, example)), rules: workspace.rules })),
    chooseExperiment: (about, experiment) => {
      setFormer(workspace);
      load(() => fromExperiment(about, experiment));
    },
    openFiles: (files) => {
      if (files.length === 0) return;
      if (files.some(isRulesFile)) setFormer(workspace);
      const { language, options, rules, embed } = workspace;
      const present = { language, options, rules, embed, files: workspace.files };
      load(async () => (await import('./open-files.ts')).fromFilesAndRules(files, present), true);
    },
    // An attempt is saved by the page for practice, and its program need not be the user's.
    bringBack: (program) => load(() => program, program.exercise === undefined),
  });
  const isDisplaced = former?.language === workspace.language && former.rules !== workspace.rules;
  const formerRules = isDisplaced ? former.rules : undefined;
  return useMemo(
    () => ({ ...actions, workspace, refused, formerRules }),
    [actions, workspace, refused, formerRules],
  );
}
