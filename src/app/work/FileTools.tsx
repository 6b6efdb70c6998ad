import { memo, type ReactNode } from 'react';
import { CommandButton } from '../chrome/CommandButton.tsx';
import { FILING, type Controls } from '../commands.ts';

export const FileTools = memo(function FileTools({
  onOpen,
  controls,
}: {
  onOpen: (files: File[]) => void;
  controls: Controls;
}): ReactNode {
  return (
    <div className="file-tools">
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
      <CommandButton command={FILING.save} controls={controls} className="quiet" />
      <CommandButton command={FILING.earlier} controls={controls} className="quiet" />
    </div>
  );
});
