import { formatCount, Refusal } from '../../base/limits.ts';
import { UsageError } from '../../driver/errors.ts';
import { MissingInclude } from '../../parser/source/includes.ts';
import { encodeLink, LinkError, LONGEST_ADDRESS } from '../../storage/link.ts';
import { DEFAULT_PORT, type Flags } from '../flags.ts';
import { print, SUCCESS, type CommandHost } from '../host.ts';
import { carriedFiles } from '../io/carried-files.ts';
import { readSource } from '../io/files.ts';
import { includeAdvice, includePathIn } from '../io/includes.ts';
import { setupFor } from '../jobs.ts';

export const LOOPBACK = '127.0.0.1';

export function localAddress(port: number): string {
  return `http://${LOOPBACK}:${port}/`;
}

export async function link(
  [name = '']: readonly string[],
  flags: Flags,
  host: CommandHost,
): Promise<number> {
  const { base = localAddress(DEFAULT_PORT) } = flags;
  const url = URL.canParse(base) ? new URL(base) : undefined;
  if (!url?.pathname.startsWith('/')) {
    throw new UsageError(`--base takes a whole address, with its https://, and not “${base}”.`);
  }
  url.hash = await fragmentFor(name, flags, host);
  await printAddress(url.href, host);
  return SUCCESS;
}

export async function printAddress(address: string, host: CommandHost): Promise<void> {
  await print(host.stdout, [`${address}\n`]);
  if (address.length <= LONGEST_ADDRESS) return;
  await print(host.stderr, [
    `vdash: warning: This link has ${formatCount(address.length)} characters, and Chrome, Edge and ` +
      'Chromium open none over 2 MB. Choose the files with “Open file” in the page instead.\n',
  ]);
}

export async function fragmentFor(name: string, flags: Flags, host: CommandHost): Promise<string> {
  const { language, options, rules } = await setupFor(name, flags, host);
  try {
    return encodeLink({
      language: language.about.id,
      options,
      files: carriedFiles(readSource(name), language, includePathIn(flags)),
      rules: flags.rules === undefined ? undefined : rules.source,
      exercise: flags.exercise ? { goal: 0 } : undefined,
    });
  } catch (error) {
    if (error instanceof MissingInclude)
      throw new UsageError(`${error.span?.file.name ?? name}: ${error.advised(includeAdvice)}`);
    const isRefused = error instanceof Refusal || error instanceof LinkError;
    throw isRefused ? new UsageError(`${name}: ${error.message}`) : error;
  }
}
