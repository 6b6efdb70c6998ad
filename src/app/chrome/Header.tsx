import { memo, type ReactNode } from 'react';
import { exampleNamed, type About } from '../../definition/language.ts';
import { languageNamed, languages } from '../../languages/index.ts';
import type { Option } from '../../notation/rulebook.ts';
import { FILING, VIEWING, type Controls, type View } from '../commands.ts';
import type { WorkspaceControls } from '../work/useWorkspace.ts';
import { CommandButton, KeysButton } from './CommandButton.tsx';
import { ExamplesMenu } from './ExamplesMenu.tsx';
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
    <label key={name} className="option" title={description}>
      <span>{name}</span>
      <select
        aria-label={name}
        value={workspace.options[name] ?? values[0]}
        onChange={({ target }) => program.setOptions({ [name]: target.value })}
      >
        {values.map((value) => (
          <option key={value}>{value}</option>
        ))}
      </select>
    </label>
  ));
  return (
    <header className="toolbar">
      <h1>
        <span aria-hidden="true">⊢</span> <span className="name">Vdash</span>
      </h1>
      <LanguageMenu language={workspace.language} onChoose={program.chooseLanguage} />
      {!isSmall && settings}
      {about && (
        <ExamplesMenu
          about={about}
          chosen={chosen}
          onExample={program.chooseExample}
          onExperiment={program.chooseExperiment}
        />
      )}
      <Menu isNeeded={isSmall}>
        {isSmall && settings}
        <Commands view={view} isDerived={isDerived} controls={controls} />
      </Menu>
    </header>
  );
});

const LanguageMenu = memo(function LanguageMenu({
  language,
  onChoose,
}: {
  language: string;
  onChoose: (about: About) => void;
}): ReactNode {
  return (
    <select
      aria-label="Language"
      value={language}
      onChange={({ target }) => {
        const chosen = languageNamed(target.value);
        if (chosen) onChoose(chosen);
      }}
    >
      {languages.map(({ id, name }) => (
        <option key={id} value={id}>
          {name}
        </option>
      ))}
    </select>
  );
});

const Commands = memo(function Commands({
  view,
  isDerived,
  controls,
}: Omit<HeaderProps, 'program' | 'options' | 'isSmall'>): ReactNode {
  return (
    <div className="commands">
      <Views view={view} commands={VIEWING} controls={controls} />
      <CommandButton command={FILING.practise} controls={controls} disabled={!isDerived} />
      <CommandButton command={FILING.share} controls={controls} />
      <CommandButton
        command={FILING.export}
        controls={controls}
        disabled={!isDerived && view !== 'rules'}
      />
      <CommandButton command={FILING.present} controls={controls} disabled={!isDerived} />
      <KeysButton command={VIEWING.keys} controls={controls} />
    </div>
  );
});
