import type { ReactNode } from 'react';
import type { Shared } from '../../view/link.ts';
import { CommandButton } from '../chrome/CommandButton.tsx';
import { settingOf, Views } from '../chrome/Header.tsx';
import type { View } from '../commands.ts';
import { AROUND, type PracticeControls } from './commands.ts';

interface Props {
  readonly workspace: Shared;
  readonly view: View;
  readonly controls: PracticeControls;
}

/** It has no menu of examples, whose groups would say whether this one is well typed. */
export function PracticeHeader({ workspace, view, controls }: Props): ReactNode {
  return (
    <header className="bar">
      <h1>
        <span aria-hidden="true">⊢</span> Vdash
      </h1>
      <p>Practising {settingOf(workspace)}</p>
      <Views view={view} commands={AROUND} controls={controls} />
      <CommandButton command={AROUND.share} controls={controls} />
      <CommandButton command={AROUND.export} controls={controls} />
      <CommandButton command={AROUND.leave} controls={controls} />
      <CommandButton
        command={AROUND.keys}
        controls={controls}
        className="round"
        aria-label={AROUND.keys.label}
      >
        ?
      </CommandButton>
    </header>
  );
}
