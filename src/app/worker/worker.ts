import { Host } from './host.ts';
import type { Reply, Request, Snapshot } from './protocol.ts';

const host = new Host();

function reply(message: Reply): void {
  postMessage(message);
}

function show(snapshot: Snapshot | undefined): void {
  if (snapshot) reply({ kind: 'snapshot', snapshot });
}

async function serve(request: Request): Promise<void> {
  switch (request.kind) {
    case 'check':
      return show(await host.check(request.revision, request.workspace));
    case 'resize':
      return show(host.resize(request.viewport));
    case 'act':
      return show(host.act(request.action));
    case 'ask':
      return reply({
        kind: 'answer',
        id: request.id,
        output: host[request.query](request.input as never),
      });
  }
}

// Loading a language takes a moment, and what arrives meanwhile must wait its turn.
let queue = Promise.resolve();
addEventListener('message', ({ data }: MessageEvent<Request>) => {
  queue = queue.then(() => serve(data)).catch(reportError);
});
