import {
  useCallback,
  useEffect,
  useMemo,
  useRef,
  useState,
  useSyncExternalStore,
  type ReactNode,
} from 'react';
import { Group, Panel, Separator } from 'react-resizable-panels';
import type { Shared } from '../view/link.ts';
import type { Entry } from '../view/entries.ts';
import { prose } from '../view/text.ts';
import { DropZone } from './chrome/DropZone.tsx';
import { Footer } from './chrome/Footer.tsx';
import { Header } from './chrome/Header.tsx';
import { KeysDialog } from './chrome/KeysDialog.tsx';
import { usePlayer } from './chrome/usePlayer.ts';
import { VerdictBar } from './chrome/VerdictBar.tsx';
import { commandFor, type Controls, type View } from './commands.ts';
import { ContextPopover } from './derivation/ContextPopover.tsx';
import { DerivationPane, type PaneHandle } from './derivation/DerivationPane.tsx';
import { CodePane, type CodeHandle } from './editor/CodePane.tsx';
import { useMedia, usePreferences } from './preferences.ts';
import { RuleCard } from './rules/RuleCard.tsx';
import { Colours } from './Runs.tsx';
import { useWorkspace } from './useWorkspace.ts';
import type { Checker } from './worker/checker.ts';
import { refusal } from './worker/protocol.ts';

/** src/app/styles/frame.css stacks the panes at the same width. */
const PHONE = '(max-width: 720px)';
const NO_COLOURS = {};

interface Props {
  readonly checker: Checker;
  readonly first: Shared;
  readonly firstRefusal: string | undefined;
}

export function App({ checker, first, firstRefusal }: Props): ReactNode {
  const program = useWorkspace(first, firstRefusal);
  const { workspace, refused } = program;
  const { snapshot, checked } = useSyncExternalStore(checker.subscribe, checker.current);
  const [preferences, setPreferences] = usePreferences();
  const isPhone = useMedia(PHONE);
  const [view, setView] = useState<View>('tree');
  const [pointed, setPointed] = useState<Entry>();
  const [isShowingKeys, setShowingKeys] = useState(false);
  const code = useRef<CodeHandle>(null);
  const pane = useRef<PaneHandle>(null);
  const scene = snapshot?.scene;
  const { speed, setSpeed, isPlaying, togglePlay } = usePlayer(scene?.stepping, checker.act);

  useEffect(() => checker.check(workspace), [checker, workspace]);

  const isChecking = checked !== workspace;
  const outcome = refused === undefined ? snapshot?.outcome : refusal([prose(refused)]);
  const isDerived =
    snapshot?.outcome.verdict === 'ok' || snapshot?.outcome.verdict === 'type-error';

  const controls = useMemo(
    (): Controls => ({
      act: (action) => {
        checker.act(action);
        setView((present) => (present === 'rules' ? 'tree' : present));
      },
      setView,
      togglePlay,
      zoom: (factor) => pane.current?.zoom(factor),
      runToCursor: () =>
        void (code.current && checker.act({ do: 'step', to: 'cursor', at: code.current.cursor() })),
      editCode: () => code.current?.focus(),
      showKeys: () => setShowingKeys(true),
    }),
    [checker, togglePlay],
  );

  useEffect(() => {
    const onKey = (event: KeyboardEvent): void => {
      const command = commandFor(event);
      if (!command) return;
      event.preventDefault();
      command.run(controls);
    };
    addEventListener('keydown', onKey);
    return () => removeEventListener('keydown', onKey);
  }, [controls]);

  const leaveCode = useCallback(() => pane.current?.focus(), []);
  const codePane = (
    <CodePane
      ref={code}
      checker={checker}
      workspace={workspace}
      snapshot={isChecking ? undefined : snapshot}
      isLinked={isDerived}
      pointed={pointed}
      onEdit={program.edit}
      onLeave={leaveCode}
    />
  );
  const card = <RuleCard card={scene?.card} isStale={!isDerived} />;
  const derivation = (
    <section className="derivation" aria-label="Result">
      <VerdictBar
        outcome={outcome}
        isChecking={isChecking && refused === undefined}
        snapshot={snapshot}
        mainFile={workspace.files[0]?.name}
        isEdited={workspace.rules !== undefined}
        controls={controls}
        onOptions={program.setOptions}
      />
      <DerivationPane
        ref={pane}
        checker={checker}
        view={view}
        snapshot={snapshot}
        language={checked?.language}
        isStale={!isDerived}
        textSize={preferences.textSize}
        pointed={pointed}
        onPoint={setPointed}
        controls={controls}
      />
    </section>
  );

  return (
    <Colours value={scene?.card.colours ?? NO_COLOURS}>
      <DropZone onDrop={program.openFiles}>
        <Header
          program={program}
          options={checked?.language === workspace.language ? snapshot?.outcome.options : []}
          view={view}
          controls={controls}
        />
        <main>
          {isPhone ? (
            <>
              {codePane}
              {derivation}
              {card}
            </>
          ) : (
            <Group>
              <Panel defaultSize="33%" minSize="15%">
                <Group orientation="vertical">
                  <Panel minSize="20%">{codePane}</Panel>
                  <Separator className="divider" aria-label="Height of the code" />
                  <Panel defaultSize="45%" minSize="10%">
                    {card}
                  </Panel>
                </Group>
              </Panel>
              <Separator className="divider" aria-label="Width of the code" />
              <Panel minSize="35%">{derivation}</Panel>
            </Group>
          )}
        </main>
        <Footer
          scene={isDerived ? scene : undefined}
          hasErrors={outcome?.verdict === 'type-error'}
          controls={controls}
          player={{ speed, setSpeed, isPlaying }}
        />
        <ContextPopover checker={checker} />
        {isShowingKeys && (
          <KeysDialog
            preferences={preferences}
            onChange={setPreferences}
            onClose={() => setShowingKeys(false)}
          />
        )}
      </DropZone>
    </Colours>
  );
}
