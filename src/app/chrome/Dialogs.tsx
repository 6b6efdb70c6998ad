import { lazy, Suspense, type ReactNode } from 'react';
import type { Shared } from '../../view/link.ts';
import type { DialogName } from '../commands.ts';
import type { Preferences } from '../preferences.ts';
import { EarlierDialog } from '../work/EarlierDialog.tsx';
import type { Checker } from '../worker/checker.ts';
import { KeysDialog } from './KeysDialog.tsx';

// These bring libraries that most visits never need.
const ShareDialog = lazy(async () => ({
  default: (await import('../share/ShareDialog.tsx')).ShareDialog,
}));
const ExportDialog = lazy(async () => ({
  default: (await import('../share/ExportDialog.tsx')).ExportDialog,
}));

interface Props {
  readonly open: DialogName | undefined;
  readonly checker: Checker;
  readonly shared: Shared;
  readonly preferences: Preferences;
  readonly onPreferences: (change: Partial<Preferences>) => void;
  readonly onBringBack: (program: Shared) => void;
  readonly onClose: () => void;
}

export function Dialogs({
  open,
  checker,
  shared,
  preferences,
  onPreferences,
  onBringBack,
  onClose,
}: Props): ReactNode {
  return (
    <Suspense>
      {open === 'keys' && (
        <KeysDialog preferences={preferences} onChange={onPreferences} onClose={onClose} />
      )}
      {open === 'earlier' && <EarlierDialog onOpen={onBringBack} onClose={onClose} />}
      {open === 'share' && <ShareDialog shared={shared} onClose={onClose} />}
      {open === 'export' && (
        <ExportDialog
          checker={checker}
          name={shared.files[0]?.name ?? 'derivation'}
          onClose={onClose}
        />
      )}
    </Suspense>
  );
}
