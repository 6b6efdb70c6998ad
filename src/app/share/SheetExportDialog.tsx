import { useState, type ReactNode } from 'react';
import { Select } from '../chrome/fields.tsx';
import { Dialog } from '../dialogs/Dialog.tsx';
import { useLoaded } from '../hooks/useLoaded.ts';
import { download } from '../work/download.ts';
import { RULES_EXTENSION } from '../work/rules.ts';
import type { Checker } from '../worker/checker.ts';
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
  const { text, refusal } =
    useLoaded(format.id, () => checker.ask('sheetDocument', format.id)) ?? {};
  return (
    <Dialog title="Export the rule sheet" wide onClose={onClose}>
      <div className="choices">
        <Select
          label="Format"
          choices={FORMATS}
          nameOf={(each) => each.title}
          value={format}
          onChange={setFormat}
        />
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
            onClick={() => download(language + format.ending, text)}
          >
            Download
          </button>
        </Copyable>
      )}
    </Dialog>
  );
}
