import { useRef, useState, type ReactNode } from 'react';
import '../dialogs/forms.css';

interface CopyableProps {
  readonly label: string;
  readonly text: string;
  readonly rows: number;
  readonly children?: ReactNode;
}

/** Text to take elsewhere. Where the clipboard is closed to the page, it is selected instead. */
export function Copyable({ label, text, rows, children }: CopyableProps): ReactNode {
  const field = useRef<HTMLTextAreaElement>(null);
  const [result, setResult] = useState({ text: '', words: '' });
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(text);
      setResult({ text, words: 'Copied.' });
    } catch {
      field.current?.select();
      setResult({ text, words: 'It is selected. Copy it with Ctrl+C or ⌘C.' });
    }
  };
  return (
    <div className="copyable">
      <label>
        <strong>{label}</strong>
        <textarea ref={field} readOnly rows={rows} value={text} spellCheck={false} />
      </label>
      <p>
        {children}
        <button
          type="button"
          aria-label={`Copy ${label.toLowerCase()}`}
          onClick={() => void copy()}
        >
          Copy
        </button>
        <span className="aside" aria-live="polite">
          {result.text === text && result.words}
        </span>
      </p>
    </div>
  );
}
