import { use, type ReactNode } from 'react';
import { RulesEditing } from './editing.ts';
import { ChangeMark } from './lazy.ts';

/** Beside a rule's name: whether it is edited, and the way to its text. */
export function EditRule({ ruleKey, name }: { ruleKey: string; name: string }): ReactNode {
  const editing = use(RulesEditing);
  if (!editing) return null;
  return (
    <>
      {editing.program.workspace.rules !== undefined && <ChangeMark ruleKey={ruleKey} />}
      <button type="button" className="quiet" onClick={() => editing.open({ key: ruleKey })}>
        Edit<span className="unseen"> {name}</span>
      </button>
    </>
  );
}
