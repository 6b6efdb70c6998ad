import type { FC, ReactNode } from 'react';
import type { LinkContents } from '../../storage/link.ts';
import { FILE_COMMANDS, READING, STEPPING, VIEWING, type DialogName } from '../commands.ts';
import { Missing, onDemand } from '../onDemand.tsx';
import type { Display } from '../page.ts';
import type { WorkspaceControls } from '../work/useWorkspace.ts';
import type { Checker } from '../worker/checker.ts';
import { Dialog } from './Dialog.tsx';
import { IN_THE_TREE, KeysDialog } from './KeysDialog.tsx';

interface Closable {
  readonly onClose: () => void;
}

function MissingDialog({ onClose }: Closable): ReactNode {
  return (
    <Dialog title="Not loaded" onClose={onClose}>
      <Missing />
    </Dialog>
  );
}

/** Most visits need none of these. */
function dialog<Props extends Closable>(load: () => Promise<FC<Props>>): FC<Props> {
  return onDemand(load, MissingDialog);
}

const EarlierDialog = dialog(
  async () => (await import('../saved/EarlierDialog.tsx')).EarlierDialog,
);
const RenameDialog = dialog(async () => (await import('../work/RenameDialog.tsx')).RenameDialog);
export const SheetExportDialog = dialog(
  async () => (await import('../share/SheetExportDialog.tsx')).SheetExportDialog,
);
export const ShareDialog = dialog(
  async () => (await import('../share/ShareDialog.tsx')).ShareDialog,
);
export const ExportDialog = dialog(
  async () => (await import('../share/ExportDialog.tsx')).ExportDialog,
);

const KEYS = [
  ['Reading', [...IN_THE_TREE, ...Object.values(READING)]],
  ['Stepping', Object.values(STEPPING)],
  ['Viewing', [...Object.values(VIEWING), ...Object.values(FILE_COMMANDS)]],
] as const;

interface DialogsProps extends Closable {
  readonly open: DialogName | undefined;
  readonly checker: Checker;
  readonly contents: LinkContents;
  readonly display: Display;
  readonly program: WorkspaceControls;
  /** Which of its files is on show. */
  readonly fileIndex: number;
}

export function Dialogs({
  open,
  checker,
  contents,
  display,
  program,
  fileIndex,
  onClose,
}: DialogsProps): ReactNode {
  return (
    <>
      {open === 'keys' && (
        <KeysDialog groups={KEYS} display={display} onClose={onClose}>
          While presenting, the page keys, the arrows and space step, B blanks the screen, + and -
          change the size, and I shows the code. Drag to pan, and pinch or hold Ctrl and scroll to
          zoom. A click selects a judgement, and a double click folds or unfolds it.
        </KeysDialog>
      )}
      {open === 'earlier' && <EarlierDialog program={program} onClose={onClose} />}
      {open === 'rename' && <RenameDialog program={program} index={fileIndex} onClose={onClose} />}
      {open === 'share' && <ShareDialog contents={contents} onClose={onClose} />}
      {open === 'export' && contents.view === 'rules' && (
        <SheetExportDialog checker={checker} language={contents.language} onClose={onClose} />
      )}
      {open === 'export' && contents.view !== 'rules' && (
        <ExportDialog
          checker={checker}
          name={contents.files[0]?.name ?? 'derivation'}
          isBrief={contents.moment?.brief}
          isStepping={contents.moment?.step !== undefined}
          onClose={onClose}
        />
      )}
    </>
  );
}
