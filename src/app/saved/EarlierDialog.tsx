import { useEffect, useState, type ReactNode } from 'react';
import { versionsByName, type Version } from '../../storage/versions.ts';
import { Dialog } from '../dialogs/Dialog.tsx';
import { useWindowEvent } from '../hooks/useWindowEvent.ts';
import type { WorkspaceControls } from '../work/useWorkspace.ts';
import { BackupTools } from './BackupTools.tsx';
import { EarlierEntry } from './EarlierEntry.tsx';
import { savedTexts, saverFor, SAVERS } from './saver.ts';
import './earlier.css';

const listed = (): Version[][] => versionsByName(SAVERS.flatMap((saver) => saver.entries()));

interface EarlierDialogProps {
  readonly program: WorkspaceControls;
  readonly onClose: () => void;
}

export function EarlierDialog({ program, onClose }: EarlierDialogProps): ReactNode {
  const [groups, setGroups] = useState(listed);
  useEffect(() => {
    const stops = SAVERS.map((saver) => saver.subscribe(() => setGroups(listed())));
    return () => stops.forEach((stop) => stop());
  }, []);
  // Another tab has saved something.
  useWindowEvent('storage', () => setGroups(listed()));

  const entryFor = (version: Version, index: number): ReactNode => {
    const { id } = version;
    const saver = saverFor(version.program);
    const isOnShow = id === savedTexts.openId;
    return (
      <EarlierEntry
        key={id}
        version={version}
        isOlder={index > 0}
        isOnShow={isOnShow}
        onOpen={() => {
          program.bringBack(version.program);
          onClose();
        }}
        onRename={(name) =>
          isOnShow ? program.rename(0, name) : saver.dispatch({ do: 'rename', id, name })
        }
        onDelete={() => {
          saver.dispatch({ do: 'delete', id });
          for (const each of SAVERS) each.retry();
        }}
      />
    );
  };
  return (
    <Dialog title="Earlier texts" onClose={onClose}>
      <p className="aside">
        What you type, open or attempt is kept in this browser, and nowhere else. A browser may
        clear it: Safari does after seven days without a visit.
      </p>
      <BackupTools isEmpty={groups.length === 0} />
      {groups.length === 0 && <p className="empty">Nothing is saved yet.</p>}
      <ul className="earlier">{groups.flatMap((versions) => versions.map(entryFor))}</ul>
    </Dialog>
  );
}
