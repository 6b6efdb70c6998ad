import type { ReactNode } from 'react';
import { VIEWS, type PageControls, type View } from '../commands.ts';
import { CommandButton } from './CommandButton.tsx';

export function Views({ view, controls }: { view: View; controls: PageControls }): ReactNode {
  return (
    <div className="views" role="group" aria-label="View">
      {Object.entries(VIEWS).map(([name, command]) => (
        <CommandButton
          key={name}
          command={command}
          controls={controls}
          aria-pressed={view === name}
        />
      ))}
    </div>
  );
}
