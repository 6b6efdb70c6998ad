import type { ReactNode } from 'react';
import type { Option } from '../../kernel/rule.ts';
import { languageNamed, languages } from '../../languages/index.ts';
import type { Shared } from '../../view/link.ts';
import { FILING, VIEWING, type Controls, type View } from '../commands.ts';
import { addressOf } from '../share/address.ts';
import type { WorkspaceControls } from '../work/useWorkspace.ts';
import { CommandButton } from './CommandButton.tsx';
import { ExamplesMenu } from './ExamplesMenu.tsx';

interface Props {
  readonly program: WorkspaceControls;
  readonly options: readonly Option[] | undefined;
  readonly view: View;
  readonly isDerived: boolean;
  readonly controls: Controls;
}

const VIEWS = ['tree', 'outline', 'rules'] as const;

export function Header({ program, options = [], view, isDerived, controls }: Props): ReactNode {
  const { workspace } = program;
  const about = languageNamed(workspace.language);
  return (
    <header className="bar">
      <h1>
        <span aria-hidden="true">⊢</span> Vdash
      </h1>
      <select
        aria-label="Language"
        value={workspace.language}
        onChange={({ target }) => {
          const chosen = languageNamed(target.value);
          if (chosen) program.chooseLanguage(chosen);
        }}
      >
        {languages.map(({ id, name }) => (
          <option key={id} value={id}>
            {name}
          </option>
        ))}
      </select>
      {options.map(({ name, values, description }) => (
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
      ))}
      {about && <ExamplesMenu about={about} program={program} />}
      <Views view={view} controls={controls} />
      <CommandButton command={FILING.share} controls={controls} />
      <CommandButton command={FILING.export} controls={controls} disabled={!isDerived} />
      <CommandButton command={FILING.present} controls={controls} disabled={!isDerived} />
      <CommandButton
        command={VIEWING.keys}
        controls={controls}
        className="round"
        aria-label={VIEWING.keys.label}
      >
        ?
      </CommandButton>
    </header>
  );
}

function Views({ view, controls }: Pick<Props, 'view' | 'controls'>): ReactNode {
  return (
    <div className="views" role="group" aria-label="View">
      {VIEWS.map((each) => (
        <CommandButton
          key={each}
          command={VIEWING[each]}
          controls={controls}
          aria-pressed={view === each}
        />
      ))}
    </div>
  );
}

export function EmbeddedHeader({
  shared,
  view,
  controls,
}: Pick<Props, 'view' | 'controls'> & { shared: Shared }): ReactNode {
  const settings = Object.entries(shared.options).map(([name, value]) => `${name} = ${value}`);
  return (
    <header className="bar">
      <h1>{[languageNamed(shared.language)?.name, ...settings].join(', ')}</h1>
      <Views view={view} controls={controls} />
      <a href={addressOf({ ...shared, embed: undefined })} target="_blank" rel="noopener">
        Open in Vdash
      </a>
    </header>
  );
}

export function Notices({
  unsaved,
  isOutdated,
}: {
  unsaved: string | undefined;
  isOutdated: boolean;
}): ReactNode {
  if (unsaved === undefined && !isOutdated) return null;
  return (
    <aside className="notice" aria-label="Notice">
      <p role="alert">{unsaved ?? 'A new version of Vdash is ready. Your work stays as it is.'}</p>
      {unsaved === undefined && (
        <button type="button" onClick={() => location.reload()}>
          Reload
        </button>
      )}
    </aside>
  );
}
