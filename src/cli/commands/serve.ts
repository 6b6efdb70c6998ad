import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import sirv from 'sirv';
import { UsageError } from '../../driver/errors.ts';
import { LONGEST_ADDRESS } from '../../storage/link.ts';
import { ABOUT_A_PROGRAM, DEFAULT_PORT, type Flags } from '../flags.ts';
import { print, SUCCESS, type CommandHost } from '../host.ts';
import { causeOf } from '../io/causes.ts';
import { fragmentFor, localAddress, LOOPBACK, printAddress } from './link.ts';

const ANY_PORT = 0;
const LAST_PORT = 65535;
/** A browser keeps its storage by port, so a few that are the same each time come before any. */
const USUAL_PORTS = Array.from({ length: 10 }, (_, step) => DEFAULT_PORT + step);
/** A browser is opened through a command line. Windows passes on no more than about this. */
const LONGEST_ARGUMENT = 2_000;

export async function serve(
  [name]: readonly string[],
  flags: Flags,
  host: CommandHost,
): Promise<number> {
  const ports = flags.port === undefined ? [...USUAL_PORTS, ANY_PORT] : [portIn(flags.port)];
  const stray = ABOUT_A_PROGRAM.find((flag) => flags[flag] !== undefined);
  if (name === undefined && stray) throw new UsageError(`serve takes --${stray} only with a FILE.`);
  const fragment = name === undefined ? '' : `#${await fragmentFor(name, flags, host)}`;
  // A short way to a long link. It is not to be guessed, since its answer holds the program.
  const shortPath = `/open-${randomUUID()}`;
  const port = await listen(siteServer(host.site, shortPath, fragment), ports, host.signal);
  const address = localAddress(port) + fragment;
  await printAddress(address, host);
  await print(host.stderr, ['Vdash is at that address until you press Ctrl+C.\n']);
  if (!flags['no-open']) {
    host.openBrowser(shortened(address, shortPath)).catch(() => {
      host.stderr.write('No browser could be opened. Paste the address into one.\n');
    });
  }
  return SUCCESS;
}

/** If no link could open, the plain page does, where the files can be chosen. */
function shortened(address: string, shortPath: string): string {
  if (address.length <= LONGEST_ARGUMENT) return address;
  return new URL(address.length <= LONGEST_ADDRESS ? shortPath : '/', address).href;
}

function portIn(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= LAST_PORT) return Number(text);
  throw new UsageError(`--port takes a number from 0 to ${LAST_PORT}, and not “${text}”.`);
}

function siteServer(site: URL, shortPath: string, fragment: string): Server {
  if (!existsSync(new URL('index.html', site))) {
    throw new UsageError('The page has not been built. Run `npm run build`.');
  }
  // `dev` looks at the disk for each request, so a new build shows without a restart.
  const files = sirv(fileURLToPath(site), { dev: true, etag: true, gzip: true });
  return createServer((request, response) => {
    // The page asks for no ranges, and sirv throws on a backward one.
    delete request.headers.range;
    if (request.url === shortPath) redirect(response, fragment);
    else files(request, response);
  });
}

/** By a script, since browsers limit a redirect's header too. Base64url needs no escapes. */
function redirect(response: ServerResponse, fragment: string): void {
  response
    .writeHead(200, { 'content-type': 'text/html; charset=utf-8', 'cache-control': 'no-store' })
    .end(
      `<!doctype html><title>Vdash</title><link rel="icon" href="icon.svg">` +
        `<script>location.replace("./${fragment}")</script>`,
    );
}

/** Gives the first of the ports that could be had. */
async function listen(
  server: Server,
  ports: readonly number[],
  signal: AbortSignal | undefined,
): Promise<number> {
  let failure = '';
  for (const port of ports) {
    try {
      await once(server.listen({ port, host: LOOPBACK, signal }), 'listening');
      return (server.address() as AddressInfo).port;
    } catch (error) {
      failure = `Cannot serve on port ${port}: ${causeOf(error)}.`;
    }
  }
  throw new UsageError(`${failure} Choose another with --port.`);
}
