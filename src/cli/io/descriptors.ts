// Reads and writes without Node's streams, which take a tenth of a short check to load.
import { fstatSync, readSync, writeSync } from 'node:fs';
import type { Output } from '../host.ts';

const PAUSE_MS = 2;

/** Gives the number of bytes, which is 0 at the end. */
export function readBlock(descriptor: number, block: Uint8Array): number {
  try {
    return whenReady(() => readSync(descriptor, block));
  } catch (error) {
    // Windows ends a pipe with an error.
    if ((error as NodeJS.ErrnoException).code === 'EOF') return 0;
    throw error;
  }
}

export function outputTo(descriptor: number): Output {
  return {
    write(text, done) {
      const bytes = Buffer.from(text);
      let failure: Error | undefined;
      try {
        for (let sent = 0; sent < bytes.length;)
          sent += whenReady(() => writeSync(descriptor, bytes, sent));
      } catch (error) {
        failure = error as Error;
      }
      done?.(failure);
    },
    // Any device counts as one, since `node:tty` would load the streams.
    isTerminal: () => fstatSync(descriptor).isCharacterDevice(),
  };
}

/** A pipe that does not block gives an error while it is empty, or full. */
function whenReady(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, PAUSE_MS);
    }
  }
}
