import type { ReactNode } from 'react';
import type { SourceFile } from '../../base/span.ts';

interface FileTabsProps {
  readonly files: readonly SourceFile[];
  /** Those of them that come with the language. */
  readonly library: readonly SourceFile[];
  /** That of the file on show. */
  readonly name: string;
  readonly tools: ReactNode;
  readonly onChoose: (file: SourceFile) => void;
}

export function FileTabs({ files, library, name, tools, onChoose }: FileTabsProps): ReactNode {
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
              {library.includes(file) && <span className="aside">&nbsp;(built in)</span>}
            </button>
          ))}
        </div>
      )}
      {tools}
    </div>
  );
}
