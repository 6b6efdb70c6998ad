import { useEffect, useState, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { layOut } from '../../view/layout/layout.ts';
import type { Layout } from '../../view/layout/types.ts';
import { BUNDLED } from '../../view/measure.ts';
import type { Scene } from '../../view/scene.ts';
import { Drawing } from '../derivation/Drawing.tsx';
import { Legend } from '../derivation/Legend.tsx';
import { Colours } from '../Runs.tsx';
import type { Snapshot, Workspace } from '../worker/protocol.ts';

/** With the scale in print.css, this fits between the margins of A4 and of US Letter. */
const PAPER_WIDTH = 840;
/** Lines stand closer than this within one sub-derivation, and further apart between two. */
const BREAK = 30;
/** A longer program would bury its derivation. */
const LONGEST_PROGRAM = 6000;

/** The layout's sub-derivations, each moved to the top, so that pages break only between them. */
function blocksOf({ marks, width }: Layout): Layout[] {
  const blocks: { marks: Layout['marks'][number][]; width: number; height: number }[] = [];
  let top = 0;
  for (const mark of marks.toSorted((a, b) => a.y - b.y)) {
    let block = blocks.at(-1);
    if (!block || mark.y - top > block.height + BREAK) {
      blocks.push((block = { marks: [], width, height: 0 }));
      top = mark.y;
    }
    block.marks.push({ ...mark, y: mark.y - top });
    block.height = Math.max(block.height, mark.y - top + mark.height);
  }
  return blocks;
}

const nothing = (): void => undefined;

/** What goes to the printer: the program, and what is on show laid out again for paper. */
export function Printout({
  workspace,
  snapshot,
  scene,
}: {
  workspace: Workspace;
  snapshot: Snapshot;
  scene: Scene;
}): ReactNode {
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
        {blocksOf(layOut(scene.entries, PAPER_WIDTH, BUNDLED)).map((layout, index) => (
          <div key={index} className="block" style={{ width: layout.width, height: layout.height }}>
            <Drawing
              snapshot={snapshot}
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
