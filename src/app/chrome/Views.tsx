import type { ReactNode } from 'react';
import type { Command, View } from '../commands.ts';
import { CommandButton } from './CommandButton.tsx';

const VIEWS = ['tree', 'outline', 'rules'] as const;

export function Views<Target>({
  view,
  commands,
  controls,
}: {
  view: View;
  commands: Record<View, Command<Target>>;
  controls: Target;
}): ReactNode {
  return (
    <div className="views" role="group" aria-label="View">
      {VIEWS.map((each) => (
        <CommandButton
          key={each}
          command={commands[each]}
          controls={controls}
          aria-pressed={view === each}
        />
      ))}
    </div>
  );
}
