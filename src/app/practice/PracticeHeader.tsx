import type { ReactNode } from 'react';
import type { Option } from '../../notation/rulebook.ts';
import type { LinkContents } from '../../storage/link.ts';
import { CommandButton, KeysButton } from '../chrome/CommandButton.tsx';
import { FullPage, languageAndOptions } from '../chrome/EmbeddedHeader.tsx';
import { Menu } from '../chrome/Menu.tsx';
import { Views } from '../chrome/Views.tsx';
import type { View } from '../commands.ts';
import { PRACTICE_PAGE, type PracticeControls } from './commands.ts';

interface PracticeHeaderProps {
  readonly contents: LinkContents;
  readonly options: readonly Option[] | undefined;
  readonly view: View;
  readonly isSmall: boolean;
  readonly controls: PracticeControls;
}

/** It has no menu of examples, whose groups would say whether this one is well typed. */
export function PracticeHeader({
  contents,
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
      <p>Practising {languageAndOptions(contents, options)}</p>
      <Menu isNeeded={isSmall && !contents.embed}>
        <Views view={view} controls={controls} />
        {contents.embed ? (
          <FullPage contents={contents} />
        ) : (
          <>
            <CommandButton command={PRACTICE_PAGE.share} controls={controls} />
            <CommandButton command={PRACTICE_PAGE.export} controls={controls} />
            <CommandButton command={PRACTICE_PAGE.leave} controls={controls} />
            <KeysButton controls={controls} />
          </>
        )}
      </Menu>
    </header>
  );
}
