// Saved work in the browser's storage. Each entry, and each holder, has a key of its own.
import type { WorkStore, Write } from '../../storage/saved-work.ts';
import { jsonOf, savedWorkIn, type SavedWork } from '../../storage/work.ts';

const HOLDER = 'vdash.holder.';

/** Where storage is forbidden, even naming it throws. */
export function quietly<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

/**
 * What local storage refuses waits in memory, where the user can still reach it, and in the tab's
 * session storage, which has room of its own and outlasts a reload.
 */
export class BrowserStore implements WorkStore {
  private readonly waiting = new Map<string, { entry: SavedWork; outlastsReload: boolean }>();
  private readonly waitingHolders = new Map<string, string | undefined>();
  private cause: 'full' | 'forbidden' | undefined;

  constructor(private readonly prefix: string) {
    for (const id of this.idsIn(() => sessionStorage)) {
      const entry = this.read(() => sessionStorage, id);
      if (entry) this.waiting.set(id, { entry, outlastsReload: true });
    }
  }

  /** Why some entries wait. */
  get trouble(): 'full' | 'forbidden' | undefined {
    return this.waiting.size > 0 ? this.cause : undefined;
  }

  outlastsReload(id: string): boolean {
    return this.waiting.get(id)?.outlastsReload ?? true;
  }

  entry(id: string): SavedWork | undefined {
    return this.waiting.get(id)?.entry ?? this.read(() => localStorage, id);
  }

  entries(): SavedWork[] {
    return [...new Set([...this.waiting.keys(), ...this.idsIn(() => localStorage)])]
      .flatMap((id) => this.entry(id) ?? [])
      .sort((a, b) => b.time - a.time);
  }

  holder(id: string): string | undefined {
    return quietly(() => localStorage.getItem(HOLDER + id)) ?? this.waitingHolders.get(id);
  }

  write(write: Write): void {
    if (write.do === 'put') return this.put(write.entry);
    const { id } = write;
    const holder = write.do === 'hold' ? write.holder : undefined;
    if (write.do === 'remove') {
      this.stopWaiting(id);
      quietly(() => localStorage.removeItem(this.prefix + id));
    }
    // A holder that other tabs cannot see will do only for an entry that they cannot see.
    const isStored = Boolean(quietly(() => localStorage.getItem(this.prefix + id)));
    this.waitingHolders.set(id, isStored ? undefined : holder);
    quietly(() =>
      holder && isStored
        ? localStorage.setItem(HOLDER + id, holder)
        : localStorage.removeItem(HOLDER + id),
    );
  }

  /** Hands over the entries that wait, for another try. */
  takeWaiting(): SavedWork[] {
    const entries = [...this.waiting.values()].map(({ entry }) => entry);
    for (const { id } of entries) this.stopWaiting(id);
    return entries;
  }

  private put(entry: SavedWork): void {
    const { id } = entry;
    const [key, json] = [this.prefix + id, JSON.stringify(jsonOf(entry))];
    try {
      localStorage.setItem(key, json);
      const holder = this.waitingHolders.get(id);
      if (this.waiting.has(id)) this.stopWaiting(id);
      if (holder) this.write({ do: 'hold', id, holder });
    } catch (error) {
      const isFull = error instanceof DOMException && error.name === 'QuotaExceededError';
      this.cause = isFull ? 'full' : 'forbidden';
      this.stopWaiting(id);
      quietly(() => sessionStorage.setItem(key, json));
      const outlastsReload = Boolean(quietly(() => sessionStorage.getItem(key)));
      this.waiting.set(id, { entry, outlastsReload });
    }
  }

  private stopWaiting(id: string): void {
    this.waiting.delete(id);
    quietly(() => sessionStorage.removeItem(this.prefix + id));
  }

  private idsIn(storage: () => Storage): string[] {
    return (quietly(() => Object.keys(storage())) ?? [])
      .filter((key) => key.startsWith(this.prefix))
      .map((key) => key.slice(this.prefix.length));
  }

  /** An entry that cannot be read is left as it is. */
  private read(storage: () => Storage, id: string): SavedWork | undefined {
    const work = quietly(() => savedWorkIn(JSON.parse(storage().getItem(this.prefix + id) ?? '')));
    return work && { ...work, id };
  }
}
