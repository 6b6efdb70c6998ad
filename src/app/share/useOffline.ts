import { useEffect, useState } from 'react';

/**
 * Has the site cached for use with no network, once `isReady` says that the first derivation has
 * had the connection to itself. Returns whether a newer version has been cached since.
 */
export function useOffline(isReady: boolean): boolean {
  const [isOutdated, setOutdated] = useState(false);
  useEffect(() => {
    const isSite = import.meta.env.PROD && import.meta.env.MODE !== 'single';
    if (!isReady || !isSite) return undefined;
    try {
      const { serviceWorker } = navigator;
      let hadWorker = serviceWorker.controller !== null;
      const notice = (): void => {
        setOutdated(hadWorker);
        hadWorker = true;
      };
      serviceWorker.addEventListener('controllerchange', notice);
      serviceWorker.register('service-worker.js').catch(() => undefined);
      return () => serviceWorker.removeEventListener('controllerchange', notice);
    } catch {
      // Plain HTTP and sandboxed frames have no service workers. The page works without one.
      return undefined;
    }
  }, [isReady]);
  return isOutdated;
}
