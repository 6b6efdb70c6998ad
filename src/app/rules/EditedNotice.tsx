import { use, type ReactNode } from 'react';
import { EDITED, notOwn } from '../../export/preface.ts';
import { languageNamed } from '../../languages/index.ts';
import type { LinkContents } from '../../storage/link.ts';
import { download } from '../work/download.ts';
import { RULES_EXTENSION } from '../work/rules.ts';
import { RulesEditing } from './editing.ts';
import { Summary } from './lazy.ts';

/** Says that the rules are not the language's own, wherever a verdict can be seen. */
export function EditedNotice({
  workspace: { language, rules },
}: {
  workspace: LinkContents;
}): ReactNode {
  const editing = use(RulesEditing);
  const about = languageNamed(language);
  const former = editing?.program.formerRules;
  // It is there while the editor is, so that the first keystroke does not move the text.
  if (rules === undefined && former === undefined && !editing?.isOpen) return null;
  const action = (label: string, title: string, onClick: () => void): ReactNode => (
    <button key={label} type="button" title={title} onClick={onClick}>
      {label}
    </button>
  );
  return (
    <aside
      className="notice edited"
      aria-label="State of the typing"
      data-edited={rules !== undefined}
    >
      {rules === undefined ? (
        <p>
          The rules are {about?.name}’s own
          {former === undefined ? '. Change one, and the derivation follows.' : ' again.'}
        </p>
      ) : (
        <p>
          <strong>{EDITED}</strong> {editing ? <Summary /> : notOwn(about)}
        </p>
      )}
      {editing && rules !== undefined && (
        <>
          {!editing.isOpen && action('Show the edit', 'Open the editor (w)', () => editing.open())}
          {action('Download', 'Save them as a file, for Open file or --rules', () =>
            download(language + RULES_EXTENSION, rules),
          )}
          {action('Reset', `Go back to ${about?.name ?? ''}’s own`, () =>
            editing.program.replaceRules(undefined),
          )}
        </>
      )}
      {editing &&
        former !== undefined &&
        action(
          rules === undefined ? 'Undo the reset' : 'Previous edit',
          'Bring back the rules as they were',
          () => editing.program.replaceRules(former),
        )}
      {editing &&
        rules === undefined &&
        !editing.isOpen &&
        action('Dismiss', 'What you typed stays under Earlier', editing.program.forgetFormerRules)}
    </aside>
  );
}
