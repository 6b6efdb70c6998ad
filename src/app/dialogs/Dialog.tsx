import { useId, type ReactNode } from 'react';

function showModal(dialog: HTMLDialogElement | null): void {
  if (dialog && !dialog.open) dialog.showModal();
}

interface DialogProps {
  readonly title: string;
  readonly onClose: () => void;
  /** Controls beside the title. */
  readonly tools?: ReactNode;
  readonly wide?: boolean;
  readonly children: ReactNode;
}

/** The browser's own modal dialog, which traps the focus and gives it back. */
export function Dialog({ title, onClose, tools, wide, children }: DialogProps): ReactNode {
  const id = useId();
  return (
    <dialog
      ref={showModal}
      aria-labelledby={id}
      className={wide ? 'wide' : undefined}
      onClose={onClose}
    >
      <form method="dialog" className="toolbar">
        <h2 id={id}>{title}</h2>
        {tools}
        <button>Close</button>
      </form>
      <div className="dialog-body">{children}</div>
    </dialog>
  );
}
