import { useEffect, useState, type ReactNode } from 'react';
import { formatCount } from '../../base/limits.ts';
import type { Settings } from '../../notation/rulebook.ts';
import { READING, type Controls } from '../commands.ts';
import { Cross, Runs } from '../Runs.tsx';
import type { CheckOutcome, Problem, Snapshot } from '../worker/protocol.ts';
import { Breadcrumbs } from './Breadcrumbs.tsx';
import { CommandButton } from './CommandButton.tsx';

interface VerdictBarProps {
  readonly outcome: CheckOutcome | undefined;
  readonly isChecking: boolean;
  readonly snapshot: Snapshot | undefined;
  readonly mainFile: string | undefined;
  /** The file on show, if the verdict is not about it. */
  readonly unreadFile: string | undefined;
  /** The rules are not the language's own. */
  readonly isEdited: boolean;
  /** A type error's message stands here, since the tree has no room for it. */
  readonly showsMessage: boolean;
  readonly controls: Controls;
  readonly onOptions: (options: Settings) => void;
  readonly children?: ReactNode;
}

export function VerdictBar({
  outcome,
  isChecking,
  snapshot,
  mainFile,
  unreadFile,
  isEdited,
  showsMessage,
  controls,
  onOptions,
  children,
}: VerdictBarProps): ReactNode {
  const scene = outcome?.applications ? snapshot?.scene : undefined;
  const isAtOnlyError = outcome?.problemCount === 1 && snapshot?.problemIndex === 0;
  const hasOtherError = outcome?.verdict === 'type-error' && !isAtOnlyError;
  return (
    <div className="verdict" data-tone={unreadFile === undefined ? outcome?.verdict : 'neutral'}>
      <div role="status" data-verdict={isChecking || !outcome ? 'checking' : outcome.verdict}>
        {unreadFile !== undefined &&
          `${unreadFile} is not checked, since nothing includes it. ${mainFile ?? ''}: `}
        {outcome && (
          <Summary
            outcome={outcome}
            index={snapshot?.problemIndex ?? -1}
            problem={(outcome === snapshot?.outcome && snapshot.problem) || outcome.problems[0]}
            mainFile={mainFile}
            showsMessage={showsMessage && !scene?.stepping}
          />
        )}
        {isEdited && outcome?.verdict !== 'refused' && (
          <span className="aside"> under edited rules</span>
        )}
        {isChecking && <Busy />}
      </div>
      {hasOtherError && <CommandButton command={READING.nextError} controls={controls} />}
      {scene?.guide && <Breadcrumbs guide={scene.guide} controls={controls} />}
      {outcome?.alternatives.map((change) => {
        const words = Object.entries(change)
          .map(([name, value]) => `${name} = ${value}`)
          .join(' and ');
        return (
          <p key={words} className="offer">
            It is well typed with {words}.{' '}
            <button type="button" onClick={() => onOptions(change)}>
              Switch to {Object.values(change).join(' and ')}
            </button>
          </p>
        );
      })}
      {children}
    </div>
  );
}

/** Most checks end sooner, and then the bar need not change. */
const BUSY_MS = 300;

function Busy(): ReactNode {
  const [isDue, setDue] = useState(false);
  useEffect(() => {
    const timer = setTimeout(setDue, BUSY_MS, true);
    return () => clearTimeout(timer);
  }, []);
  return (
    isDue && (
      <span className="busy" aria-hidden="true">
        Checking…
      </span>
    )
  );
}

interface SummaryProps extends Pick<VerdictBarProps, 'mainFile' | 'showsMessage'> {
  readonly outcome: CheckOutcome;
  readonly index: number;
  readonly problem: Problem | undefined;
}

function Summary({ outcome, index, problem, mainFile, showsMessage }: SummaryProps): ReactNode {
  const { verdict, problemCount, applications } = outcome;
  if (verdict === 'ok') {
    return (
      <>
        <strong>
          <span aria-hidden="true">✓ </span>Well typed
        </strong>
        <span className="aside applications">
          {' '}
          {formatCount(applications)} rule application{applications === 1 ? '' : 's'}
        </span>
      </>
    );
  }
  const { place, text = [] } = problem ?? {};
  const hasPlace = place && (verdict !== 'refused' || place.end > 0);
  const where = hasPlace
    ? ` on line ${place.line}${place.file === mainFile ? '' : ` of ${place.file}`}`
    : '';
  if (verdict !== 'type-error') {
    return (
      <>
        <strong>
          <Cross /> {verdict === 'refused' ? 'Not checked' : 'Syntax error'}
          {where}.
        </strong>{' '}
        <span className="sentence">
          <Runs text={text} plain />
        </span>
      </>
    );
  }
  const which =
    index < 0
      ? `${problemCount} type errors, the first`
      : `Type error ${index + 1} of ${problemCount},`;
  return (
    <>
      <strong>
        <Cross /> {problemCount === 1 ? '1 type error' : which}
        {where}
      </strong>
      <span className="unseen">. </span>
      <span className={showsMessage ? 'message' : 'unseen'}>
        <Runs text={text} plain />
      </span>
    </>
  );
}
