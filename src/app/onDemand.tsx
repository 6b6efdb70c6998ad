import { useEffect, useState, type FunctionComponent, type ReactNode } from 'react';

/** Stands for a part of the page that loads on demand, and did not. */
export function Missing(): ReactNode {
  return <span role="alert">This could not be loaded. Check the connection, and reload.</span>;
}

interface OnDemand<Props> extends FunctionComponent<Props> {
  /** Starts the loading. What the part is to replace can stay until then, with the keyboard's focus. */
  readonly useIsLoaded: (isWanted: boolean) => boolean;
}

/**
 * A part of the page that loads when it is first shown. `Instead` stands for it if that fails.
 * React's own `lazy` would hold it back for 300 ms, even when it comes from the cache.
 */
export function onDemand<Props extends object>(
  load: () => Promise<FunctionComponent<Props>>,
  Instead: FunctionComponent<NoInfer<Props>> = Missing,
): OnDemand<Props> {
  let Part: FunctionComponent<Props> | undefined;
  const fetchPart = async (): Promise<void> => void (Part = await load().catch(() => Instead));
  function useIsLoaded(isWanted: boolean): boolean {
    const [isLoaded, setLoaded] = useState(Part !== undefined);
    useEffect(() => {
      if (isWanted && !isLoaded) void fetchPart().then(() => setLoaded(true));
    }, [isWanted, isLoaded]);
    return isLoaded;
  }
  function Loading(props: Props): ReactNode {
    return useIsLoaded(true) && Part && <Part {...props} />;
  }
  return Object.assign(Loading, { useIsLoaded });
}
