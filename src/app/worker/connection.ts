// One worker, from its start to its end.
import { Unpacker } from './parcel.ts';
import type { CheckProgress, Snapshot, WorkerReply, WorkerRequest } from './protocol.ts';
import CheckingWorker from './worker.ts?worker';

export interface Listener {
  readonly onSnapshot: (snapshot: Snapshot) => void;
  readonly onCheckProgress: (checkProgress: CheckProgress) => void;
  /** The worker threw, or is gone. The cause is empty if the browser gives none. */
  readonly onDeath: (cause: string) => void;
}

export class Connection {
  private readonly worker = new CheckingWorker();
  private readonly answers = new Map<number, (output: unknown) => void>();
  private readonly unpacker = new Unpacker();
  private questions = 0;
  private isOpen = true;

  constructor(private readonly listener: Listener) {
    this.worker.onmessage = ({ data }: MessageEvent<WorkerReply>) =>
      this.isOpen && this.receive(data);
    this.worker.onmessageerror = () => this.died('its answer could not be read');
    this.worker.onerror = (event: Event) => {
      event.preventDefault();
      // A script that does not load gives a plain event.
      const cause = event instanceof ErrorEvent ? event.message : 'it could not be loaded';
      this.died(cause.replace(/^Uncaught /, ''));
    };
  }

  send(request: WorkerRequest): void {
    this.worker.postMessage(request);
  }

  /** Resolves to nothing if the worker ends first. */
  ask(question: Pick<WorkerRequest & { kind: 'ask' }, 'query' | 'input'>): Promise<unknown> {
    return new Promise((resolve) => {
      const id = ++this.questions;
      this.answers.set(id, resolve);
      this.send({ kind: 'ask', id, ...question });
    });
  }

  close(): void {
    this.isOpen = false;
    this.worker.terminate();
    for (const answer of this.answers.values()) answer(undefined);
  }

  private receive(reply: WorkerReply): void {
    switch (reply.kind) {
      case 'alive':
        // No event tells of a worker that the browser ends, but its lock comes free.
        return void navigator.locks.request(reply.lock, () => this.died(''));
      case 'checkProgress':
        return this.listener.onCheckProgress(reply.checkProgress);
      case 'answer':
        this.answers.get(reply.id)?.(reply.output);
        return void this.answers.delete(reply.id);
      case 'snapshot':
        return this.listener.onSnapshot(this.unpacker.unpack(reply.parcel));
    }
  }

  private died(cause: string): void {
    if (this.isOpen) this.listener.onDeath(cause);
  }
}
