import { useEffect, useEffectEvent } from 'react';

/** The document's events reach the window too. */
type WindowEvents = WindowEventMap & Pick<DocumentEventMap, 'fullscreenchange'>;

/** Listens for as long as the component is drawn, with the `listener` of its latest render. */
export function useWindowEvent<Type extends keyof WindowEvents>(
  type: Type,
  listener: (event: WindowEvents[Type]) => unknown,
  { capture = false } = {},
): void {
  const latest = useEffectEvent((event: Event) => listener(event as WindowEvents[Type]));
  useEffect(() => {
    addEventListener(type, latest, capture);
    return () => removeEventListener(type, latest, capture);
  }, [type, capture]);
}
