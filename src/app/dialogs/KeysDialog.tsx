import type { ReactNode } from 'react';
import { Select } from '../chrome/fields.tsx';
import type { Command } from '../commands.ts';
import type { Display } from '../page.ts';
import { TEXT_SIZES, THEMES } from '../preferences.ts';
import { Dialog } from './Dialog.tsx';

interface KeysDialogProps {
  readonly groups: readonly (readonly [title: string, rows: readonly KeyRow[]])[];
  readonly display: Display;
  /** A remark below the keys. */
  readonly children: ReactNode;
  readonly onClose: () => void;
}

type KeyRow = Pick<Command, 'key' | 'description'>;

export const IN_THE_TREE: readonly KeyRow[] = [
  { key: '↑ ↓', description: 'Previous or next line' },
  { key: '→ ←', description: 'Into its premises, or back out' },
  { key: 'Enter', description: 'Fold or unfold' },
  { key: 'Home End', description: 'First or last line' },
];
const THEME_NAMES = {
  system: 'As the system',
  light: 'Light',
  dark: 'Dark',
  contrast: 'High contrast',
};

export function KeysDialog({ groups, display, children, onClose }: KeysDialogProps): ReactNode {
  const { preferences, setPreferences } = display;
  return (
    <Dialog
      title="Keys and display"
      wide
      onClose={onClose}
      tools={
        <>
          <Select
            label="Theme"
            choices={THEMES}
            nameOf={(theme) => THEME_NAMES[theme]}
            value={preferences.theme}
            onChange={(theme) => setPreferences({ theme })}
          />
          <Select
            label="Text size"
            choices={TEXT_SIZES}
            nameOf={(size) => `${size * 100}%`}
            value={preferences.textSize}
            onChange={(textSize) => setPreferences({ textSize })}
          />
        </>
      }
    >
      <div className="keys">
        {groups.map(([title, rows]) => (
          <section key={title}>
            <h3>{title}</h3>
            <dl>
              {rows.map(({ key, description }) => (
                <div key={key}>
                  <dt>
                    {key
                      .replace(/^[A-Z]$/, 'Shift $&')
                      .split(' ')
                      .map((each) => (
                        <kbd key={each}>{each}</kbd>
                      ))}
                  </dt>
                  <dd>{description}</dd>
                </div>
              ))}
            </dl>
          </section>
        ))}
      </div>
      <p className="aside">{children}</p>
    </Dialog>
  );
}
