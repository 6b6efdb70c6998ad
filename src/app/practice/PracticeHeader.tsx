import type { ReactNode } from 'react';
import type { Option } from '../../notation/rulebook.ts';
import type { LinkContents } from '../../storage/link.ts';
import { CommandButton, KeysButton } from '../chrome/CommandButton.tsx';
import { FullPage, settingOf } from '../chrome/EmbeddedHeader.tsx';
import { Menu } from '../chrome/Menu.tsx';
import { Views } from '../chrome/Views.tsx';
import type { View } from '../commands.ts';
import { AROUND, type PracticeControls } from './commands.ts';

interface PracticeHeaderProps {
  readonly shared: LinkContents;
  readonly options: readonly Option[] | undefined;
  readonly view: View;
  readonly isSmall: boolean;
  readonly controls: PracticeControls;
}

/** It has no menu of examples, whose groups would say whether this one is well typed. */
export function PracticeHeader({
  shared,
  options,
  view,
  isSmall,
  controls,
}: PracticeHeaderProps): ReactNode {
  return (
    <header className="toolbar">
      <h1>
        <span aria-hidden="true">⊢</span> <span className="name">Vdash</span>
      </h1>
      <p>Practising {settingOf(shared, options)}</p>
      <Menu isNeeded={isSmall && !shared.embed}>
        <Views view={view} controls={controls} />
        {shared.embed ? (
          <FullPage shared={shared} />
        ) : (
          <>
            <CommandButton command={AROUND.share} controls={controls} />
            <CommandButton command={AROUND.export} controls={controls} />
            <CommandButton command={AROUND.leave} controls={controls} />
            <KeysButton controls={controls} />
          </>
        )}
      </Menu>
    </header>
  );
}
