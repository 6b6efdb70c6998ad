// For the tests: runs the command in this process, on files in a folder that is removed afterwards.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { onTestFinished, vi, type Mock } from 'vitest';
import type { CommandHost, Output } from './host.ts';
import { run } from './run.ts';

export interface CommandResult {
  readonly status: number;
  readonly stdout: string;
  readonly stderr: string;
}

export interface Sandbox {
  readonly path: (name: string) => string;
  /** An argument `@name` is that file. The folder is taken out of the output again. */
  readonly vdash: (line: string) => Promise<CommandResult>;
  readonly openBrowser: Mock<CommandHost['openBrowser']>;
}

export function sandbox(files: Readonly<Record<string, string | Uint8Array>> = {}): Sandbox {
  const folder = mkdtempSync(join(tmpdir(), 'vdash-'));
  const stop = new AbortController();
  onTestFinished(() => {
    stop.abort();
    rmSync(folder, { recursive: true });
  });
  const path = (name: string): string => join(folder, name);
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), content);
  }
  const prefix = folder + sep;
  const shortened = (text: string): string =>
    text.replaceAll(prefix, '').replaceAll(JSON.stringify(prefix).slice(1, -1), '');
  const openBrowser = vi.fn<CommandHost['openBrowser']>().mockResolvedValue();
  const vdash = async (line: string): Promise<CommandResult> => {
    const args = line.split(' ').map((arg) => (arg.startsWith('@') ? path(arg.slice(1)) : arg));
    const [out, err]: [string[], string[]] = [[], []];
    const status = await run(args, {
      stdout: collector(out),
      stderr: collector(err),
      site: pathToFileURL(path('site') + sep),
      openBrowser,
      signal: stop.signal,
    });
    return { status, stdout: shortened(out.join('')), stderr: shortened(err.join('')) };
  };
  return { path, vdash, openBrowser };
}

function collector(chunks: string[]): Output {
  return {
    write(text, done) {
      chunks.push(text);
      done?.();
    },
  };
}
