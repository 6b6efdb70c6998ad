import { useState, type ReactNode } from 'react';
import type { Handout } from '../../practice/worksheet/worksheet.ts';
import type { LinkContents } from '../../storage/link.ts';
import { isBlank } from '../../storage/work.ts';
import type { DialogName } from '../commands.ts';
import { ExportDialog, ShareDialog, SheetExportDialog } from '../dialogs/Dialogs.tsx';
import { IN_THE_TREE, KeysDialog } from '../dialogs/KeysDialog.tsx';
import type { Display } from '../page.ts';
import type { Checker } from '../worker/checker.ts';
import { PRACTICE_PAGE, MOVES } from './commands.ts';

interface PracticeDialogsProps {
  readonly open: DialogName | undefined;
  readonly checker: Checker;
  readonly contents: LinkContents;
  /** The rule sheet is on show. */
  readonly isSheet: boolean;
  readonly display: Display;
  readonly onClose: () => void;
}

const KEYS = [
  ['Practising', Object.values(MOVES)],
  ['In the tree', IN_THE_TREE],
  ['Viewing', Object.values(PRACTICE_PAGE)],
] as const;

export function PracticeDialogs({
  open,
  checker,
  contents,
  isSheet,
  display,
  onClose,
}: PracticeDialogsProps): ReactNode {
  const [handout, setHandout] = useState<Handout>('worksheet');
  return (
    <>
      {open === 'keys' && (
        <KeysDialog groups={KEYS} display={display} onClose={onClose}>
          While the cursor is in a field, letters are your answer. Escape goes to the tree, where
          these keys work.
        </KeysDialog>
      )}
      {open === 'share' && <ShareExercise contents={contents} onClose={onClose} />}
      {open === 'export' && isSheet && (
        <SheetExportDialog checker={checker} language={contents.language} onClose={onClose} />
      )}
      {open === 'export' && !isSheet && (
        <ExportDialog
          title="Export this exercise"
          checker={checker}
          name={contents.files[0]?.name ?? 'exercise'}
          handout={handout}
          onClose={onClose}
        >
          <Either
            name="What to export"
            isSecond={handout === 'solution'}
            labels={['Worksheet', 'Solution']}
            onChange={(isSolution) => setHandout(isSolution ? 'solution' : 'worksheet')}
          />
        </ExportDialog>
      )}
    </>
  );
}

function ShareExercise({
  contents,
  onClose,
}: Pick<PracticeDialogsProps, 'contents' | 'onClose'>): ReactNode {
  const [isAttempt, setAttempt] = useState(!isBlank(contents));
  return (
    <ShareDialog
      title="Share this exercise"
      contents={isAttempt ? contents : withoutMoves(contents)}
      onClose={onClose}
    >
      <Either
        name="What the link opens"
        isSecond={isAttempt}
        labels={['The exercise', 'My attempt at it']}
        onChange={setAttempt}
      />
    </ShareDialog>
  );
}

/** What is done by hand is part of the exercise, so that a lecturer can set it. */
function withoutMoves(contents: LinkContents): LinkContents {
  const { goal = 0, moves = [] } = contents.exercise ?? {};
  return {
    ...contents,
    exercise: { goal, moves: moves.filter((move) => move.do === 'by hand').slice(-1) },
  };
}

interface EitherProps {
  readonly name: string;
  readonly labels: readonly [string, string];
  readonly isSecond: boolean;
  readonly onChange: (isSecond: boolean) => void;
}

function Either({ name, labels, isSecond, onChange }: EitherProps): ReactNode {
  return (
    <span className="either" role="radiogroup" aria-label={name}>
      {labels.map((label, index) => (
        <label key={label} className="option">
          <input
            type="radio"
            name={name}
            checked={isSecond === (index === 1)}
            onChange={() => onChange(index === 1)}
          />
          {label}
        </label>
      ))}
    </span>
  );
}
