import {
  useCallback,
  useEffect,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
  useSyncExternalStore,
} from 'react';
import { flushSync } from 'react-dom';
import { Refusal } from '../../kernel/limits.ts';
import type { Settings } from '../../kernel/rule.ts';
import type { About, Example, Experiment } from '../../languages/language.ts';
import type { Exercise } from '../../view/exercise.ts';
import { LinkError, type Shared } from '../../view/link.ts';
import { prepareDocument } from '../editor/document.ts';
import { useSteady } from '../useSteady.ts';
import type { Workspace } from '../worker/protocol.ts';
import type { Opening } from './opening.ts';
import { fromExperiment, fromFilesAndRules, isRulesFile, rulesAfter } from './rules.ts';
import { Saver } from './saver.ts';
import { fromExample, fromLink } from './sources.ts';
import { savedTexts } from './storage.ts';

export interface WorkspaceActions {
  readonly edit: (name: string, text: string) => void;
  /** Nothing stands for the language's own. */
  readonly editRules: (rules: string | undefined) => void;
  /** As `editRules`, but the rules that go become `formerRules`. */
  readonly replaceRules: (rules: string | undefined) => void;
  readonly forgetFormerRules: () => void;
  readonly setOptions: (options: Settings) => void;
  /** Nothing ends the exercise. */
  readonly practise: (exercise: Exercise | undefined) => void;
  readonly chooseLanguage: (about: About) => void;
  readonly chooseExample: (about: About, example: Example) => void;
  /** As `chooseExample`, but even an experiment's rules stay in force. */
  readonly tryExample: (about: About, example: Example) => void;
  readonly chooseExperiment: (about: About, experiment: Experiment) => void;
  readonly openFiles: (files: readonly File[]) => void;
  readonly bringBack: (program: Shared) => void;
}

export interface WorkspaceControls extends WorkspaceActions {
  readonly workspace: Workspace;
  /** Why the last file or link was not opened. The next change clears it. */
  readonly refused: string | undefined;
  /** Why the text is not being saved. */
  readonly unsaved: string | undefined;
  /** Edited rules that a reset, an experiment or a file has just displaced. */
  readonly formerRules: string | undefined;
}

/** `check` is given each workspace. */
export function useWorkspace(
  { first, refusal }: Opening,
  check: (workspace: Workspace) => void,
): WorkspaceControls {
  const [workspace, setWorkspace] = useState<Workspace>({ ...first, serial: 0 });
  const [refused, setRefused] = useState(refusal);
  const [former, setFormer] = useState<Shared>();
  const [saver] = useState(() => new Saver());
  const unsaved = useSyncExternalStore(saver.subscribe, saver.trouble);
  // Each language keeps its program while another is on show, even where nothing can be saved.
  const byLanguage = useRef(new Map<string, Shared>());
  const latestLoad = useRef(0);
  const latest = useRef(workspace);
  useEffect(() => check(latest.current), [check]);

  // A layout effect runs before the keystroke is painted, so what is on screen is saved.
  useLayoutEffect(() => {
    byLanguage.current.set(workspace.language, workspace);
    saver.keep(workspace);
  }, [saver, workspace]);

  // At once, so that a text is saved before it is painted, and said to be unchecked until it is.
  const show = useCallback((next: Workspace) => {
    latest.current = next;
    flushSync(() => {
      setRefused(undefined);
      setWorkspace(next);
    });
  }, []);

  /** A link's moment and exercise belong to the very text and options that they came with. */
  const change = (update: (present: Workspace) => Partial<Workspace>): void => {
    const present = latest.current;
    const next = { ...present, moment: undefined, exercise: undefined, ...update(present) };
    // The worker gets on with a keystroke while the page is drawn.
    check(next);
    show(next);
  };

  const load = useCallback(
    (source: () => Shared | Promise<Shared>, isOwn = false) => {
      const serial = ++latestLoad.current;
      const open = async (): Promise<void> => {
        const shared = await source();
        await prepareDocument(shared.files[0]?.text ?? '');
        if (serial !== latestLoad.current) return;
        show({ ...shared, serial, isOwn });
        check(latest.current);
      };
      const refuse = (error: unknown): void => {
        const isKnown = error instanceof Refusal || error instanceof LinkError;
        setRefused(
          isKnown
            ? error.message
            : 'That could not be loaded. Check the connection, and try again.',
        );
      };
      open().catch(refuse);
    },
    [show, check],
  );

  useEffect(() => {
    const follow = ({ newURL }: HashChangeEvent): void => {
      const { hash } = new URL(newURL);
      if (hash !== '') load(() => fromLink(hash));
    };
    addEventListener('hashchange', follow);
    return () => removeEventListener('hashchange', follow);
  }, [load]);

  const lastOf = ({ id }: About): Shared | undefined =>
    byLanguage.current.get(id) ??
    savedTexts().find(({ program }) => program.language === id)?.program;
  const editRules = (rules: string | undefined): void => change(() => ({ rules, isOwn: true }));
  const actions = useSteady<WorkspaceActions>({
    edit: (name, text) =>
      change(({ files }) => ({
        isOwn: true,
        files: files.map((file) => (file.name === name ? { name, text } : file)),
      })),
    editRules: (rules) => {
      setFormer(undefined);
      editRules(rules);
    },
    replaceRules: (rules) => {
      setFormer(workspace);
      editRules(rules);
    },
    forgetFormerRules: () => setFormer(undefined),
    setOptions: (options) => change((present) => ({ options: { ...present.options, ...options } })),
    practise: (exercise) => change(() => ({ exercise })),
    chooseLanguage: (about) => load(() => lastOf(about) ?? fromExample(about)),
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
      load(
        () =>
          fromFilesAndRules(files, {
            ...workspace,
            moment: undefined,
            view: undefined,
            exercise: undefined,
          }),
        true,
      );
    },
    bringBack: (program) => load(() => program, true),
  });
  const isDisplaced = former?.language === workspace.language && former.rules !== workspace.rules;
  const formerRules = isDisplaced ? former.rules : undefined;
  return useMemo(
    () => ({ ...actions, workspace, refused, unsaved, formerRules }),
    [actions, workspace, refused, unsaved, formerRules],
  );
}
