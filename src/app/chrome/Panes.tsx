import type { ReactNode } from 'react';
import { Group, Panel, Separator } from 'react-resizable-panels';

interface Props {
  /** Without dividers: the stylesheet places the panes, for a phone, a frame or a projector. */
  readonly isFixed: boolean;
  readonly code: ReactNode;
  readonly derivation: ReactNode;
  readonly card: ReactNode;
  /** The editor of the rules, while it is open. */
  readonly rules: ReactNode;
}

export function Panes({ isFixed, code, derivation, card, rules }: Props): ReactNode {
  if (isFixed) {
    return (
      <main>
        {code}
        {derivation}
        {rules}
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
        <Panel minSize="35%">
          <Group orientation="vertical">
            <Panel id="derivation" minSize="20%">
              {derivation}
            </Panel>
            {rules && (
              <>
                <Separator className="divider" aria-label="Height of the derivation" />
                <Panel id="rules" defaultSize="45%" minSize="20%">
                  {rules}
                </Panel>
              </>
            )}
          </Group>
        </Panel>
      </Group>
    </main>
  );
}
