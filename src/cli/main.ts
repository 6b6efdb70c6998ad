#!/usr/bin/env node
import { run } from './run.ts';

// A failed write is reported to its writer. Without a listener it would also end the process.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined);

void run(process.argv.slice(2), {
  stdout: process.stdout,
  stderr: process.stderr,
  openBrowser: async (address) => (await import('./browser.ts')).openBrowser(address),
  // Both this file and the one built from it stand two folders below the package.
  site: new URL(/* @vite-ignore */ '../../dist/site/', import.meta.url),
}).then((status) => (process.exitCode = status));
