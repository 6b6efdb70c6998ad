import type { ReactNode } from 'react';
import { quoted } from '../../print/text.ts';
import type { SheetRule } from '../../view/sheet/sheet.ts';
import { Cross, Runs } from '../Runs.tsx';

interface InferenceProps {
  readonly rule: SheetRule;
  /** Without the colours of the selected node's values. */
  readonly plain?: boolean;
  readonly failing?: readonly number[];
  readonly current?: number;
}

/** A rule as the handout prints it. Its premises wrap into rows where they must. */
export function Inference({ rule, plain, failing = [], current }: InferenceProps): ReactNode {
  return (
    <div className="inference formula">
      <div className="premises">
        {rule.premises.map(({ text }, index) => (
          <span
            key={index}
            data-failing={failing.includes(index) || undefined}
            data-current={index === current || undefined}
          >
            <Runs text={text} plain={plain} inFormula />
            {failing.includes(index) && (
              <>
                {' '}
                <Cross />
              </>
            )}
          </span>
        ))}
      </div>
      <div className="conclusion">
        <Runs text={rule.conclusion} plain={plain} inFormula />
      </div>
    </div>
  );
}

/** How the rule departs from the handout, and how the course itself writes it. */
export function Remarks({ rule: { departure, note, handout } }: { rule: SheetRule }): ReactNode {
  return (
    <>
      {departure && (
        <p className="remark">
          <strong className="departure">{departure.kind === 'added' ? 'Added' : 'Repaired'}</strong>{' '}
          <Runs text={quoted(departure.text)} />
        </p>
      )}
      {note && (
        <p className="remark">
          <Runs text={quoted(note)} />
        </p>
      )}
      {handout && (
        <p className="handout">
          <span className="remark">In the course’s form</span>
          {handout}
        </p>
      )}
    </>
  );
}
