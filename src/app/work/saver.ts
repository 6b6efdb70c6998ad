import { isRewrite } from '../../view/carry.ts';
import type { Workspace } from '../worker/protocol.ts';
import { haveSameText, newId, save, savedText, savedTexts, type SavedText } from './storage.ts';

/** Replacing less text than this is an edit, and does not start a new saved text. */
const WORTH_KEEPING = 20;

const TAB_KEY = 'vdash.tab';

/**
 * The text that this tab was last at work on. The history entry remembers it, but Chromium can lose
 * a new entry's state in a reload. So an address without a link falls back on the tab's own storage.
 */
export function textOfThisTab(): SavedText | undefined {
  const { text } = (history.state ?? {}) as { text?: unknown };
  if (typeof text === 'string') return savedText(text);
  try {
    return location.hash === '' ? savedText(sessionStorage.getItem(TAB_KEY) ?? '') : undefined;
  } catch {
    return undefined;
  }
}

function remember(id: string | undefined): void {
  history.replaceState(id === undefined ? null : { text: id }, '');
  try {
    sessionStorage.setItem(TAB_KEY, id ?? '');
  } catch {
    // Saving the text fails in the same way, and the reader is told then.
  }
}

/** Saves this tab's work. It writes only to entries that it made, and starts one for each program. */
export class Saver {
  private id: string | undefined;
  private last: Workspace | undefined;
  private problem: string | undefined;
  private readonly listeners = new Set<() => void>();

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  /** Why the text is not being saved. */
  readonly trouble = (): string | undefined => this.problem;

  keep(workspace: Workspace): void {
    const { last } = this;
    if (workspace === last) return;
    this.last = workspace;
    const [before = '', after = ''] = [last?.files[0]?.text, workspace.files[0]?.text];
    const isAnother = workspace.serial !== last?.serial;
    const losesRules = last?.rules !== undefined && isRewrite(last.rules, workspace.rules ?? '');
    if (isAnother || losesRules || (before.length > WORTH_KEEPING && isRewrite(before, after)))
      this.id = undefined;
    if (!workspace.isOwn) {
      if (isAnother && last) remember(undefined);
      return;
    }
    if (this.id === undefined) {
      const twin = savedTexts().find(({ program }) => haveSameText(program, workspace));
      if (!twin) this.id = newId();
      remember(this.id ?? twin?.id);
      // Opening a text that is saved already only moves it to the front.
      if (twin) return this.report(save(twin.id, workspace));
    }
    this.report(save(this.id ?? newId(), workspace));
  }

  private report(problem: string | undefined): void {
    this.problem = problem;
    for (const listener of this.listeners) listener();
  }
}
