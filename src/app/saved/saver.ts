// Runs the reducer of saved work for this tab, and remembers across a reload what the tab had open.
import { languageNamed } from '../../languages/index.ts';
import { lengthOf, type LinkContents } from '../../storage/link.ts';
import { afterSaving, type SaveAction, type Tab } from '../../storage/saved-work.ts';
import type { SavedWork } from '../../storage/work.ts';
import { Store } from '../store.ts';
import { BrowserStore, quietly } from './browser-store.ts';

/** Characters. Saving more takes frames, so it is done in parts, just after the text is shown. */
const LONG = 200_000;
/** In place of an entry's id: the work is the user's own, and only the address has it. */
const UNSAVED = 'unsaved';

let hasAskedToPersist = false;

/** Otherwise a browser that is short of room may clear the site's storage. */
function askToPersist(): void {
  if (hasAskedToPersist || self !== top || !('storage' in navigator)) return;
  hasAskedToPersist = true;
  navigator.storage.persist().catch(() => undefined);
}

class Saver extends Store {
  /** What the tab had open before it was reloaded. `isOwn` holds even if the entry is gone. */
  readonly before: { readonly isOwn: boolean; readonly entry: SavedWork | undefined };
  private readonly store: BrowserStore;
  private tab: Tab = { name: crypto.getRandomValues(new BigUint64Array(1)).join(), made: 0 };
  private unfinished: Iterator<undefined> | undefined;
  private remembered: string | undefined;

  constructor(
    private readonly kind: 'text' | 'attempt',
    private readonly tabKey: string,
  ) {
    super();
    this.store = new BrowserStore(`vdash.${kind}.`);
    const id = (this.remembered = this.recall());
    this.before = { isOwn: id !== undefined, entry: this.store.entry(id ?? '') };
    this.retry();
    addEventListener('pagehide', () => this.suspend());
    // Browsers word the question themselves.
    addEventListener(
      'beforeunload',
      (event) => self === top && this.trouble() && event.preventDefault(),
    );
  }

  /** Why some work is not saved. */
  readonly trouble = (): BrowserStore['trouble'] => this.store.trouble;

  /** The entry of what is on show. */
  get openId(): string | undefined {
    this.finish();
    return this.tab.open?.id;
  }

  /** The newest first. Those of a language that this copy of Vdash lacks are left out. */
  entries(): SavedWork[] {
    return this.allEntries().filter(({ program }) => languageNamed(program.language));
  }

  allEntries(): SavedWork[] {
    this.finish();
    return this.store.entries();
  }

  dispatch(action: SaveAction): void {
    this.finish();
    const parts = (this.unfinished = this.saving(action));
    if (!('program' in action) || lengthOf(action.program) <= LONG) return this.finish();
    const proceed = (): void => void setTimeout(() => parts.next().done || proceed());
    proceed();
  }

  /** Tries again what storage refused. Another tab may have changed its entry, so it gets a new one. */
  retry(): void {
    this.finish();
    const { open } = this.tab;
    const entries = this.store.takeWaiting();
    if (entries.length === 0) return;
    this.dispatch({ do: 'import', entries });
    if (open) this.dispatch({ do: 'open', program: open.program, isOwn: true });
  }

  private finish(): void {
    while (this.unfinished?.next().done === false);
  }

  private *saving(action: SaveAction): Iterator<undefined> {
    const { tab, writes } = afterSaving(this.store, this.tab, action, Date.now());
    this.tab = tab;
    for (const write of writes) {
      yield;
      this.store.write(write);
    }
    if (action.do === 'edit') askToPersist();
    if (['open', 'edit', 'delete'].includes(action.do)) this.remember(action.do === 'open');
    this.unfinished = undefined;
    this.notify();
  }

  /** A page that is hidden may be shown again as it was, with the Back button. */
  private suspend(): void {
    this.finish();
    this.note();
    const { open } = this.tab;
    if (!open) return;
    this.dispatch({ do: 'close' });
    const resume = (): void => this.dispatch({ do: 'open', program: open.program, isOwn: true });
    addEventListener('pageshow', resume, { once: true });
  }

  private get idInHistory(): string | undefined {
    const id = (history.state as Partial<Record<string, unknown>> | null)?.[this.kind];
    return typeof id === 'string' ? id : undefined;
  }

  /**
   * The history entry remembers it, but Chromium can lose a recent change of that in a reload. So
   * a reload, and an address without a link, go by a note in the tab's own storage.
   */
  private recall(): string | undefined {
    const [load] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
    const isSameTab = self === top && (load?.type === 'reload' || location.hash === '');
    const noted = isSameTab ? quietly(() => sessionStorage.getItem(this.tabKey)) : undefined;
    return (noted ?? this.idInHistory) || undefined;
  }

  /** The frames of a page share one storage, and so leave no note. */
  private note(): void {
    if (self === top) quietly(() => sessionStorage.setItem(this.tabKey, this.idInHistory ?? ''));
  }

  /** Safari allows few changes of the history, so a keystroke makes one only for a new entry. */
  private remember(isNewAddress: boolean): void {
    const { open } = this.tab;
    const id = open && (this.store.outlastsReload(open.id) ? open.id : UNSAVED);
    if (id === this.remembered && !isNewAddress) return;
    this.remembered = id;
    history.replaceState({ ...history.state, [this.kind]: id }, '');
    this.note();
  }
}

export const savedTexts = new Saver('text', 'vdash.tab');
export const savedAttempts = new Saver('attempt', 'vdash.tab-attempt');
export const SAVERS = [savedTexts, savedAttempts];

export function saverFor({ exercise }: LinkContents): Saver {
  return exercise ? savedAttempts : savedTexts;
}
