// The page's end of the worker. A newer edit replaces a check that waits, and ends one that drags on.
import type { Viewport } from '../../view/scene.ts';
import type { Action } from '../../view/viewer.ts';
import { prose } from '../../view/text.ts';
import {
  refusal,
  type Queries,
  type Reply,
  type Request,
  type Snapshot,
  type Workspace,
} from './protocol.ts';
import CheckingWorker from './worker.ts?worker';

/** Ending a worker loses the reader's folds, so a check gets this long to finish by itself. */
const PATIENCE_MS = 1500;

export interface Progress {
  readonly snapshot: Snapshot | undefined;
  /** The program that the snapshot is about. */
  readonly checked: Workspace | undefined;
}

export class Checker {
  private worker: Worker | undefined;
  private progress: Progress = { snapshot: undefined, checked: undefined };
  private readonly listeners = new Set<() => void>();
  private readonly answers = new Map<number, (output: unknown) => void>();
  private running: { revision: number; workspace: Workspace; started: number } | undefined;
  private waiting: Workspace | undefined;
  private impatience: ReturnType<typeof setTimeout> | undefined;
  private viewport: Viewport | undefined;
  private counter = 0;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  readonly current = (): Progress => this.progress;

  check(workspace: Workspace): void {
    this.waiting = workspace;
    if (!this.running) return this.startWaiting();
    const left = this.running.started + PATIENCE_MS - performance.now();
    this.impatience ??= setTimeout(() => {
      this.stop();
      this.startWaiting();
    }, left);
  }

  resize(viewport: Viewport): void {
    this.viewport = viewport;
    this.send({ kind: 'resize', viewport });
  }

  readonly act = (action: Action): void => this.send({ kind: 'act', action });

  /** Resolves to nothing if the worker ends first. */
  ask<Query extends keyof Queries>(
    query: Query,
    input: Parameters<Queries[Query]>[0],
  ): Promise<Awaited<ReturnType<Queries[Query]>> | undefined> {
    return new Promise((resolve) => {
      const id = ++this.counter;
      this.answers.set(id, resolve as (output: unknown) => void);
      this.send({ kind: 'ask', id, query, input });
    });
  }

  private startWaiting(): void {
    clearTimeout(this.impatience);
    const workspace = this.waiting;
    this.running = this.waiting = this.impatience = undefined;
    if (!workspace) return;
    this.running = { revision: ++this.counter, workspace, started: performance.now() };
    this.send({ kind: 'check', revision: this.counter, workspace });
  }

  private send(request: Request): void {
    if (!this.worker) {
      this.worker = new CheckingWorker();
      this.worker.onmessage = ({ data }: MessageEvent<Reply>) => this.receive(data);
      this.worker.onerror = (event) => this.crashed(event);
      if (this.viewport) this.send({ kind: 'resize', viewport: this.viewport });
    }
    this.worker.postMessage(request);
  }

  private receive(reply: Reply): void {
    if (reply.kind === 'answer') {
      this.answers.get(reply.id)?.(reply.output);
      this.answers.delete(reply.id);
      return;
    }
    const finished = reply.snapshot.revision === this.running?.revision ? this.running : undefined;
    this.publish({
      snapshot: reply.snapshot,
      checked: finished?.workspace ?? this.progress.checked,
    });
    if (finished) this.startWaiting();
  }

  private crashed({ message }: ErrorEvent): void {
    const checked = this.running?.workspace ?? this.progress.checked;
    this.stop();
    const cause = message ? ` (${message})` : '';
    const words = `The checker stopped${cause}. Your text is safe, and the next edit starts it again.`;
    const outcome = refusal([prose(words)], this.progress.snapshot?.outcome.options);
    this.publish({
      checked,
      snapshot: { revision: 0, outcome, problemIndex: -1, motion: 'reset' },
    });
    this.startWaiting();
  }

  private stop(): void {
    this.worker?.terminate();
    this.worker = undefined;
    for (const answer of this.answers.values()) answer(undefined);
    this.answers.clear();
  }

  private publish(progress: Progress): void {
    this.progress = progress;
    for (const listener of this.listeners) listener();
  }
}
