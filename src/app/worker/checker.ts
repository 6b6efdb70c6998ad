// The page's end of the worker. A newer edit replaces a check that waits, and ends one that drags on.
import type { PracticeRequest } from '../../practice/tutor/tutor.ts';
import { prose } from '../../print/text.ts';
import type { ViewAction } from '../../view/navigation/actions.ts';
import type { Viewport } from '../../view/tree/drawing.ts';
import { Store } from '../store.ts';
import type { Workspace } from '../work/workspace.ts';
import { Connection } from './connection.ts';
import { refusal, type CheckProgress, type Queries, type Snapshot } from './protocol.ts';
import { clearUnfinished, isUnfinished, noteUnfinished } from './unfinished.ts';

/** A check that lasts longer than this shows how far it is, and can be cancelled. */
const LONG_MS = 400;
/** Ending a worker loses the reader's folds, so a check gets this long to finish by itself. */
const PATIENCE_MS = 1500;

const STARTING: CheckProgress = { stage: 'loading' };

export interface CheckerState {
  readonly snapshot: Snapshot | undefined;
  /** The program that the snapshot is about. */
  readonly checked: Workspace | undefined;
}

type ReaderPlace = Pick<Workspace, 'moment' | 'exercise'>;

interface RunningCheck {
  readonly revision: number;
  readonly workspace: Workspace;
  readonly started: number;
  readonly timers: ReturnType<typeof setTimeout>[];
  checkProgress: CheckProgress;
  isLong: boolean;
}

export class Checker extends Store {
  private connection: Connection | undefined;
  private progress: CheckerState = { snapshot: undefined, checked: undefined };
  private running: RunningCheck | undefined;
  private waiting: Workspace | undefined;
  /** Where the reader was when the worker died. */
  private lost: ReaderPlace | undefined;
  private viewport: Viewport | undefined;
  private revision = 0;

  readonly current = (): CheckerState => this.progress;

  /** How far a long check is. */
  readonly checkProgress = (): CheckProgress | undefined =>
    this.running?.isLong ? this.running.checkProgress : undefined;

  readonly check = (workspace: Workspace): void => {
    const { running, waiting } = this;
    if (!this.progress.checked && !running && isUnfinished(workspace)) {
      const words = 'This tab crashed while it checked this text, perhaps for lack of memory.';
      return this.interrupt(workspace, words);
    }
    if (!running) return this.start(workspace);
    this.waiting = workspace;
    if (waiting) return;
    const giveUp = (): void => {
      this.disconnect();
      this.finish();
    };
    running.timers.push(setTimeout(giveUp, running.started + PATIENCE_MS - performance.now()));
  };

  readonly cancel = (): void => {
    const workspace = this.waiting ?? this.running?.workspace;
    this.waiting = undefined;
    if (workspace) this.interrupt(workspace, 'You cancelled the check.');
  };

  readonly checkAgain = (): void => {
    const { snapshot, checked } = this.progress;
    if (!checked || !snapshot?.isInterrupted) return;
    this.start(checked, this.lost);
    this.publish({ snapshot: undefined, checked: undefined });
  };

  resize(viewport: Viewport): void {
    this.viewport = viewport;
    this.connection?.send({ kind: 'resize', viewport });
  }

  readonly act = (action: ViewAction): void => this.connection?.send({ kind: 'act', action });

  practise(request: PracticeRequest): void {
    this.connection?.send({ kind: 'practise', request });
  }

  /** Resolves to nothing if the worker ends first. */
  ask<Query extends keyof Queries>(
    query: Query,
    input: Parameters<Queries[Query]>[0],
  ): Promise<Awaited<ReturnType<Queries[Query]>> | undefined> {
    const answer = this.connected().ask({ query, input });
    return answer as Promise<Awaited<ReturnType<Queries[Query]>> | undefined>;
  }

  private connected(): Connection {
    if (this.connection) return this.connection;
    this.connection = new Connection({
      onSnapshot: (snapshot) => this.receive(snapshot),
      onCheckProgress: (checkProgress) => this.advance(checkProgress),
      onDeath: (cause) => this.died(cause),
    });
    if (this.viewport) this.resize(this.viewport);
    return this.connection;
  }

  private disconnect(): void {
    this.connection?.close();
    this.connection = undefined;
  }

  private start(workspace: Workspace, { moment, exercise }: ReaderPlace = workspace): void {
    const revision = ++this.revision;
    const run: RunningCheck = {
      revision,
      workspace,
      started: performance.now(),
      timers: [],
      checkProgress: STARTING,
      isLong: false,
    };
    const showCheckProgress = (): void => {
      run.isLong = true;
      this.publish(this.progress);
    };
    run.timers.push(setTimeout(showCheckProgress, LONG_MS));
    this.running = run;
    this.connected().send({
      kind: 'check',
      revision,
      workspace: { ...workspace, moment, exercise },
    });
  }

  /** Forgets the check in hand, and starts the one that waits. */
  private finish(): void {
    const { running, waiting } = this;
    running?.timers.forEach(clearTimeout);
    if (running?.checkProgress !== STARTING) clearUnfinished();
    this.running = this.waiting = undefined;
    if (waiting) this.start(waiting);
  }

  private advance(checkProgress: CheckProgress): void {
    const { running } = this;
    if (!running) return;
    if (running.checkProgress === STARTING) noteUnfinished(running.workspace);
    running.checkProgress = checkProgress;
    this.publish(this.progress);
  }

  private receive(snapshot: Snapshot): void {
    const finished = snapshot.revision === this.running?.revision ? this.running : undefined;
    if (finished) this.finish();
    this.publish({ snapshot, checked: finished?.workspace ?? this.progress.checked });
  }

  private died(cause: string): void {
    const workspace = this.running?.workspace ?? this.progress.checked;
    const words = `The checker stopped${cause ? ` (${cause})` : ', perhaps for lack of memory'}.`;
    if (workspace) this.interrupt(workspace, words);
    else this.disconnect();
  }

  private interrupt(workspace: Workspace, reason: string): void {
    const { snapshot, checked } = this.progress;
    const exercise = snapshot?.practiceState?.exercise ?? workspace.exercise;
    this.lost = workspace === checked ? { moment: snapshot?.moment, exercise } : undefined;
    this.disconnect();
    this.finish();
    const options = workspace.language === checked?.language ? snapshot?.outcome.options : [];
    const outcome = refusal([prose(`${reason} Your text is safe.`)], options);
    this.publish({
      checked: workspace,
      snapshot: { revision: 0, outcome, problemIndex: -1, motion: 'reset', isInterrupted: true },
    });
  }

  private publish(progress: CheckerState): void {
    this.progress = progress;
    this.notify();
  }
}
