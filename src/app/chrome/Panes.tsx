import { createContext, memo, use, type ReactNode } from 'react';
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

type Contents = Pick<PanesProps, 'code' | 'derivation' | 'card' | 'rules'>;

/** The panes' contents change with each scene, and reach them without drawing the dividers again. */
const PaneContents = createContext<Partial<Contents>>({});

function Pane({ name }: { name: keyof Contents }): ReactNode {
  return use(PaneContents)[name];
}

export function Panes({ isFixed, isAway, sizes = SIZES, ...contents }: PanesProps): ReactNode {
  const { code, derivation, card, rules } = contents;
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
      <PaneContents value={contents}>
        <Divided {...sizes} hasRules={Boolean(rules)} />
      </PaneContents>
    </main>
  );
}

const Divided = memo(function Divided({
  code,
  card,
  hasRules,
}: Sizes & { hasRules: boolean }): ReactNode {
  return (
    <Group>
      <Panel defaultSize={code} minSize="15%">
        <Group orientation="vertical">
          <Panel minSize="20%">
            <Pane name="code" />
          </Panel>
          <Separator className="divider" aria-label="Height of the code" />
          <Panel defaultSize={card} minSize="10%">
            <Pane name="card" />
          </Panel>
        </Group>
      </Panel>
      <Separator className="divider" aria-label="Width of the code" />
      <Panel minSize="35%">
        <Group orientation="vertical">
          <Panel id="derivation" minSize="20%">
            <Pane name="derivation" />
          </Panel>
          {hasRules && (
            <>
              <Separator className="divider" aria-label="Height of the derivation" />
              <Panel id="rules" defaultSize="45%" minSize="20%">
                <Pane name="rules" />
              </Panel>
            </>
          )}
        </Group>
      </Panel>
    </Group>
  );
});
