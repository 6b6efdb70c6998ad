import type { ReactNode } from 'react';
import { Group, Panel, Separator } from 'react-resizable-panels';

interface Props {
  /** Without dividers: the stylesheet places the panes, for a phone, a frame or a projector. */
  readonly isFixed: boolean;
  readonly code: ReactNode;
  readonly derivation: ReactNode;
  readonly card: ReactNode;
}

export function Panes({ isFixed, code, derivation, card }: Props): ReactNode {
  if (isFixed) {
    return (
      <main>
        {code}
        {derivation}
        {card}
      </main>
    );
  }
  return (
    <main>
      <Group>
        <Panel defaultSize="33%" minSize="15%">
          <Group orientation="vertical">
            <Panel minSize="20%">{code}</Panel>
            <Separator className="divider" aria-label="Height of the code" />
            <Panel defaultSize="45%" minSize="10%">
              {card}
            </Panel>
          </Group>
        </Panel>
        <Separator className="divider" aria-label="Width of the code" />
        <Panel minSize="35%">{derivation}</Panel>
      </Group>
    </main>
  );
}
