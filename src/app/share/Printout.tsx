import { useState, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { EDITED, notOwn } from '../../export/preface.ts';
import { languageNamed } from '../../languages/index.ts';
import { lengthOf } from '../../storage/link.ts';
import { arrange, EVERYWHERE } from '../../view/layout/layout.ts';
import { BUNDLED } from '../../view/layout/measure.ts';
import { compactSetting } from '../../view/layout/setting.ts';
import type { Layout } from '../../view/layout/types.ts';
import type { Scene } from '../../view/scene.ts';
import { dueMarks } from '../derivation/tree/marks.ts';
import { paint } from '../derivation/tree/painter.ts';
import { shownMarks } from '../derivation/tree/shown-marks.ts';
import { useWindowEvent } from '../hooks/useWindowEvent.ts';
import { NO_COLOURS } from '../markup.ts';
import { Colours, Runs } from '../Runs.tsx';
import { Legend } from '../scope/Legend.tsx';
import type { Workspace } from '../work/workspace.ts';

/** With the scale in print.css, this fits between the margins of A4 and of US Letter. */
const PAPER = { ...compactSetting(840, BUNDLED), tallestBlock: 1100 };
/** Characters. A longer program would bury its derivation, and so comes after it. */
const LONGEST_PREFACE = 6000;

function Block({ layout, scene }: { layout: Layout; scene: Scene }): ReactNode {
  const { marks, width, height } = layout;
  const draw = (canvas: HTMLDivElement): (() => void) => {
    const shown = shownMarks(dueMarks(marks, scene), scene.entries, {}, EVERYWHERE);
    paint(canvas, shown, NO_COLOURS);
    return () => canvas.replaceChildren();
  };
  return <div ref={draw} className="block" style={{ width, height }} />;
}

/** What goes to the printer: the program, and what is on show laid out again for paper. */
export function Printout({ workspace, scene }: { workspace: Workspace; scene: Scene }): ReactNode {
  const [isPrinting, setPrinting] = useState(false);
  useWindowEvent('beforeprint', () => flushSync(() => setPrinting(true)));
  useWindowEvent('afterprint', () => flushSync(() => setPrinting(false)));
  if (!isPrinting) return null;

  const { files, rules, language } = workspace;
  const isLong = lengthOf({ ...workspace, rules: undefined }) > LONGEST_PREFACE;
  const listings = files.map(({ name, text }) => (
    <section key={name}>
      {(isLong || files.length > 1) && <h3>{name}</h3>}
      <pre>{text}</pre>
    </section>
  ));
  return (
    <Colours value={NO_COLOURS}>
      <div className="printout">
        <h2>{files[0]?.name}</h2>
        {rules !== undefined && (
          <p className="edited">
            <strong>{EDITED}</strong> {notOwn(languageNamed(language))}
          </p>
        )}
        {isLong ? <p className="remark">The program follows its derivation.</p> : listings}
        {arrange(scene.entries, PAPER).blocks.map((layout, index) => (
          <Block key={index} layout={layout} scene={scene} />
        ))}
        {scene.guide?.leftOut && (
          <p className="sentence">
            <Runs text={scene.guide.leftOut} />
          </p>
        )}
        <Legend legend={scene.legend} isWhole />
        {isLong && listings}
      </div>
    </Colours>
  );
}
