import type { ReactNode } from 'react';
import { Group, Panel, Separator } from 'react-resizable-panels';

/** The width of the code, and the height of the card below it, until the reader drags them. */
interface Sizes {
  readonly code: string;
  readonly card: string;
}

interface PanesProps {
  /** Without dividers: the stylesheet places the panes, for a phone or a frame. */
  readonly isFixed: boolean;
  /** They keep their state, but nobody sees them or reaches them. */
  readonly isAway?: boolean;
  readonly code: ReactNode;
  readonly derivation: ReactNode;
  readonly card: ReactNode;
  /** The editor of the rules, while it is open. */
  readonly rules?: ReactNode;
  readonly sizes?: Sizes;
}

const SIZES = { code: '32%', card: '45%' };

export function Panes(props: PanesProps): ReactNode {
  const { isFixed, isAway, code, derivation, card, rules, sizes = SIZES } = props;
  if (isFixed) {
    return (
      <main inert={isAway}>
        {code}
        {derivation}
        {rules}
        {card}
      </main>
    );
  }
  return (
    <main inert={isAway}>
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
            {Boolean(rules) && (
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
