import { useState, type ReactNode } from 'react';
import { CROPPABLE, DOCUMENT_FORMATS } from '../../export/documents.ts';
import type { Handout } from '../../practice/worksheet/worksheet.ts';
import { Checkbox, Select } from '../chrome/fields.tsx';
import { Dialog } from '../dialogs/Dialog.tsx';
import { useLoaded } from '../hooks/useLoaded.ts';
import { download } from '../work/download.ts';
import type { Checker } from '../worker/checker.ts';
import type { Exported } from '../worker/protocol.ts';
import { Copyable } from './Copyable.tsx';
import { pngOf } from './png.ts';

const PNG = { id: 'png', title: 'PNG picture', extension: '.png', mime: 'image/png' } as const;
const FORMATS = [...DOCUMENT_FORMATS, PNG];
/** These are whole files in any case. */
const ALWAYS_WHOLE: readonly string[] = ['svg', 'png', 'text'];

const STOPPED: Exported = { refusal: 'The checker stopped before the export was made.' };
const TOO_TALL: Exported = {
  refusal: 'This is too tall for one PNG. Fold some of it, or choose SVG.',
};

interface ExportDialogProps {
  readonly checker: Checker;
  /** The program's file name. */
  readonly name: string;
  readonly title?: string;
  /** Whether the judgements on show are brief. */
  readonly isBrief?: boolean;
  readonly isStepping?: boolean;
  /** Exports the exercise in hand, and not what is on show. */
  readonly handout?: Handout;
  /** More choices, before that of the format. */
  readonly children?: ReactNode;
  readonly onClose: () => void;
}

export function ExportDialog({
  checker,
  name,
  title = 'Export what is on show',
  isBrief = false,
  isStepping = false,
  handout,
  children,
  onClose,
}: ExportDialogProps): ReactNode {
  const formats = FORMATS.filter(({ id }) => !handout || id !== 'beamer');
  const [format, setFormat] = useState(FORMATS[0] ?? PNG);
  const [standalone, setStandalone] = useState(true);
  const [wantsCrop, setWantsCrop] = useState(false);
  const canCrop = standalone && CROPPABLE.includes(format.id);
  const crop = canCrop && wantsCrop;
  const [brief, setBrief] = useState(isBrief);
  const [isAtStep, setAtStep] = useState(isStepping);
  // Slides have every step.
  const offersStep = isStepping && format.id !== 'beamer';
  const atStep = offersStep && isAtStep;
  const wish = {
    format: format.id === 'png' ? 'svg' : format.id,
    standalone,
    crop,
    brief,
    atStep,
    handout,
  };
  const made = useLoaded(
    format.id + JSON.stringify(wish),
    async () => (await checker.ask('document', wish)) ?? STOPPED,
  );
  const [tooTall, setTooTall] = useState<Exported>();
  const { text, refusal } = (made && made === tooTall ? TOO_TALL : made) ?? {};

  const save = async (source: string): Promise<void> => {
    const content = format === PNG ? await pngOf(source) : source;
    const stem = name.replace(/\.[^.]*$/, '') + (handout ? `-${handout}` : '');
    if (content === undefined) setTooTall(made);
    else download(stem + format.extension, content, format.mime);
  };
  const saveButton = text !== undefined && (
    <button type="button" className="primary" onClick={() => void save(text)}>
      Download
    </button>
  );
  const isPicture = format.mime.startsWith('image/');
  return (
    <Dialog title={title} wide onClose={onClose}>
      <div className="choices">
        {children}
        <Select
          label="Format"
          choices={formats}
          nameOf={(each) => each.title}
          value={format}
          onChange={setFormat}
        />
        {!handout && (
          <Checkbox
            label="Brief judgements"
            title="Leave out the contexts that stay the same, and say so"
            value={brief}
            onChange={setBrief}
          />
        )}
        {offersStep && (
          <Checkbox
            label="Only as far as this step"
            title="Otherwise the phrase’s finished derivation"
            value={atStep}
            onChange={setAtStep}
          />
        )}
        {!ALWAYS_WHOLE.includes(format.id) && (
          <Checkbox
            label="A whole document that compiles as it is"
            value={standalone}
            onChange={setStandalone}
          />
        )}
        {canCrop && (
          <Checkbox
            label="Crop the page"
            title="A page just large enough, to put on a slide"
            value={wantsCrop}
            onChange={setWantsCrop}
          />
        )}
        {!handout && (
          <button type="button" onClick={() => print()}>
            Print
          </button>
        )}
      </div>
      {refusal !== undefined && <p role="alert">{refusal}</p>}
      {text !== undefined && !isPicture && (
        <Copyable label="Source" text={text} rows={18}>
          {saveButton}
        </Copyable>
      )}
      {text !== undefined && isPicture && (
        <>
          <div className="preview" tabIndex={0} role="group" aria-label="Preview">
            <img
              alt="The derivation, as it will be saved"
              src={`data:image/svg+xml,${encodeURIComponent(text)}`}
            />
          </div>
          <p>{saveButton}</p>
        </>
      )}
    </Dialog>
  );
}
