import { useLayoutEffect, useState } from 'react';

type Handler = (...args: never[]) => unknown;

function relayTo<Handlers extends Record<keyof Handlers, Handler>>(
  first: Handlers,
): { stable: Handlers; follow: (next: Handlers) => void } {
  let latest = first;
  const names = Object.keys(first) as (keyof Handlers)[];
  const relays = names.map((name) => [name, (...args: never[]) => latest[name](...args)]);
  return { stable: Object.fromEntries(relays) as Handlers, follow: (next) => void (latest = next) };
}

/**
 * Handlers that stay the same from one render to the next, and call those of the latest. What is
 * given only such handlers need not be drawn again for each scene.
 */
export function useStableHandlers<Handlers extends Record<keyof Handlers, Handler>>(
  handlers: Handlers,
): Handlers {
  const [{ stable, follow }] = useState(() => relayTo(handlers));
  useLayoutEffect(() => follow(handlers));
  return stable;
}
