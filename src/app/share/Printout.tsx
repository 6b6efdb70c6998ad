import { useEffect, useState, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { arrange } from '../../view/layout/layout.ts';
import { screenSetting } from '../../view/layout/setting.ts';
import { BUNDLED } from '../../view/measure.ts';
import type { Scene } from '../../view/scene.ts';
import { Drawing } from '../derivation/Drawing.tsx';
import { Legend } from '../derivation/Legend.tsx';
import { Colours } from '../Runs.tsx';
import type { Workspace } from '../worker/protocol.ts';

/** With the scale in print.css, this fits between the margins of A4 and of US Letter. */
const PAPER = { ...screenSetting(840, BUNDLED), tallestBlock: 1100 };
/** A longer program would bury its derivation. */
const LONGEST_PROGRAM = 6000;

const nothing = (): void => undefined;

/** What goes to the printer: the program, and what is on show laid out again for paper. */
export function Printout({ workspace, scene }: { workspace: Workspace; scene: Scene }): ReactNode {
  const [isPrinting, setPrinting] = useState(false);
  useEffect(() => {
    const track = ({ type }: Event): void => flushSync(() => setPrinting(type === 'beforeprint'));
    const types = ['beforeprint', 'afterprint'];
    for (const type of types) addEventListener(type, track);
    return () => types.forEach((type) => removeEventListener(type, track));
  }, []);
  if (!isPrinting) return null;

  const [main] = workspace.files;
  return (
    <Colours value={{}}>
      <div className="printout">
        <h2>{main?.name}</h2>
        {main && main.text.length <= LONGEST_PROGRAM && <pre>{main.text}</pre>}
        {arrange(scene.entries, PAPER).blocks.map((layout, index) => (
          <div key={index} className="block" style={{ width: layout.width, height: layout.height }}>
            <Drawing
              scene={{ ...scene, layout, selected: '' }}
              pointed={undefined}
              onPoint={nothing}
              act={nothing}
            />
          </div>
        ))}
        <Legend legend={scene.legend} found={undefined} />
      </div>
    </Colours>
  );
}
