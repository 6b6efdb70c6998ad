// Runs the built command as a user would, each time in a new process.
import { spawnSync, type SpawnSyncReturns } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { CheckReport } from '../src/driver/report.ts';

export const VDASH = fileURLToPath(new URL('../dist/node/vdash.js', import.meta.url));
const HEAP_LIMIT = '--max-old-space-size=2048';

/** Reading extra certificates can triple the time of `node -e 0`, which would flatter the command. */
const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };

export interface Finished extends SpawnSyncReturns<string> {
  readonly milliseconds: number;
}

export function run(command: string, ...args: string[]): Finished {
  const started = performance.now();
  const result = spawnSync(command, args, { encoding: 'utf8', maxBuffer: Infinity, env });
  return { ...result, milliseconds: performance.now() - started };
}

export function node(...args: string[]): Finished {
  return run(process.execPath, ...args);
}

/** Gives the path of the new file. */
export function saved(folder: string, name: string, text: string): string {
  const path = join(folder, name);
  writeFileSync(path, text);
  return path;
}

export interface Checked {
  /** Nothing if the process died. */
  readonly report: Required<CheckReport> | undefined;
  readonly milliseconds: number;
}

/** `vdash check`, in a heap of 2 GB. */
export function check(...args: string[]): Checked {
  const flags = ['--format', 'json'];
  const { stdout, milliseconds } = node(HEAP_LIMIT, VDASH, 'check', ...args, ...flags);
  return {
    report: stdout ? (JSON.parse(stdout) as Required<CheckReport>) : undefined,
    milliseconds,
  };
}
