import { WorkerHost } from './host.ts';
import { Packer } from './parcel.ts';
import type { CheckProgress, Snapshot, WorkerReply, WorkerRequest } from './protocol.ts';
import { queriesOf } from './queries.ts';

/** Between two reports of how far a check is. Most checks end before the first. */
const REPORT_MS = 100;

const host = new WorkerHost();
const queries = queriesOf(host);
const packer = new Packer();

function post(reply: WorkerReply): void {
  postMessage(reply);
}

function show(snapshot: Snapshot | undefined): void {
  if (snapshot) post({ kind: 'snapshot', parcel: packer.pack(snapshot) });
}

function reporter(): (checkProgress: CheckProgress) => void {
  const started = performance.now();
  let last = { time: started, stage: '' };
  return (checkProgress) => {
    const time = performance.now();
    if (time - (checkProgress.stage === last.stage ? last.time : started) < REPORT_MS) return;
    last = { time, stage: checkProgress.stage };
    post({ kind: 'checkProgress', checkProgress });
  };
}

async function serve(request: WorkerRequest): Promise<void> {
  switch (request.kind) {
    case 'check':
      show(await host.check(request.revision, request.workspace, reporter()));
      break;
    case 'resize':
      show(host.resize(request.viewport));
      break;
    case 'act':
      show(host.act(request.action));
      break;
    case 'practise':
      show(host.practise(request.request));
      break;
    case 'ask': {
      const output = await queries[request.query](request.input as never);
      post({ kind: 'answer', id: request.id, output });
    }
  }
}

/** Holds a lock for as long as it lives. Plain HTTP and sandboxed frames have no locks. */
async function showLife(): Promise<void> {
  const lock = `vdash.worker.${crypto.randomUUID()}`;
  await navigator.locks.request(lock, () => {
    post({ kind: 'alive', lock });
    return new Promise(() => undefined);
  });
}

showLife().catch(() => undefined);

// Loading a language takes a moment, and what arrives meanwhile must wait its turn.
let queue = Promise.resolve();
addEventListener('message', ({ data }: MessageEvent<WorkerRequest>) => {
  const served = queue.then(() => serve(data)).catch(reportError);
  // This one loads every language and changes nothing, so no keystroke waits for it.
  if (data.kind !== 'ask' || data.query !== 'likelierLanguage') queue = served;
});
