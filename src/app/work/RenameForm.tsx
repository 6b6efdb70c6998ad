import { useState, type ReactNode } from 'react';
import type { LinkContents } from '../../storage/link.ts';
import { renamed } from './files.ts';
import '../dialogs/forms.css';

interface RenameFormProps {
  readonly program: LinkContents;
  /** Which of its files. */
  readonly index: number;
  readonly onRename: (name: string) => void;
}

/** The name is selected up to its extension, as file managers do. */
function selectStem(field: HTMLInputElement | null): void {
  // The dialog around it takes the focus as it opens.
  queueMicrotask(() => {
    field?.focus();
    field?.setSelectionRange(0, field.value.replace(/\.[^.]*$/, '').length);
  });
}

export function RenameForm({ program, index, onRename }: RenameFormProps): ReactNode {
  const [typed, setTyped] = useState(program.files[index]?.name ?? '');
  const [fault, setFault] = useState<string>();
  return (
    <form
      className="rename"
      onSubmit={(event) => {
        event.preventDefault();
        const result = renamed(program, index, typed);
        if (result.fault === undefined) onRename(result.name);
        else setFault(result.fault);
      }}
    >
      <input
        ref={selectStem}
        type="text"
        aria-label="Name"
        value={typed}
        spellCheck={false}
        autoCapitalize="off"
        onChange={({ target }) => setTyped(target.value)}
      />
      <button className="primary">Rename</button>
      {fault !== undefined && <p role="alert">{fault}</p>}
    </form>
  );
}
