import { useCallback, useEffect, useRef, useState } from 'react';
import { Refusal } from '../kernel/limits.ts';
import type { Settings } from '../kernel/rule.ts';
import type { About, Example } from '../languages/language.ts';
import { encodeLink, LinkError, type Shared } from '../view/link.ts';
import type { Workspace } from './worker/protocol.ts';
import { fromExample, fromFiles, fromLink } from './workspace.ts';

/** Browsers cut off or refuse addresses much longer than this much text packs to. */
const LONGEST_IN_ADDRESS = 200_000;
const ADDRESS_DELAY_MS = 400;

export interface WorkspaceControls {
  readonly workspace: Workspace;
  /** Why the last file or link was not opened. The next change clears it. */
  readonly refused: string | undefined;
  readonly edit: (name: string, text: string) => void;
  readonly setOptions: (options: Settings) => void;
  readonly chooseLanguage: (about: About) => void;
  readonly chooseExample: (about: About, example: Example) => void;
  readonly openFiles: (files: readonly File[]) => void;
}

export function useWorkspace(first: Shared, firstRefusal: string | undefined): WorkspaceControls {
  const [workspace, setWorkspace] = useState<Workspace>({ ...first, serial: 0 });
  const [refused, setRefused] = useState(firstRefusal);
  // Each language keeps its program while another is on show.
  const byLanguage = useRef(new Map<string, Shared>());
  const latestLoad = useRef(0);

  const change = useCallback((update: (present: Workspace) => Workspace) => {
    setRefused(undefined);
    setWorkspace(update);
  }, []);

  const load = useCallback(
    (source: () => Shared | Promise<Shared>) => {
      const serial = ++latestLoad.current;
      new Promise<Shared>((resolve) => resolve(source())).then(
        (shared) => serial === latestLoad.current && change(() => ({ ...shared, serial })),
        (error: unknown) => {
          const isKnown = error instanceof Refusal || error instanceof LinkError;
          setRefused(
            isKnown
              ? error.message
              : 'That could not be loaded. Check the connection, and try again.',
          );
        },
      );
    },
    [change],
  );

  useEffect(() => {
    const follow = (): void =>
      void (location.hash.length > 1 && load(() => fromLink(location.hash.slice(1))));
    addEventListener('hashchange', follow);
    return () => removeEventListener('hashchange', follow);
  }, [load]);

  // The address follows the program, so a reload keeps it.
  useEffect(() => {
    byLanguage.current.set(workspace.language, workspace);
    if (workspace.files === first.files && workspace.options === first.options) return undefined;
    const { language, options, files, rules } = workspace;
    const fits = files.reduce((size, { text }) => size + text.length, 0) <= LONGEST_IN_ADDRESS;
    const timer = setTimeout(() => {
      history.replaceState(
        null,
        '',
        fits ? `#${encodeLink({ language, options, files, rules })}` : location.pathname,
      );
    }, ADDRESS_DELAY_MS);
    return () => clearTimeout(timer);
  }, [workspace, first]);

  return {
    workspace,
    refused,
    edit: useCallback(
      (name, text) =>
        change((present) => ({
          ...present,
          files: present.files.map((file) => (file.name === name ? { name, text } : file)),
        })),
      [change],
    ),
    setOptions: (options) =>
      change((present) => ({ ...present, options: { ...present.options, ...options } })),
    chooseLanguage: (about) => load(() => byLanguage.current.get(about.id) ?? fromExample(about)),
    chooseExample: (about, example) => load(() => fromExample(about, example)),
    openFiles: (files) => void (files.length > 0 && load(() => fromFiles(files, workspace))),
  };
}
