import type { ReactNode } from 'react';
import { FILING, READING, STEPPING, VIEWING, type Command } from '../commands.ts';
import { TEXT_SIZES, THEMES, type Preferences } from '../preferences.ts';
import { Dialog } from './Dialog.tsx';

interface Props {
  readonly preferences: Preferences;
  readonly onChange: (change: Partial<Preferences>) => void;
  readonly onClose: () => void;
}

type Row = Pick<Command, 'key' | 'description'>;

const IN_THE_TREE: readonly Row[] = [
  { key: '↑ ↓', description: 'Previous or next line' },
  { key: '→ ←', description: 'Into its premises, or back out' },
  { key: 'Enter', description: 'Fold or unfold' },
  { key: 'Home End', description: 'First or last line' },
];
const GROUPS: readonly (readonly [string, readonly Row[]])[] = [
  ['Reading', [...IN_THE_TREE, ...Object.values(READING)]],
  ['Stepping', Object.values(STEPPING)],
  ['Viewing', [...Object.values(VIEWING), ...Object.values(FILING)]],
];
const THEME_NAMES = {
  system: 'As the system',
  light: 'Light',
  dark: 'Dark',
  contrast: 'High contrast',
};

export function KeysDialog({ preferences, onChange, onClose }: Props): ReactNode {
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
              onChange={({ target }) => onChange({ theme: THEMES[target.selectedIndex] })}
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
              onChange={({ target }) => onChange({ textSize: TEXT_SIZES[target.selectedIndex] })}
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
        {GROUPS.map(([title, rows]) => (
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
      <p className="aside">
        While presenting, the page keys, the arrows and space step, B blanks the screen, + and -
        change the size, and I shows the code. Drag to pan, and pinch or hold Ctrl and scroll to
        zoom. Clicking a rule’s name selects it without folding.
      </p>
    </Dialog>
  );
}
