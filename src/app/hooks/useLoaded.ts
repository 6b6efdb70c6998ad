import { useEffect, useEffectEvent, useState } from 'react';

/** What `load` gives. It runs again for each new `key`, and there is nothing until it is done. */
export function useLoaded<Value>(key: string, load: () => Promise<Value>): Value | undefined {
  const [loaded, setLoaded] = useState<{ key: string; value: Value }>();
  const start = useEffectEvent(load);
  useEffect(() => {
    let isCurrent = true;
    void start().then((value) => isCurrent && setLoaded({ key, value }));
    return () => void (isCurrent = false);
  }, [key]);
  return loaded?.key === key ? loaded.value : undefined;
}
