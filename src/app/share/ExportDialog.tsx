import { useEffect, useState, type ReactNode } from 'react';
import { CROPPABLE, DOCUMENT_FORMATS } from '../../export/documents.ts';
import type { Handout } from '../../practice/worksheet/worksheet.ts';
import { Dialog } from '../dialogs/Dialog.tsx';
import { download } from '../work/download.ts';
import type { Checker } from '../worker/checker.ts';
import type { Exported } from '../worker/protocol.ts';
import { Copyable } from './Copyable.tsx';
import { pngOf } from './png.ts';

const PNG = { id: 'png', title: 'PNG picture', extension: '.png', mime: 'image/png' } as const;
const FORMATS = [...DOCUMENT_FORMATS, PNG];
/** These are whole files in any case. */
const ALWAYS_WHOLE: readonly string[] = ['svg', 'png', 'text'];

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
  const [made, setMade] = useState<Exported & { wish: string }>();
  const wish = `${format.id} ${standalone} ${crop} ${brief} ${atStep} ${handout}`;
  useEffect(() => {
    void checker
      .ask('document', {
        format: format.id === 'png' ? 'svg' : format.id,
        standalone,
        crop,
        brief,
        atStep,
        handout,
      })
      .then((exported) => {
        setMade({
          ...(exported ?? { refusal: 'The checker stopped before the export was made.' }),
          wish,
        });
      });
  }, [checker, format, standalone, crop, brief, atStep, handout, wish]);
  const { text, refusal } = made?.wish === wish ? made : { text: undefined, refusal: undefined };

  const save = async (source: string): Promise<void> => {
    const content =
      format === PNG ? await pngOf(source) : new Blob([source], { type: format.mime });
    const stem = name.replace(/\.[^.]*$/, '') + (handout ? `-${handout}` : '');
    if (content) download(stem + format.extension, content);
    else
      setMade({ wish, refusal: 'This is too tall for one PNG. Fold some of it, or choose SVG.' });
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
        <label className="option">
          <span>Format</span>
          <select
            aria-label="Format"
            value={format.id}
            onChange={({ target }) => setFormat(formats[target.selectedIndex] ?? PNG)}
          >
            {formats.map((each) => (
              <option key={each.id} value={each.id}>
                {each.title}
              </option>
            ))}
          </select>
        </label>
        {!handout && (
          <label className="option" title="Leave out the contexts that stay the same, and say so">
            <input
              type="checkbox"
              checked={brief}
              onChange={({ target }) => setBrief(target.checked)}
            />
            Brief judgements
          </label>
        )}
        {offersStep && (
          <label className="option" title="Otherwise the phrase’s finished derivation">
            <input
              type="checkbox"
              checked={atStep}
              onChange={({ target }) => setAtStep(target.checked)}
            />
            Only as far as this step
          </label>
        )}
        {!ALWAYS_WHOLE.includes(format.id) && (
          <label className="option">
            <input
              type="checkbox"
              checked={standalone}
              onChange={({ target }) => setStandalone(target.checked)}
            />
            A whole document that compiles as it is
          </label>
        )}
        {canCrop && (
          <label className="option" title="A page just large enough, to put on a slide">
            <input
              type="checkbox"
              checked={wantsCrop}
              onChange={({ target }) => setWantsCrop(target.checked)}
            />
            Crop the page
          </label>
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
