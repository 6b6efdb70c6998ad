import type { Output } from './host.ts';
import { outputTo } from './io/descriptors.ts';
import { run } from './run.ts';

function output(name: 'stdout' | 'stderr', descriptor: number): Output {
  if (process.platform !== 'win32') return outputTo(descriptor);
  // A Windows console gets its Unicode only through Node's stream. A failed write is reported to
  // its writer, and without a listener it would also end the process.
  const stream = process[name].on('error', () => undefined);
  return { write: (text, done) => stream.write(text, done), isTerminal: () => stream.isTTY };
}

/** It is built as CommonJS, which cannot await here. */
export const finished: Promise<number> = run(process.argv.slice(2), {
  stdout: output('stdout', 1),
  stderr: output('stderr', 2),
  openBrowser: async (address) => (await import('./io/browser.ts')).openBrowser(address),
  // Both this file and the one built from it stand two folders below the package.
  site: new URL(/* @vite-ignore */ '../../dist/site/', import.meta.url),
}).then((status) => (process.exitCode = status));
