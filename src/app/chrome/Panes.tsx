import type { ReactNode } from 'react';
import { Group, Panel, Separator } from 'react-resizable-panels';

interface Props {
  /** Without dividers: the stylesheet places the panes, for a phone, a frame or a projector. */
  readonly isFixed: boolean;
  readonly code: ReactNode;
  readonly derivation: ReactNode;
  readonly card: ReactNode;
  /** The editor of the rules, while it is open. */
  readonly rules?: ReactNode;
  /** The width of the code, and the height of the card below it, until the reader drags them. */
  readonly sizes?: { readonly code: string; readonly card: string };
}

const SIZES = { code: '33%', card: '45%' };

export function Panes({ isFixed, code, derivation, card, rules, sizes = SIZES }: Props): ReactNode {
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
        <Panel defaultSize={sizes.code} minSize="15%">
          <Group orientation="vertical">
            <Panel minSize="20%">{code}</Panel>
            <Separator className="divider" aria-label="Height of the code" />
            <Panel defaultSize={sizes.card} minSize="10%">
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
