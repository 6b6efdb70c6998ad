import type { ReactNode } from 'react';
import type { Feedback, PracticeState } from '../../practice/tutor/tutor.ts';
import { CHORES, type Chore } from '../../storage/exercise.ts';
import { CommandButton } from '../chrome/CommandButton.tsx';
import { Checkbox } from '../chrome/fields.tsx';
import { Cross, Runs } from '../Runs.tsx';
import { MOVES, type PracticeControls } from './commands.ts';

const CHORE_NAMES: Record<Chore, { label: string; title: string }> = {
  contexts: { label: 'contexts', title: 'Write out each context that a rule gives' },
  lists: { label: 'lists', title: 'Apply the rules that only walk a list' },
  leaves: { label: 'trivial steps', title: 'Apply rules without premises, and copy types down' },
};
const HINT_LABELS = [MOVES.hint.label, 'Another hint', 'Show the step'];
const SIGNS: Record<Feedback['tone'], ReactNode> = {
  right: '✓',
  wrong: <Cross />,
  hint: 'Hint',
  remark: undefined,
};

export function PracticeFooter({
  practiceState,
  controls,
}: {
  practiceState: PracticeState | undefined;
  controls: PracticeControls;
}): ReactNode {
  const { feedback, prompt, byHand = [], hintStage = 0, summary, canUndo } = practiceState ?? {};
  const toggle = (chore: Chore, isOn: boolean): void =>
    controls.ask({
      do: 'by hand',
      chores: CHORES.filter((each) => (each === chore ? isOn : byHand.includes(each))),
    });
  return (
    <footer>
      <p className="feedback sentence" aria-live="polite" data-tone={feedback?.tone}>
        {feedback && SIGNS[feedback.tone] && (
          <strong aria-hidden={feedback.tone !== 'hint'}>{SIGNS[feedback.tone]}</strong>
        )}
        {feedback && (
          <span>
            <Runs text={feedback.text} plain />
          </span>
        )}
      </p>
      <div className="toolbar">
        <CommandButton
          command={MOVES.hint}
          controls={controls}
          className="hint"
          disabled={!practiceState || summary !== undefined}
        >
          {HINT_LABELS[hintStage]}
        </CommandButton>
        <CommandButton command={MOVES.undo} controls={controls} disabled={!canUndo} />
        <CommandButton command={MOVES.clear} controls={controls} disabled={!prompt?.canClear} />
        <CommandButton
          command={MOVES.next}
          controls={controls}
          disabled={!practiceState || summary !== undefined}
        />
        <div className="chores" role="group" aria-label="Bookkeeping that you do yourself">
          <span className="aside">Also do by hand</span>
          {CHORES.map((chore) => (
            <Checkbox
              key={chore}
              {...CHORE_NAMES[chore]}
              value={byHand.includes(chore)}
              onChange={(isOn) => toggle(chore, isOn)}
            />
          ))}
        </div>
      </div>
    </footer>
  );
}
