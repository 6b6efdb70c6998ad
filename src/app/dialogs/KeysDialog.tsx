import type { ReactNode } from 'react';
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
          <label className="option">
            <span>Theme</span>
            <select
              aria-label="Theme"
              value={preferences.theme}
              onChange={({ target }) => setPreferences({ theme: THEMES[target.selectedIndex] })}
            >
              {THEMES.map((theme) => (
                <option key={theme} value={theme}>
                  {THEME_NAMES[theme]}
                </option>
              ))}
            </select>
          </label>
          <label className="option">
            <span>Text size</span>
            <select
              aria-label="Text size"
              value={preferences.textSize}
              onChange={({ target }) =>
                setPreferences({ textSize: TEXT_SIZES[target.selectedIndex] })
              }
            >
              {TEXT_SIZES.map((size) => (
                <option key={size} value={size}>
                  {size * 100}%
                </option>
              ))}
            </select>
          </label>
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
                    {key.split(' ').map((each) => (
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
