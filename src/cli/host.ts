// What a command has of the world outside, and how it writes there.
import type { Verdict } from '../definition/language.ts';
import { UsageError } from '../driver/errors.ts';
import { causeOf } from './io/causes.ts';

export interface Output {
  /** A failure goes to `done`, and is never thrown. */
  write(text: string, done?: (failure?: NodeJS.ErrnoException | null) => void): void;
  readonly isTerminal?: () => boolean;
}

export interface CommandHost {
  readonly stdout: Output;
  readonly stderr: Output;
  /** The folder of the built page. */
  readonly site: URL;
  /** Rejects if no browser can be opened. */
  readonly openBrowser: (address: string) => Promise<void>;
  /** Stops the server. */
  readonly signal?: AbortSignal;
}

export const SUCCESS = 0;
const REJECTED = 1;
export const TROUBLE = 2;

export const STATUS: Readonly<Record<Verdict, number>> = {
  ok: SUCCESS,
  'type-error': REJECTED,
  'syntax-error': REJECTED,
  refused: TROUBLE,
};

/** Characters to a write. */
const CHUNK = 1 << 16;
const CLOSED = ['EPIPE', 'EOF', 'ECONNRESET', 'ERR_STREAM_DESTROYED'];

function* chunked(pieces: Iterable<string>): Generator<string> {
  let chunk = '';
  for (const piece of pieces) {
    chunk += piece;
    if (chunk.length < CHUNK) continue;
    yield chunk;
    chunk = '';
  }
  if (chunk !== '') yield chunk;
}

/** Keeps pace with the reader, and stops quietly if the reader has gone, as `head` does. */
export async function print(
  output: Output,
  pieces: Iterable<string>,
  name = 'the output',
): Promise<void> {
  for (const chunk of chunked(pieces)) {
    const error = await new Promise<NodeJS.ErrnoException | null | undefined>((resolve) => {
      output.write(chunk, resolve);
    });
    if (!error) continue;
    if (CLOSED.includes(error.code ?? '')) return;
    throw new UsageError(`Cannot write ${name}: ${causeOf(error)}.`);
  }
}

export function printLines(output: Output, lines: readonly string[]): Promise<void> {
  return print(
    output,
    lines.map((line) => `${line}\n`),
  );
}
