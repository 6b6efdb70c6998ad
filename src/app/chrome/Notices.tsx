import type { ReactNode } from 'react';

export function Notices({
  unsaved,
  isOutdated,
}: {
  unsaved: string | undefined;
  isOutdated: boolean;
}): ReactNode {
  if (unsaved === undefined && !isOutdated) return null;
  return (
    <aside className="notice" aria-label="Notice">
      <p role="alert">{unsaved ?? 'A new version of Vdash is ready. Your work stays as it is.'}</p>
      {unsaved === undefined && (
        <button type="button" onClick={() => location.reload()}>
          Reload
        </button>
      )}
    </aside>
  );
}
