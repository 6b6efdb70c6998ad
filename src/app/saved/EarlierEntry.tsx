import { useState, type ReactNode } from 'react';
import { formatCount } from '../../base/limits.ts';
import type { LinkContents } from '../../storage/link.ts';
import type { Version } from '../../storage/versions.ts';
import { movesIn } from '../../storage/work.ts';
import { languageAndOptions } from '../chrome/EmbeddedHeader.tsx';
import { RenameForm } from '../work/RenameForm.tsx';

const when = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'medium' });

const counted = (count: number, thing: string): string =>
  `${formatCount(count)} ${thing}${count === 1 ? '' : 's'}`;

function factsOf(program: LinkContents): string {
  const { files, rules, exercise } = program;
  const lines = files.reduce((sum, { text }) => sum + text.trimEnd().split('\n').length, 0);
  return [
    languageAndOptions(program),
    rules !== undefined && 'edited rules',
    files.length > 1 && counted(files.length, 'file'),
    exercise ? counted(movesIn(program), 'move') : counted(lines, 'line'),
  ]
    .filter(Boolean)
    .join(', ');
}

interface EarlierEntryProps {
  readonly version: Version;
  /** A newer one of the same name stands above it. */
  readonly isOlder: boolean;
  readonly isOnShow: boolean;
  readonly onOpen: () => void;
  readonly onRename: (name: string) => void;
  readonly onDelete: () => void;
}

export function EarlierEntry({
  version: { program, time, preview },
  isOlder,
  isOnShow,
  onOpen,
  onRename,
  onDelete,
}: EarlierEntryProps): ReactNode {
  const [asking, setAsking] = useState<'name' | 'confirmation'>();
  const name = program.files[0]?.name;
  const tag = program.exercise ? 'attempt' : isOnShow ? 'on show' : isOlder && 'older version';
  return (
    <li data-older={isOlder || undefined}>
      <p>
        <strong>{name}</strong> {tag && <span className="tag">{tag}</span>}
        <span className="aside facts">
          {when.format(time)} · {factsOf(program)}
        </span>
      </p>
      <div className="actions">
        <button type="button" onClick={onOpen}>
          {program.exercise ? 'Resume' : 'Bring back'}
        </button>
        {!program.exercise && (
          <button
            type="button"
            className="quiet"
            onClick={() => setAsking(asking === 'name' ? undefined : 'name')}
          >
            Rename
          </button>
        )}
        <button type="button" className="quiet" onClick={() => setAsking('confirmation')}>
          Delete
        </button>
      </div>
      {asking === 'name' && (
        <RenameForm
          program={program}
          index={0}
          onRename={(typed) => {
            onRename(typed);
            setAsking(undefined);
          }}
        />
      )}
      {/* It stands apart from Delete, so that no double click can reach it. */}
      {asking === 'confirmation' && (
        <p className="confirmation">
          This cannot be undone.
          <button type="button" onClick={onDelete}>
            Delete for good
          </button>
          <button type="button" className="quiet" onClick={() => setAsking(undefined)}>
            Keep it
          </button>
        </p>
      )}
      {(preview.file !== name || preview.line > 1) && (
        <p className="aside place">
          From line {formatCount(preview.line)}
          {preview.file !== name && ` of ${preview.file ?? 'the rules'}`}
        </p>
      )}
      <pre>{preview.text}</pre>
    </li>
  );
}
