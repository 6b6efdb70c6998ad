#!/usr/bin/env node
import module from 'node:module';
import type { Output } from './host.ts';
import { outputTo } from './io/descriptors.ts';

function output(name: 'stdout' | 'stderr', descriptor: number): Output {
  if (process.platform !== 'win32') return outputTo(descriptor);
  // A Windows console gets its Unicode only through Node's stream. A failed write is reported to
  // its writer, and without a listener it would also end the process.
  const stream = process[name].on('error', () => undefined);
  return { write: (text, done) => stream.write(text, done), isTerminal: () => stream.isTTY };
}

async function main(): Promise<void> {
  // From version 22, Node can keep what it compiles. That holds only for code that is loaded later.
  (module as { enableCompileCache?: () => void }).enableCompileCache?.();
  const { run } = await import('./run.ts');
  process.exitCode = await run(process.argv.slice(2), {
    stdout: output('stdout', 1),
    stderr: output('stderr', 2),
    openBrowser: async (address) => (await import('./io/browser.ts')).openBrowser(address),
    // Both this file and the one built from it stand two folders below the package.
    site: new URL(/* @vite-ignore */ '../../dist/site/', import.meta.url),
  });
}

/** It is built as CommonJS, which cannot await here. */
export const finished: Promise<void> = main();
