import { isRewrite } from '../../view/change.ts';
import { lengthOf } from '../../view/link.ts';
import { Store } from '../store.ts';
import type { Workspace } from '../worker/protocol.ts';
import {
  entryFor,
  haveSameText,
  newId,
  save,
  savedText,
  savedTexts,
  type SavedText,
} from './storage.ts';

/** Replacing less text than this is an edit, and does not start a new saved text. */
const WORTH_KEEPING = 20;

/** Characters. Saving more takes frames, so it is done in parts, just after the text is shown. */
const LONG = 200_000;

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
export class Saver extends Store {
  private id: string | undefined;
  private last: Workspace | undefined;
  private problem: string | undefined;
  private unfinished: Iterator<undefined> | undefined;

  /** Why the text is not being saved. */
  readonly trouble = (): string | undefined => this.problem;

  keep(workspace: Workspace): void {
    const { last } = this;
    if (workspace === last) return;
    this.last = workspace;
    this.finish();
    const parts = (this.unfinished = this.saving(workspace, last));
    if (lengthOf(workspace) <= LONG) return this.finish();
    addEventListener('pagehide', this.finish);
    const proceed = (): void => void setTimeout(() => parts.next().done || proceed());
    proceed();
  }

  private readonly finish = (): void => {
    while (this.unfinished?.next().done === false);
  };

  private *saving(workspace: Workspace, last: Workspace | undefined): Iterator<undefined> {
    const id = this.idFor(workspace, last);
    if (id === undefined) return;
    yield;
    const entry = entryFor(workspace);
    yield;
    this.problem = save(id, entry);
    this.notify();
  }

  /** Nothing for a text that is not the reader's own. */
  private idFor(workspace: Workspace, last: Workspace | undefined): string | undefined {
    const [before = '', after = ''] = [last?.files[0]?.text, workspace.files[0]?.text];
    const isAnother = workspace.serial !== last?.serial;
    const losesRules = last?.rules !== undefined && isRewrite(last.rules, workspace.rules ?? '');
    if (isAnother || losesRules || (before.length > WORTH_KEEPING && isRewrite(before, after)))
      this.id = undefined;
    if (!workspace.isOwn) {
      if (isAnother && last) remember(undefined);
      return undefined;
    }
    if (this.id !== undefined) return this.id;
    // Opening a text that is saved already only moves it to the front.
    const twin = savedTexts().find(({ program }) => haveSameText(program, workspace));
    const id = twin?.id ?? (this.id = newId());
    remember(id);
    return id;
  }
}
