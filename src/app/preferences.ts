// The reader's theme and text size. They stay in this browser, and no link carries them.
import { useCallback, useEffect, useMemo, useState, useSyncExternalStore } from 'react';
import { quietly } from './saved/browser-store.ts';

export const THEMES = ['system', 'light', 'dark', 'contrast'] as const;
export const TEXT_SIZES = [1, 1.25, 1.5] as const;

export interface Preferences {
  readonly theme: (typeof THEMES)[number];
  readonly textSize: (typeof TEXT_SIZES)[number];
}

type Saved = Partial<Record<keyof Preferences, unknown>> | null;

const KEY = 'vdash.preferences';
const FORMAT = 1;

function stored(): Preferences {
  // Storage may be forbidden or damaged, and the defaults will do.
  const saved = quietly(() => JSON.parse(localStorage.getItem(KEY) ?? 'null') as Saved);
  return {
    theme: THEMES.find((theme) => theme === saved?.theme) ?? 'system',
    textSize: TEXT_SIZES.find((size) => size === saved?.textSize) ?? 1,
  };
}

export function useMedia(query: string): boolean {
  const list = useMemo(() => matchMedia(query), [query]);
  const subscribe = useCallback(
    (notify: () => void) => {
      list.addEventListener('change', notify);
      return () => list.removeEventListener('change', notify);
    },
    [list],
  );
  return useSyncExternalStore(subscribe, () => list.matches);
}

export function usePreferences(): [Preferences, (change: Partial<Preferences>) => void] {
  const [preferences, setPreferences] = useState(stored);
  const isDark = useMedia('(prefers-color-scheme: dark)');
  const wantsContrast = useMedia('(prefers-contrast: more)');
  useEffect(() => {
    const { dataset } = document.documentElement;
    const system = isDark ? 'dark' : wantsContrast ? 'contrast' : 'light';
    dataset.theme = preferences.theme === 'system' ? system : preferences.theme;
  }, [preferences, isDark, wantsContrast]);
  const change = (changed: Partial<Preferences>): void => {
    const next = { ...preferences, ...changed };
    setPreferences(next);
    // Without storage, the choice still holds until the page is closed.
    quietly(() => localStorage.setItem(KEY, JSON.stringify({ format: FORMAT, ...next })));
  };
  return [preferences, change];
}
