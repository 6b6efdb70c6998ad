// Saved work, as a pure reducer. Every tab of a browser shares one store of entries. A tab writes
// over an entry only while it alone has it open, and only with a small edit. Any other change
// starts a new entry, so a text that somebody had can always be brought back.
import type { LinkContents } from './link.ts';
import { isBlank, isSameWork, losesWork, workIn, type SavedWork } from './work.ts';

/** In place of a tab's name: the entry is a version to keep, and nobody writes over it again. */
export const SEALED = 'sealed';

export interface WorkStore {
  entry(id: string): SavedWork | undefined;
  /** The newest first. */
  entries(): SavedWork[];
  /** The tab that may write over an entry, or `SEALED`. Nothing while no tab has it open. */
  holder(id: string): string | undefined;
}

export interface Tab {
  /** No other tab has it, and nor has this one after a reload. */
  readonly name: string;
  /** How many entries it has made. */
  readonly made: number;
  /** What it has on show, and the entry that holds it. An unchanged example or link has none. */
  readonly open?: { readonly id: string; readonly program: LinkContents };
}

export type SaveAction =
  /** The user's own work is saved. An example or a link only joins an entry that equals it. */
  | { readonly do: 'open'; readonly program: LinkContents; readonly isOwn: boolean }
  /** `isOverwritten`: all of a file was replaced, even if by much the same text. */
  | { readonly do: 'edit'; readonly program: LinkContents; readonly isOverwritten?: boolean }
  | { readonly do: 'close' }
  /** Of an entry that this tab does not have open. For that one, it is an edit. */
  | { readonly do: 'rename'; readonly id: string; readonly name: string }
  | { readonly do: 'delete'; readonly id: string }
  | { readonly do: 'import'; readonly entries: readonly Omit<SavedWork, 'id'>[] };

export type Write =
  | { readonly do: 'put'; readonly entry: SavedWork }
  | { readonly do: 'hold'; readonly id: string; readonly holder: string | undefined }
  | { readonly do: 'remove'; readonly id: string };

export interface Saving {
  readonly tab: Tab;
  readonly writes: readonly Write[];
}

export function afterSaving(store: WorkStore, tab: Tab, action: SaveAction, time: number): Saving {
  switch (action.do) {
    case 'open': {
      const { tab: moved, writes } = placed(store, tab, workIn(action.program), action.isOwn, time);
      const stays = moved.open?.id === tab.open?.id;
      return { tab: moved, writes: stays ? writes : [...leaving(store, tab), ...writes] };
    }
    case 'edit':
      return edited(store, tab, workIn(action.program), action.isOverwritten ?? false, time);
    case 'close':
      return { tab: { ...tab, open: undefined }, writes: handingOver(store, tab, undefined) };
    case 'rename':
      return { tab, writes: renaming(store, action.id, action.name) };
    case 'delete': {
      const program = store.entry(action.id)?.program;
      const ids = program ? twinsOf(store, program).map(({ id }) => id) : [];
      const open = ids.includes(tab.open?.id ?? '') ? undefined : tab.open;
      return { tab: { ...tab, open }, writes: ids.map((id) => ({ do: 'remove', id })) };
    }
    case 'import': {
      const saved = store.entries();
      const fresh = action.entries.filter(
        ({ program }) => !saved.some((entry) => isSameWork(entry.program, program)),
      );
      return {
        tab: { ...tab, made: tab.made + fresh.length },
        writes: fresh.map((entry, index) => ({
          do: 'put',
          entry: { ...entry, id: `${tab.name}-${tab.made + index}` },
        })),
      };
    }
  }
}

function edited(
  store: WorkStore,
  tab: Tab,
  program: LinkContents,
  isOverwritten: boolean,
  time: number,
): Saving {
  const { open } = tab;
  if (open && isSameWork(open.program, program)) return { tab, writes: [] };
  const keepsCopy =
    open && !isBlank(open.program) && (isOverwritten || losesWork(open.program, program));
  if (open && store.holder(open.id) === tab.name && !keepsCopy) {
    const writes: Write[] = [{ do: 'put', entry: { id: open.id, time, program } }];
    return { tab: { ...tab, open: { id: open.id, program } }, writes };
  }
  const next = placed(store, tab, program, true, time);
  return { tab: next.tab, writes: [...handingOver(store, tab, SEALED), ...next.writes] };
}

/** Joins the entry that holds this very work, or else makes one for work of the user's own. */
function placed(
  store: WorkStore,
  tab: Tab,
  program: LinkContents,
  isOwn: boolean,
  time: number,
): Saving {
  const [twin] = twinsOf(store, program);
  if (!twin && !isOwn) return { tab: { ...tab, open: undefined }, writes: [] };
  const id = twin?.id ?? `${tab.name}-${tab.made}`;
  const isShared = (store.holder(id) ?? tab.name) !== tab.name;
  const put: Write[] = isOwn ? [{ do: 'put', entry: { id, time, program } }] : [];
  return {
    tab: { ...tab, made: tab.made + Number(!twin), open: { id, program } },
    writes: [...put, { do: 'hold', id, holder: isShared ? SEALED : tab.name }],
  };
}

function twinsOf(store: WorkStore, program: LinkContents): SavedWork[] {
  return store.entries().filter((entry) => isSameWork(entry.program, program));
}

function handingOver(store: WorkStore, { name, open }: Tab, holder: string | undefined): Write[] {
  return open && store.holder(open.id) === name ? [{ do: 'hold', id: open.id, holder }] : [];
}

/** A blank text is saved only so that a reload finds it. */
function leaving(store: WorkStore, tab: Tab): Write[] {
  const writes = handingOver(store, tab, undefined);
  const isSpent = tab.open && writes.length > 0 && isBlank(tab.open.program);
  return isSpent ? [{ do: 'remove', id: tab.open.id }] : writes;
}

/** A tab that has the entry open would put the old name back with its next edit. */
function renaming(store: WorkStore, id: string, name: string): Write[] {
  const entry = store.entry(id);
  if (!entry) return [];
  const files = entry.program.files.map((file, index) => (index === 0 ? { ...file, name } : file));
  return twinsOf(store, entry.program).flatMap((twin): Write[] => [
    { do: 'put', entry: { ...twin, program: { ...twin.program, files } } },
    { do: 'hold', id: twin.id, holder: store.holder(twin.id) && SEALED },
  ]);
}
