import type { ReactNode } from 'react';
import { CommandButton } from '../chrome/CommandButton.tsx';
import { FILE_COMMANDS, type Controls } from '../commands.ts';

interface FileToolsProps {
  readonly onOpen: (files: File[]) => void;
  readonly controls: Controls;
}

export function FileTools({ onOpen, controls }: FileToolsProps): ReactNode {
  return (
    <div className="file-tools">
      <CommandButton
        command={FILE_COMMANDS.rename}
        controls={controls}
        className="quiet pencil"
        aria-label={FILE_COMMANDS.rename.label}
      >
        <svg width="14" height="14" viewBox="0 0 14 14" aria-hidden="true">
          <path d="M2 12l.7-3L10 1.7 12.3 4 5 11.3zM8.5 3.2l2.3 2.3" />
        </svg>
      </CommandButton>
      <CommandButton command={FILE_COMMANDS.new} controls={controls} className="quiet" />
      <label className="button quiet" title="Choose a program, with the files that it includes">
        Open file
        <input
          type="file"
          multiple
          className="unseen"
          onChange={({ target }) => {
            onOpen([...(target.files ?? [])]);
            // Otherwise choosing the same file again would be no change.
            target.value = '';
          }}
        />
      </label>
      <CommandButton command={FILE_COMMANDS.save} controls={controls} className="quiet" />
      <CommandButton command={FILE_COMMANDS.earlier} controls={controls} className="quiet" />
    </div>
  );
}
