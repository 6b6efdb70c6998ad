import { Host } from './host.ts';
import type { Reply, Request, Snapshot } from './protocol.ts';

const host = new Host();

const shown = (snapshot: Snapshot | undefined): Reply | undefined =>
  snapshot && { kind: 'snapshot', snapshot };

async function replyTo(request: Request): Promise<Reply | undefined> {
  switch (request.kind) {
    case 'check':
      return shown(await host.check(request.revision, request.workspace));
    case 'resize':
      return shown(host.resize(request.viewport));
    case 'act':
      return shown(host.act(request.action));
    case 'ask':
      return {
        kind: 'answer',
        id: request.id,
        output: await host[request.query](request.input as never),
      };
  }
}

// Loading a language takes a moment, and what arrives meanwhile must wait its turn.
let queue = Promise.resolve();
addEventListener('message', ({ data }: MessageEvent<Request>) => {
  queue = queue
    .then(() => replyTo(data))
    .then((reply) => reply && postMessage(reply))
    .catch(reportError);
});
