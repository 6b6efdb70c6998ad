import { useImperativeHandle, useLayoutEffect, useRef, type ReactNode, type Ref } from 'react';
import type { PracticeState } from '../../practice/tutor/tutor.ts';
import type { Card } from '../../view/explain/card.ts';
import { CommandButton } from '../chrome/CommandButton.tsx';
import { Inference } from '../rules/Inference.tsx';
import { Runs } from '../Runs.tsx';
import { Blanks } from './Blanks.tsx';
import { MOVES, type PracticeControls } from './commands.ts';
import { RulePicker } from './RulePicker.tsx';
import { SummaryCard } from './SummaryCard.tsx';

export interface MoveHandle {
  readonly focus: () => void;
}

interface MovePanelProps {
  readonly ref: Ref<MoveHandle>;
  readonly practiceState: PracticeState;
  readonly card: Card;
  readonly controls: PracticeControls;
  readonly onLeave: () => void;
}

/** What the selected line asks of the student, and the means to answer. */
export function MovePanel({
  ref,
  practiceState,
  card,
  controls,
  onLeave,
}: MovePanelProps): ReactNode {
  const { prompt, summary, turn } = practiceState;
  const panel = useRef<HTMLElement>(null);
  const focus = (): void =>
    (panel.current?.querySelector<HTMLElement>('[data-first]') ?? panel.current)?.focus();
  useImperativeHandle(ref, () => ({ focus }));

  // Each answer replaces the control that gave it. A student who is in the tree stays there.
  useLayoutEffect(() => {
    const { activeElement, body } = document;
    const isAdrift =
      activeElement === body ||
      activeElement === panel.current ||
      activeElement?.matches(':disabled');
    // It would scroll a course's page to its frame, or cover the rules with a phone's keyboard.
    const isWelcome = document.hasFocus() && !matchMedia('(pointer: coarse)').matches;
    if (isAdrift && isWelcome) focus();
  }, [turn]);

  const refute = prompt.canRefute && (
    <CommandButton
      command={MOVES.refute}
      controls={controls}
      className="refute"
      data-first={prompt.kind === 'misfit' || undefined}
    />
  );
  const isOwnRule = card.current === undefined;
  return (
    <section
      ref={panel}
      className="card move"
      aria-label="Your move"
      data-kind={prompt.kind}
      tabIndex={0}
      onKeyDown={({ key }) => key === 'Escape' && onLeave()}
    >
      {summary ? (
        <SummaryCard summary={summary} controls={controls} />
      ) : (
        <>
          <div className="question">
            <h2>
              <Runs text={prompt.question} plain />
            </h2>
            {refute}
          </div>
          <Answer key={turn} practiceState={practiceState} controls={controls} />
          {card.rule && prompt.kind !== 'rule' && (
            <div className="in-hand">
              <h3 className="aside">{isOwnRule ? card.heading : `${card.heading} asks for it`}</h3>
              <Inference rule={card.rule} current={card.current} />
            </div>
          )}
        </>
      )}
    </section>
  );
}

function Answer({
  practiceState: { prompt },
  controls: { ask },
}: Pick<MovePanelProps, 'practiceState' | 'controls'>): ReactNode {
  if (prompt.blanks.length > 0)
    return <Blanks prompt={prompt} onFill={(answers) => ask({ do: 'fill', answers })} />;
  return (
    <>
      {prompt.kind !== 'side' && (
        <p className="goal formula">
          <Runs
            text={prompt.formula.flatMap((part) => (typeof part === 'number' ? [] : part))}
            plain
          />
        </p>
      )}
      {prompt.kind === 'rule' && (
        <RulePicker rules={prompt.rules} onPick={(rule) => ask({ do: 'apply', rule })} />
      )}
      {prompt.kind === 'condition' && (
        <button type="button" className="primary" data-first onClick={() => ask({ do: 'confirm' })}>
          It holds
        </button>
      )}
      {prompt.sides.map((side, index) => (
        <button
          key={index}
          type="button"
          className="side formula"
          data-first={index === 0 || undefined}
          onClick={() => ask({ do: 'take', side: index })}
        >
          <span>
            <Runs text={side} plain />
          </span>
        </button>
      ))}
    </>
  );
}
