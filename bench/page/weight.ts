// What a first visit transfers.
import { once } from 'node:events';
import { createServer, get, type IncomingMessage } from 'node:http';
import type { AddressInfo, Socket } from 'node:net';
import { buffer } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import type { Figure } from '../part.ts';
import { visit, type Site } from './browser.ts';

const MOST_BYTES = 400_000;

/** Answers a request for `url`, with a response's headers and body. */
type Host = (url: URL, request: IncomingMessage) => Promise<[IncomingMessage, Buffer]>;

async function fetched(url: URL, encoding = ''): Promise<[IncomingMessage, Buffer]> {
  const request = get(url, { headers: { 'accept-encoding': encoding } });
  const [response] = (await once(request, 'response')) as [IncomingMessage];
  return [response, await buffer(response)];
}

const HOSTS: Readonly<Record<string, Host>> = {
  '`vdash serve`': (url, { headers }) => fetched(url, headers['accept-encoding']),
  'a host that gzips': async (url) => {
    const [response, body] = await fetched(url);
    if (url.pathname.endsWith('.woff2')) return [response, body];
    response.headers['content-encoding'] = 'gzip';
    return [response, gzipSync(body)];
  },
};

/** A proxy counts the bytes on the wire, so that headers and the worker's requests count too. */
async function transferred(site: Site, host: Host): Promise<number> {
  const sockets: Socket[] = [];
  const proxy = createServer((request, reply) => {
    void host(new URL(request.url ?? '', site.address), request).then(([response, body]) => {
      const headers = { ...response.headers, 'content-length': body.length };
      reply.writeHead(response.statusCode ?? 500, headers).end(body);
    });
  }).on('connection', (socket) => sockets.push(socket));
  await once(proxy.listen(0, '127.0.0.1'), 'listening');
  try {
    const { port } = proxy.address() as AddressInfo;
    const page = await visit({ ...site, address: `http://127.0.0.1:${port}/` });
    await page.waitForLoadState('networkidle');
    await page.close();
    return sockets.reduce((sum, { bytesWritten }) => sum + bytesWritten, 0);
  } finally {
    proxy.close().closeAllConnections();
  }
}

export async function* weight(site: Site): AsyncIterable<Figure> {
  for (const [name, host] of Object.entries(HOSTS)) {
    const bytes = await transferred(site, host);
    yield {
      what: `A first visit up to the first derivation, from ${name}`,
      value: `${(bytes / 1000).toFixed(0)} kB`,
      target: `under ${MOST_BYTES / 1000} kB`,
      holds: bytes < MOST_BYTES,
    };
  }
}
