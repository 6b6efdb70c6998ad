import { useRef, useState, type ReactNode } from 'react';
import type { Prompt } from '../../practice/tutor/prompt.ts';
import { Runs } from '../Runs.tsx';

const NARROWEST = 6;

/** A line with a field in the place of each blank. */
export function Blanks({
  prompt,
  onFill,
}: {
  prompt: Prompt;
  onFill: (answers: string[]) => void;
}): ReactNode {
  const { formula, blanks, symbols } = prompt;
  const [answers, setAnswers] = useState(blanks.map(() => ''));
  const inHand = useRef<{ field: HTMLInputElement; index: number }>(undefined);
  const write = (index: number, text: string): void => setAnswers(answers.with(index, text));
  const insert = (symbol: string, form: HTMLFormElement | null): void => {
    const { field = form?.querySelector('input'), index = 0 } = inHand.current ?? {};
    if (!field) return;
    field.setRangeText(symbol, field.selectionStart ?? 0, field.selectionEnd ?? 0, 'end');
    field.focus();
    write(index, field.value);
  };
  return (
    <form
      className="blanks"
      onSubmit={(event) => {
        event.preventDefault();
        onFill(answers);
        inHand.current?.field.select();
      }}
    >
      <p className="goal formula">
        {formula.map((part, at) =>
          typeof part === 'number' ? (
            <input
              key={at}
              type="text"
              aria-label={`Blank for ${blanks[part] ?? ''}`}
              autoCapitalize="off"
              autoComplete="off"
              spellCheck={false}
              data-first={part === 0 || undefined}
              style={{ width: `${Math.max(NARROWEST, answers[part]?.length ?? 0) + 2}ch` }}
              value={answers[part]}
              onFocus={({ target }) => (inHand.current = { field: target, index: part })}
              onChange={({ target }) => write(part, target.value)}
            />
          ) : (
            <Runs key={at} text={part} plain />
          ),
        )}
      </p>
      <div className="symbols">
        <button className="primary">Check</button>
        {symbols.map((symbol) => (
          <button
            key={symbol}
            type="button"
            className="formula"
            title={`Write ${symbol}`}
            onClick={({ currentTarget }) => insert(symbol, currentTarget.form)}
          >
            {symbol}
          </button>
        ))}
      </div>
    </form>
  );
}
