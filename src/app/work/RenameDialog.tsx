import type { ReactNode } from 'react';
import { Dialog } from '../dialogs/Dialog.tsx';
import { RenameForm } from './RenameForm.tsx';
import type { WorkspaceControls } from './useWorkspace.ts';

interface RenameDialogProps {
  readonly program: WorkspaceControls;
  /** Which of its files. */
  readonly index: number;
  readonly onClose: () => void;
}

export function RenameDialog({ program, index, onClose }: RenameDialogProps): ReactNode {
  return (
    <Dialog title="Rename this file" onClose={onClose}>
      <RenameForm
        program={program.workspace}
        index={index}
        onRename={(name) => {
          program.rename(index, name);
          onClose();
        }}
      />
      {index > 0 && <p className="aside">Change the line that includes it, too.</p>}
    </Dialog>
  );
}
