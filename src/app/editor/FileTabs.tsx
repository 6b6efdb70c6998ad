import type { ReactNode } from 'react';
import type { SourceFile } from '../../kernel/span.ts';

interface Props {
  readonly files: readonly SourceFile[];
  /** That of the file on show. */
  readonly name: string;
  readonly tools: ReactNode;
  readonly onChoose: (file: SourceFile) => void;
}

export function FileTabs({ files, name, tools, onChoose }: Props): ReactNode {
  return (
    <div className="files">
      {files.length === 1 && tools && (
        <span className="file-name" title={name}>
          {name}
        </span>
      )}
      {files.length > 1 && (
        <div className="tabs" role="tablist" aria-label="Files">
          {files.map((file) => (
            <button
              key={file.name}
              type="button"
              role="tab"
              aria-selected={file.name === name}
              onClick={() => onChoose(file)}
            >
              {file.name}
            </button>
          ))}
        </div>
      )}
      {tools}
    </div>
  );
}
