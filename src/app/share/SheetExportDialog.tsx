import { useEffect, useState, type ReactNode } from 'react';
import { Dialog } from '../dialogs/Dialog.tsx';
import { download } from '../work/download.ts';
import { RULES_EXTENSION } from '../work/rules.ts';
import type { Checker } from '../worker/checker.ts';
import type { Exported } from '../worker/protocol.ts';
import { Copyable } from './Copyable.tsx';

const LATEX = { id: 'latex', title: 'LaTeX (ebproof)', ending: '-rules.tex' } as const;
const FORMATS = [
  LATEX,
  { id: 'text', title: 'Unicode text', ending: '-rules.txt' },
  { id: 'source', title: 'Rules file, to edit', ending: RULES_EXTENSION },
] as const;

interface SheetExportDialogProps {
  readonly checker: Checker;
  readonly language: string;
  readonly onClose: () => void;
}

export function SheetExportDialog({
  checker,
  language,
  onClose,
}: SheetExportDialogProps): ReactNode {
  const [format, setFormat] = useState<(typeof FORMATS)[number]>(LATEX);
  const [made, setMade] = useState<Exported & { format: string }>();
  useEffect(() => {
    void checker
      .ask('sheetDocument', format.id)
      .then((exported) => exported && setMade({ ...exported, format: format.id }));
  }, [checker, format]);
  const { text, refusal } = made?.format === format.id ? made : { text: undefined, refusal: '' };
  return (
    <Dialog title="Export the rule sheet" wide onClose={onClose}>
      <div className="choices">
        <label className="option">
          <span>Format</span>
          <select
            aria-label="Format"
            value={format.id}
            onChange={({ target }) => setFormat(FORMATS[target.selectedIndex] ?? LATEX)}
          >
            {FORMATS.map(({ id, title }) => (
              <option key={id} value={id}>
                {title}
              </option>
            ))}
          </select>
        </label>
        <span className="aside">An export has every rule. Printing gives those on show.</span>
        <button type="button" onClick={() => print()}>
          Print
        </button>
      </div>
      {refusal && <p role="alert">{refusal}</p>}
      {text !== undefined && (
        <Copyable label="Source" text={text} rows={18}>
          <button
            type="button"
            className="primary"
            onClick={() =>
              download(
                language + format.ending,
                new Blob([text], { type: 'application/octet-stream' }),
              )
            }
          >
            Download
          </button>
        </Copyable>
      )}
    </Dialog>
  );
}
