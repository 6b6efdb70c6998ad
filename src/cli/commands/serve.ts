import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import sirv from 'sirv';
import { UsageError } from '../../driver/errors.ts';
import { LONGEST_ADDRESS } from '../../storage/link.ts';
import { ABOUT_A_PROGRAM, DEFAULT_PORT, type Flags } from '../flags.ts';
import { print, SUCCESS, type CommandHost } from '../host.ts';
import { causeOf } from '../io/causes.ts';
import { LONGEST_ARGUMENT, Redirect } from '../io/redirect.ts';
import { fragmentFor, localAddress, LOOPBACK, printAddress } from './link.ts';

const ANY_PORT = 0;
const LAST_PORT = 65535;
/** A browser keeps its storage by port, so a few that are the same each time come before any. */
const USUAL_PORTS = Array.from({ length: 10 }, (_, step) => DEFAULT_PORT + step);

export async function serve(
  [name]: readonly string[],
  flags: Flags,
  host: CommandHost,
): Promise<number> {
  const ports = flags.port === undefined ? [...USUAL_PORTS, ANY_PORT] : [portIn(flags.port)];
  const stray = ABOUT_A_PROGRAM.find((flag) => flags[flag] !== undefined);
  if (name === undefined && stray) throw new UsageError(`serve takes --${stray} only with a FILE.`);
  const fragment = name === undefined ? '' : `#${await fragmentFor(name, flags, host)}`;
  const redirect = new Redirect(fragment);
  const port = await listen(siteServer(host.site, redirect), ports, host.signal);
  const address = localAddress(port) + fragment;
  await printAddress(address, host);
  await print(host.stderr, ['Vdash is at that address until you press Ctrl+C.\n']);
  if (!flags['no-open']) {
    host.openBrowser(shortened(address, redirect)).catch(() => {
      host.stderr.write('No browser could be opened. Paste the address into one.\n');
    });
  }
  return SUCCESS;
}

/** If no link could open, the plain page does, where the files can be chosen. */
function shortened(address: string, redirect: Redirect): string {
  if (address.length <= LONGEST_ARGUMENT) return address;
  return new URL(address.length <= LONGEST_ADDRESS ? redirect.name : '/', address).href;
}

function portIn(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= LAST_PORT) return Number(text);
  throw new UsageError(`--port takes a number from 0 to ${LAST_PORT}, and not “${text}”.`);
}

function siteServer(site: URL, redirect: Redirect): Server {
  if (!existsSync(new URL('index.html', site))) {
    throw new UsageError('The page has not been built. Run `npm run build`.');
  }
  // `dev` looks at the disk for each request, so a new build shows without a restart.
  const files = sirv(fileURLToPath(site), { dev: true, etag: true, gzip: true });
  return createServer((request, response) => {
    // The page asks for no ranges, and sirv throws on a backward one.
    delete request.headers.range;
    if (request.url === `/${redirect.name}`) redirect.answer(response);
    else files(request, response);
  });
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
