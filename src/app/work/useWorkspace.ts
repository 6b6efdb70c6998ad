import {
  useCallback,
  useEffect,
  useLayoutEffect,
  useRef,
  useState,
  useSyncExternalStore,
} from 'react';
import { Refusal } from '../../kernel/limits.ts';
import type { Settings } from '../../kernel/rule.ts';
import type { About, Example } from '../../languages/language.ts';
import { LinkError, type Shared } from '../../view/link.ts';
import type { Workspace } from '../worker/protocol.ts';
import { Saver } from './saver.ts';
import { fromExample, fromFiles, fromLink } from './sources.ts';
import { savedTexts } from './storage.ts';

export interface WorkspaceControls {
  readonly workspace: Workspace;
  /** Why the last file or link was not opened. The next change clears it. */
  readonly refused: string | undefined;
  /** Why the text is not being saved. */
  readonly unsaved: string | undefined;
  readonly edit: (name: string, text: string) => void;
  readonly setOptions: (options: Settings) => void;
  readonly chooseLanguage: (about: About) => void;
  readonly chooseExample: (about: About, example: Example) => void;
  readonly openFiles: (files: readonly File[]) => void;
  readonly bringBack: (program: Shared) => void;
}

export function useWorkspace(first: Shared, firstRefusal: string | undefined): WorkspaceControls {
  const [workspace, setWorkspace] = useState<Workspace>({ ...first, serial: 0 });
  const [refused, setRefused] = useState(firstRefusal);
  const [saver] = useState(() => new Saver());
  const unsaved = useSyncExternalStore(saver.subscribe, saver.trouble);
  // Each language keeps its program while another is on show, even where nothing can be saved.
  const byLanguage = useRef(new Map<string, Shared>());
  const latestLoad = useRef(0);

  // A layout effect runs before the keystroke is painted, so what is on screen is saved.
  useLayoutEffect(() => {
    byLanguage.current.set(workspace.language, workspace);
    saver.keep(workspace);
  }, [saver, workspace]);

  /** A link's moment belongs to the very text and options that it came with. */
  const change = useCallback((update: (present: Workspace) => Partial<Workspace>) => {
    setRefused(undefined);
    setWorkspace((present) => ({ ...present, moment: undefined, ...update(present) }));
  }, []);

  const load = useCallback((source: () => Shared | Promise<Shared>, isOwn = false) => {
    const serial = ++latestLoad.current;
    const show = (shared: Shared): void => {
      if (serial !== latestLoad.current) return;
      setRefused(undefined);
      setWorkspace({ ...shared, serial, isOwn });
    };
    const refuse = (error: unknown): void => {
      const isKnown = error instanceof Refusal || error instanceof LinkError;
      setRefused(
        isKnown ? error.message : 'That could not be loaded. Check the connection, and try again.',
      );
    };
    new Promise<Shared>((resolve) => resolve(source())).then(show, refuse);
  }, []);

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
  return {
    workspace,
    refused,
    unsaved,
    edit: useCallback(
      (name, text) =>
        change(({ files }) => ({
          isOwn: true,
          files: files.map((file) => (file.name === name ? { name, text } : file)),
        })),
      [change],
    ),
    setOptions: (options) => change((present) => ({ options: { ...present.options, ...options } })),
    chooseLanguage: (about) => load(() => lastOf(about) ?? fromExample(about)),
    chooseExample: (about, example) => load(() => fromExample(about, example)),
    openFiles: (files) => {
      if (files.length > 0)
        load(() => fromFiles(files, { ...workspace, moment: undefined, view: undefined }), true);
    },
    bringBack: (program) => load(() => program, true),
  };
}
