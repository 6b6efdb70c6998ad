import { useState, type ReactNode } from 'react';
import { languageNamed } from '../../languages/index.ts';
import type { Shared } from '../../view/link.ts';
import { Dialog } from '../chrome/Dialog.tsx';
import { forget, savedTexts } from './storage.ts';

const PREVIEW_LINES = 4;
const when = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

/** Comments at the top of a file are often all alike, so the preview starts after them. */
function preview(text: string): string {
  const lines = text
    .slice(0, 4000)
    .split('\n')
    .filter((line) => line.trim() !== '');
  const code = lines.filter((line) => !line.trimStart().startsWith('//'));
  return (code.length > 0 ? code : lines).slice(0, PREVIEW_LINES).join('\n');
}

export function EarlierDialog({
  onOpen,
  onClose,
}: {
  onOpen: (program: Shared) => void;
  onClose: () => void;
}): ReactNode {
  const [texts, setTexts] = useState(savedTexts);
  const [doomed, setDoomed] = useState<string>();
  return (
    <Dialog title="Earlier texts" onClose={onClose}>
      <p className="aside">
        What you type or open is kept in this browser, and nowhere else, until you delete it.
      </p>
      {texts.length === 0 && <p className="empty">Nothing is saved yet.</p>}
      <ul className="earlier">
        {texts.map(({ id, time, program }) => (
          <li key={id}>
            <p>
              <strong>{program.files[0]?.name}</strong>{' '}
              <span className="aside">
                {languageNamed(program.language)?.name}
                {program.rules !== undefined && ' with edited rules'}, {when.format(time || 0)}
              </span>
            </p>
            <button
              type="button"
              onClick={() => {
                onOpen(program);
                onClose();
              }}
            >
              Bring back
            </button>
            <button
              type="button"
              className="quiet"
              onClick={() => {
                if (doomed !== id) return setDoomed(id);
                forget(id);
                setTexts(savedTexts());
              }}
            >
              {doomed === id ? 'Delete for good' : 'Delete'}
            </button>
            <pre>{preview(program.files[0]?.text ?? '')}</pre>
          </li>
        ))}
      </ul>
    </Dialog>
  );
}
