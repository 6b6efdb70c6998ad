// The page while a student builds a derivation. Nothing on it comes from the checker's own.
import { useMemo, useRef, useState, type ReactNode } from 'react';
import type { LinkContents } from '../../storage/link.ts';
import type { TreeLine } from '../../view/tree/lines.ts';
import { Notices } from '../chrome/Notices.tsx';
import { PageFrame } from '../chrome/PageFrame.tsx';
import { Panes } from '../chrome/Panes.tsx';
import { useKeys, type DialogName, type View } from '../commands.ts';
import { DerivationPane, type PaneHandle } from '../derivation/DerivationPane.tsx';
import { CodePane } from '../editor/CodePane.tsx';
import type { PageProps } from '../page.ts';
import { EditedNotice } from '../rules/EditedNotice.tsx';
import { ContextPopover } from '../scope/ContextPopover.tsx';
import { Legend } from '../scope/Legend.tsx';
import { useAddress } from '../share/address.ts';
import { PRACTICE_PAGE, MOVES, type PracticeControls } from './commands.ts';
import { MovePanel, type MoveHandle } from './MovePanel.tsx';
import { PracticeDialogs } from './PracticeDialogs.tsx';
import { PracticeFooter } from './PracticeFooter.tsx';
import { PracticeHeader } from './PracticeHeader.tsx';
import { ResumeOffer } from './ResumeOffer.tsx';
import { TaskBar } from './TaskBar.tsx';
import { useSavedAttempt } from './useSavedAttempt.ts';
import './practice.css';

const NO_PROBLEMS = [] as const;

export function PracticePage({
  checker,
  program,
  snapshot: latest,
  checked,
  display,
}: PageProps): ReactNode {
  const { workspace } = program;
  const { language, options, files, rules, embed } = workspace;
  const isChecking = checked !== workspace;
  const snapshot = useMemo(
    () =>
      latest?.practiceState && !isChecking
        ? { ...latest, outcome: { ...latest.outcome, problems: NO_PROBLEMS } }
        : undefined,
    [latest, isChecking],
  );
  const { scene, practiceState } = snapshot ?? {};
  const [view, setView] = useState<View>(workspace.view === 'outline' ? 'outline' : 'tree');
  const [pointed, setPointed] = useState<TreeLine>();
  const [dialog, setDialog] = useState<DialogName>();
  const pane = useRef<PaneHandle>(null);
  const move = useRef<MoveHandle>(null);

  const exercise = practiceState?.exercise;
  const contents = useMemo(
    (): LinkContents | undefined =>
      exercise && {
        language,
        options,
        files,
        rules,
        embed,
        exercise,
        view: view === 'outline' ? view : undefined,
      },
    [language, options, files, rules, embed, exercise, view],
  );
  useAddress(contents);
  const earlier = useSavedAttempt(workspace, exercise);

  const controls: PracticeControls = {
    ask: (request) => {
      checker.practise(request);
      if (view === 'rules') setView('tree');
    },
    focusMove: () => move.current?.focus(),
    setView,
    open: setDialog,
    leave: () => program.practise(undefined),
  };
  useKeys([MOVES, PRACTICE_PAGE], controls);
  const toTree = (): void => pane.current?.focus();

  return (
    <PageFrame
      scene={scene}
      onDrop={program.openFiles}
      data-practice={practiceState?.summary?.outcome ?? 'open'}
      data-spoilers={workspace.original !== undefined || undefined}
      textSize={display.preferences.textSize}
    >
      <PracticeHeader
        contents={contents ?? workspace}
        options={snapshot?.outcome.options}
        view={view}
        isSmall={display.isPhone}
        controls={controls}
      />
      {!embed && <Notices isOutdated={false} />}
      {earlier && <ResumeOffer attempt={earlier} onResume={program.practise} />}
      <EditedNotice workspace={workspace} />
      <Panes
        isFixed={display.isPhone}
        sizes={{ code: '40%', card: '60%' }}
        code={
          <CodePane
            checker={checker}
            workspace={workspace}
            library={snapshot?.outcome.libraryFiles}
            snapshot={snapshot}
            isLinked
            pointed={pointed}
            onLeave={toTree}
          />
        }
        card={
          practiceState &&
          scene && (
            <MovePanel
              ref={move}
              practiceState={practiceState}
              card={scene.card}
              controls={controls}
              onLeave={toTree}
            />
          )
        }
        derivation={
          <section className="derivation" aria-label="Your derivation">
            <TaskBar
              practiceState={practiceState}
              onWhole={() =>
                void checker.ask('exercise', 0).then((whole) => whole && program.practise(whole))
              }
            />
            <DerivationPane
              ref={pane}
              checker={checker}
              view={view}
              snapshot={snapshot}
              language={language}
              isStale={false}
              textSize={display.preferences.textSize}
              pointed={pointed}
              onPoint={setPointed}
              controls={checker}
            />
            {view !== 'rules' && (
              <Legend
                legend={scene?.legend ?? []}
                line={pointed ?? scene?.entries.find(({ key }) => key === scene.selected)}
              />
            )}
          </section>
        }
      />
      <PracticeFooter practiceState={practiceState} controls={controls} />
      <ContextPopover checker={checker} main={files[0]?.name} />
      {contents && (
        <PracticeDialogs
          open={dialog}
          checker={checker}
          contents={contents}
          isSheet={view === 'rules'}
          display={display}
          onClose={() => setDialog(undefined)}
        />
      )}
    </PageFrame>
  );
}
