import { useState, type ReactNode } from 'react';
import { downloadBackup, restoreBackup } from './backups.ts';

export function BackupTools({ isEmpty }: { isEmpty: boolean }): ReactNode {
  const [result, setResult] = useState('');
  return (
    <div className="choices backup">
      <button
        type="button"
        title="Save all of this as one file"
        disabled={isEmpty}
        onClick={downloadBackup}
      >
        Download all
      </button>
      <label className="button" title="Add the work in a file from “Download all”">
        Restore from a file
        <input
          type="file"
          className="unseen"
          onChange={({ target }) => {
            const [file] = target.files ?? [];
            if (file) void restoreBackup(file).then(setResult);
            target.value = '';
          }}
        />
      </label>
      <p aria-live="polite">{result}</p>
    </div>
  );
}
