// A short address that leads to a long one. A browser is opened through a command line, which
// holds 8,191 characters on Windows and 128 KB on Linux, and a link can be far longer.
import { randomUUID } from 'node:crypto';
import type { ServerResponse } from 'node:http';

/** Windows passes no more than about this on to some browsers. */
export const LONGEST_ARGUMENT = 2_000;

export class Redirect {
  /** Not to be guessed, since the answer holds the program. */
  readonly name = `open-${randomUUID()}`;

  /** The fragment, with its `#`, is base64url and needs no escapes. */
  constructor(private readonly fragment: string) {}

  /** By a script, since browsers limit the length of a redirect's header too. */
  answer(response: ServerResponse): void {
    response
      .writeHead(200, { 'content-type': 'text/html; charset=utf-8', 'cache-control': 'no-store' })
      .end(
        `<!doctype html><title>Vdash</title><link rel="icon" href="icon.svg">` +
          `<script>location.replace("./${this.fragment}")</script>`,
      );
  }
}
