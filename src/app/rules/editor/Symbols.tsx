import type { ReactNode } from 'react';
import { asciiSpellings } from '../../../notation/read/lines/tokens.ts';

/** What follows a metavariable's root, each shown on a `t`. */
const MARKS = [
  ['′', "'"],
  ['₁', '1'],
  ['₂', '2'],
  ['ᵢ', '_i'],
  ['\u0304', '_bar'],
] as const;

/** The symbols that the language's rules use. Each says how to type it, and a click inserts it. */
export function Symbols({
  own,
  onInsert,
}: {
  own: string;
  onInsert: (text: string) => void;
}): ReactNode {
  const key = (shown: string, ascii: string, text = shown): ReactNode => (
    <button
      key={ascii}
      type="button"
      title={`Insert it, or type ${ascii}`}
      onClick={() => onInsert(text)}
    >
      <span className="formula">{shown}</span> <code>{ascii}</code>
    </button>
  );
  return (
    <div className="symbols" role="group" aria-label="Symbols">
      {asciiSpellings().map(([symbol, ascii]) => own.includes(symbol) && key(symbol, ascii))}
      {MARKS.map(
        ([mark, ascii]) =>
          own.normalize('NFD').includes(mark) && key(`t${mark}`, `t${ascii}`, mark),
      )}
      {key('bar', '---', '─'.repeat(24))}
    </div>
  );
}
