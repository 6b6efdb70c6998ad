import { memo, type ReactNode } from 'react';
import { exampleNamed } from '../../definition/language.ts';
import { languageNamed, languages } from '../../languages/index.ts';
import type { Option } from '../../notation/rulebook.ts';
import { FILE_COMMANDS, type Controls, type View } from '../commands.ts';
import type { WorkspaceControls } from '../work/useWorkspace.ts';
import { CommandButton, KeysButton } from './CommandButton.tsx';
import { ExamplesMenu } from './ExamplesMenu.tsx';
import { Select } from './fields.tsx';
import { Menu } from './Menu.tsx';
import { Views } from './Views.tsx';

interface HeaderProps {
  readonly program: WorkspaceControls;
  readonly options: readonly Option[] | undefined;
  readonly view: View;
  readonly isDerived: boolean;
  readonly isSmall: boolean;
  readonly controls: Controls;
}

export const Header = memo(function Header({
  program,
  options = [],
  view,
  isDerived,
  isSmall,
  controls,
}: HeaderProps): ReactNode {
  const { workspace } = program;
  const about = languageNamed(workspace.language);
  const { original, files, rules } = workspace;
  // A menu does not let what is chosen be chosen again, so a changed experiment is not.
  const isUnchanged = original && (original.rules ?? rules) === rules;
  const chosen = isUnchanged ? exampleNamed(about, files[0]?.name) : undefined;
  const settings = options.map(({ name, values, description }) => (
    <Select
      key={name}
      label={name}
      title={description}
      choices={values}
      value={workspace.options[name] ?? values[0] ?? ''}
      onChange={(value) => program.setOptions({ [name]: value })}
    />
  ));
  return (
    <header className="toolbar">
      <h1>
        <span aria-hidden="true">⊢</span> <span className="name">Vdash</span>
      </h1>
      <select
        aria-label="Language"
        value={workspace.language}
        onChange={({ target }) => {
          const picked = languageNamed(target.value);
          if (picked) program.chooseLanguage(picked);
        }}
      >
        {languages.map(({ id, name }) => (
          <option key={id} value={id}>
            {name}
          </option>
        ))}
      </select>
      {!isSmall && settings}
      {about && <ExamplesMenu about={about} chosen={chosen} program={program} />}
      <Menu isNeeded={isSmall}>
        {isSmall && settings}
        <div className="commands">
          <Views view={view} controls={controls} />
          <CommandButton
            command={FILE_COMMANDS.practise}
            controls={controls}
            disabled={!isDerived}
          />
          <CommandButton command={FILE_COMMANDS.share} controls={controls} />
          <CommandButton
            command={FILE_COMMANDS.export}
            controls={controls}
            disabled={!isDerived && view !== 'rules'}
          />
          <CommandButton
            command={FILE_COMMANDS.present}
            controls={controls}
            disabled={!isDerived}
          />
          <KeysButton controls={controls} />
        </div>
      </Menu>
    </header>
  );
});
