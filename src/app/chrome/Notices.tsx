import { useSyncExternalStore, type ReactNode } from 'react';
import { savedAttempts, savedTexts } from '../saved/saver.ts';

const TROUBLES = {
  full: 'This browser’s storage is full, so your latest work lasts only as long as this tab. Under “Earlier”, download it or delete what you no longer need.',
  forbidden:
    'This browser forbids storage, so your work is not being saved. “Save” keeps a program as a file.',
};

export function Notices({ isOutdated }: { isOutdated: boolean }): ReactNode {
  const ofTexts = useSyncExternalStore(savedTexts.subscribe, savedTexts.trouble);
  const trouble = useSyncExternalStore(savedAttempts.subscribe, savedAttempts.trouble) ?? ofTexts;
  if (!trouble && !isOutdated) return null;
  return (
    <aside className="notice" aria-label="Notice">
      <p role="alert">
        {trouble ? TROUBLES[trouble] : 'A new version of Vdash is ready. Your work stays as it is.'}
      </p>
      {!trouble && (
        <button type="button" onClick={() => location.reload()}>
          Reload
        </button>
      )}
    </aside>
  );
}
