import { basename } from 'node:path';
import { UsageError } from '../export/errors.ts';
import { Refusal } from '../kernel/limits.ts';
import type { SourceFile } from '../kernel/span.ts';
import type { Language } from '../languages/language.ts';
import { SyntaxFault } from '../parser/lexicon.ts';
import { tokensOf } from '../parser/tokens.ts';
import { encodeLink, LinkError } from '../view/link.ts';
import { DEFAULT_PORT, type Flags } from './commands.ts';
import { includesOnDisk, readSource, STANDARD_INPUT } from './files.ts';
import { print, SUCCESS, type Host } from './host.ts';
import { setupFor } from './jobs.ts';

export const LOOPBACK = '127.0.0.1';

export function localAddress(port: number): string {
  return `http://${LOOPBACK}:${port}/`;
}

export async function link(
  [name = '']: readonly string[],
  flags: Flags,
  host: Host,
): Promise<number> {
  const { base = localAddress(DEFAULT_PORT) } = flags;
  const url = URL.canParse(base) ? new URL(base) : undefined;
  if (!url?.pathname.startsWith('/')) {
    throw new UsageError(`--base takes a whole address, with its https://, and not “${base}”.`);
  }
  url.hash = await fragmentFor(name, flags, host);
  await print(host.stdout, [`${url.href}\n`]);
  return SUCCESS;
}

export async function fragmentFor(name: string, flags: Flags, host: Host): Promise<string> {
  const { language, options, rules } = await setupFor(name, flags, host);
  try {
    return encodeLink({
      language: language.about.id,
      options,
      files: filesOf(readSource(name), language),
      rules: flags.rules === undefined ? undefined : rules.source,
      exercise: flags.exercise ? { goal: 0 } : undefined,
    });
  } catch (error) {
    const isRefused = error instanceof Refusal || error instanceof LinkError;
    throw isRefused ? new UsageError(`${name}: ${error.message}`) : error;
  }
}

/** The program and its includes, without their folder, which is not for others to see. */
function filesOf(main: SourceFile, { about, lexicon }: Language): SourceFile[] {
  const read = new Map<string, SourceFile>();
  const tokens = tokensOf(main, lexicon, includesOnDisk(main, read));
  try {
    while (!tokens.next().done);
  } catch (error) {
    // A faulty program is worth sharing too.
    if (!(error instanceof SyntaxFault)) throw error;
  }
  const mainName = main.name === STANDARD_INPUT ? `program${about.extension}` : basename(main.name);
  return [...read.values()].map((file) => ({
    name: file === main ? mainName : basename(file.name),
    text: file.text,
  }));
}
