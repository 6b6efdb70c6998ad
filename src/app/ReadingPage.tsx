// The page on which the checker's derivation is read, stepped through and presented.
import { useMemo, useRef, useState, type ReactNode } from 'react';
import { prose } from '../print/text.ts';
import type { LinkContents } from '../storage/link.ts';
import type { TreeLine } from '../view/tree/lines.ts';
import { EmbeddedHeader } from './chrome/EmbeddedHeader.tsx';
import { Footer } from './chrome/Footer.tsx';
import { Header } from './chrome/Header.tsx';
import { Notices } from './chrome/Notices.tsx';
import { PageFrame } from './chrome/PageFrame.tsx';
import { Panes } from './chrome/Panes.tsx';
import { usePlayer } from './chrome/usePlayer.ts';
import { VerdictBar } from './chrome/VerdictBar.tsx';
import {
  COMMANDS,
  useKeys,
  WHILE_STEPPING,
  type Controls,
  type DialogName,
  type View,
} from './commands.ts';
import { DerivationPane, type PaneHandle } from './derivation/DerivationPane.tsx';
import { LeftOut } from './derivation/LeftOut.tsx';
import { Dialogs } from './dialogs/Dialogs.tsx';
import { CodePane, type CodeHandle } from './editor/CodePane.tsx';
import { useStableHandlers } from './hooks/useStableHandlers.ts';
import { onDemand } from './onDemand.tsx';
import type { PageProps } from './page.ts';
import { usePresenter } from './present/usePresenter.ts';
import { EditedNotice } from './rules/EditedNotice.tsx';
import { RulesEditing, useRulesEditing } from './rules/editing.ts';
import { RuleInHand, RulesEditor } from './rules/lazy.ts';
import { RuleCard } from './rules/RuleCard.tsx';
import { ContextPopover } from './scope/ContextPopover.tsx';
import { ScopePane } from './scope/ScopePane.tsx';
import { useAddress } from './share/address.ts';
import { Printout } from './share/Printout.tsx';
import { FileTools } from './work/FileTools.tsx';
import { refusal } from './worker/protocol.ts';

const Presentation = onDemand(
  async () => (await import('./present/Presentation.tsx')).Presentation,
);
const LanguageOffer = onDemand(
  async () => (await import('./work/LanguageOffer.tsx')).LanguageOffer,
  () => null,
);

interface ReadingPageProps extends PageProps {
  /** It replaces the page that had the keyboard's focus. */
  readonly takesFocus: boolean;
}

export function ReadingPage({
  checker,
  program,
  snapshot,
  checked,
  display,
  isOutdated,
  takesFocus,
}: ReadingPageProps): ReactNode {
  const { workspace, refused } = program;
  const scene = snapshot?.scene;
  const presenter = usePresenter(checker.act);
  const isPresenting = Presentation.useIsLoaded(presenter.isOn) && presenter.isOn;
  const player = usePlayer(scene?.stepping, checker.act);
  const [pointed, setPointed] = useState<TreeLine>();
  const [dialog, setDialog] = useState<DialogName>();
  const [fileIndex, setFileIndex] = useState(0);
  const code = useRef<CodeHandle>(null);
  const pane = useRef<PaneHandle>(null);

  // A link says which view it opens in. Examples and files leave the view as it is.
  const [view, setView] = useState<View>(workspace.view ?? 'tree');
  const [viewed, setViewed] = useState(workspace.serial);
  if (viewed !== workspace.serial) {
    setViewed(workspace.serial);
    if (workspace.view ?? workspace.moment) setView(workspace.view ?? 'tree');
  }

  // The sheet gives way, so that the derivation is seen to follow the edits.
  const rules = useRulesEditing(program, () => view === 'rules' && setView('tree'));

  const isChecking = checked !== workspace;
  const outcome = refused === undefined ? snapshot?.outcome : refusal([prose(refused)]);
  const isDerived =
    snapshot?.outcome.verdict === 'ok' || snapshot?.outcome.verdict === 'type-error';

  const savedView = isDerived && !isChecking ? snapshot.moment : undefined;
  const contents = useMemo((): LinkContents => {
    const { language, options, files, rules, embed } = workspace;
    return {
      language,
      options,
      files,
      rules,
      moment: savedView,
      view: view === 'tree' ? undefined : view,
      file: files.length > 1 ? files[fileIndex]?.name : undefined,
      embed,
    };
  }, [workspace, savedView, view, fileIndex]);
  // A link that did not open stays in the address, for the reader to mend or to report.
  useAddress(isChecking || refused !== undefined ? undefined : contents);

  const mode = isPresenting ? 'presenting' : workspace.embed ? 'embedded' : undefined;
  const act: Controls['act'] = (action) => {
    checker.act(action);
    if (view === 'rules') setView('tree');
  };
  const controls = useStableHandlers<Controls>({
    act,
    setView,
    open: (name) => (name !== 'export' || isDerived || view === 'rules') && setDialog(name),
    togglePlay: player.togglePlay,
    zoom: (factor) => pane.current?.zoom(factor),
    runToCursor: () =>
      code.current && checker.act({ do: 'step', to: 'cursor', at: code.current.cursor() }),
    editCode: () => code.current?.focus(),
    editRules: () => !mode && rules.open(),
    startNew: () => {
      if (mode) return;
      program.startNew();
      code.current?.focus();
    },
    saveFile: () => code.current?.save(),
    practise: () =>
      isDerived &&
      void checker
        .ask('exercise', undefined)
        .then((exercise) => exercise && program.practise(exercise)),
    present: () => isDerived && presenter.begin(),
  });
  useKeys(scene?.stepping ? [...COMMANDS, WHILE_STEPPING] : COMMANDS, controls);

  const isEditingRules = rules.isOpen && !mode;
  const textSize = isPresenting ? presenter.scale : display.preferences.textSize;
  const liveScene = isDerived ? scene : undefined;
  const library = checked?.serial === workspace.serial ? snapshot?.outcome.libraryFiles : undefined;
  const withLibrary = { ...workspace, files: [...workspace.files, ...(library ?? [])] };
  const leaveCode = (): void => pane.current?.focus();
  const codePane = (
    <CodePane
      ref={code}
      checker={checker}
      workspace={workspace}
      library={library}
      snapshot={isChecking || isPresenting ? undefined : snapshot}
      isLinked={isDerived}
      pointed={pointed}
      tools={!workspace.embed && <FileTools onOpen={program.openFiles} controls={controls} />}
      onEdit={program.edit}
      onShow={setFileIndex}
      onLead={program.leadWith}
      onLeave={leaveCode}
    />
  );
  const main = snapshot?.mainFile;
  const scope = view !== 'rules' && <ScopePane scene={scene} main={main} isStale={!isDerived} />;
  // A phone has no room for the scope beside the tree. It follows, with the card.
  const scopeFollows = display.isPhone && !mode;
  const derivation = (
    <section className="derivation" aria-label="Result">
      <VerdictBar
        outcome={outcome}
        isChecking={isChecking && refused === undefined}
        snapshot={snapshot}
        mainFile={checked?.files[0]?.name}
        unreadFile={outcome?.unreadFiles?.find((name) => name === contents.file)}
        isEdited={workspace.rules !== undefined}
        showsMessage={display.isPhone && !isPresenting}
        controls={controls}
        onOptions={program.setOptions}
      >
        {outcome?.verdict === 'syntax-error' && (
          <LanguageOffer checker={checker} workspace={workspace} onSwitch={program.bringBack} />
        )}
      </VerdictBar>
      <DerivationPane
        ref={pane}
        checker={checker}
        view={isPresenting && view === 'rules' ? 'tree' : view}
        snapshot={snapshot}
        language={checked?.language}
        isStale={!isDerived}
        takesFocus={takesFocus || presenter.hasBegun}
        hidesNotes={display.isPhone || isPresenting}
        isProjected={isPresenting}
        textSize={textSize}
        pointed={pointed}
        onPoint={setPointed}
        controls={controls}
      />
      {!isPresenting && view !== 'rules' && <LeftOut guide={scene?.guide} controls={controls} />}
      {!isPresenting && !scopeFollows && scope}
    </section>
  );

  const options = checked?.language === workspace.language ? snapshot?.outcome.options : [];
  return (
    <RulesEditing value={mode ? undefined : rules}>
      <PageFrame scene={scene} onDrop={program.openFiles} data-mode={mode} textSize={textSize}>
        {mode === undefined && (
          <Header
            program={program}
            options={options}
            view={view}
            isDerived={isDerived}
            isSmall={display.isPhone}
            controls={controls}
          />
        )}
        {mode === 'embedded' && (
          <EmbeddedHeader contents={contents} view={view} controls={controls} />
        )}
        {mode === undefined && <Notices isOutdated={isOutdated} />}
        <EditedNotice workspace={workspace} />
        {/* The editor waits unseen behind a presentation, with its history and its scrolling. */}
        <Panes
          isFixed={display.isPhone || workspace.embed === true}
          isAway={isPresenting}
          code={codePane}
          derivation={!isPresenting && derivation}
          card={
            <>
              {scopeFollows && scope}
              {isEditingRules ? (
                <RuleInHand />
              ) : (
                !mode && <RuleCard card={scene?.card} isStale={!isDerived} />
              )}
            </>
          }
          rules={isEditingRules && <RulesEditor onLeave={leaveCode} />}
        />
        {isPresenting ? (
          <Presentation
            presenter={presenter}
            workspace={withLibrary}
            scene={liveScene}
            controls={controls}
          >
            {derivation}
          </Presentation>
        ) : (
          <Footer
            scene={liveScene}
            hasErrors={outcome?.verdict === 'type-error'}
            controls={controls}
            player={player}
          />
        )}
        <ContextPopover checker={checker} main={main} />
        <Dialogs
          open={dialog}
          checker={checker}
          contents={contents}
          display={display}
          program={program}
          fileIndex={fileIndex < workspace.files.length ? fileIndex : 0}
          onClose={() => setDialog(undefined)}
        />
      </PageFrame>
      {liveScene && view !== 'rules' && <Printout workspace={withLibrary} scene={liveScene} />}
    </RulesEditing>
  );
}
