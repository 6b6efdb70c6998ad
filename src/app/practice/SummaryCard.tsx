import type { ReactNode } from 'react';
import type { Summary } from '../../practice/tutor/summary.ts';
import { PRACTICE_PAGE, type PracticeControls } from './commands.ts';

export function SummaryCard({
  summary,
  controls,
}: {
  summary: Summary;
  controls: PracticeControls;
}): ReactNode {
  const { outcome, chosen, hinted, filledIn, mistakes, hints, rules, revisit } = summary;
  const figures = [
    [chosen === 1 ? 'Rule chosen' : 'Rules chosen', chosen],
    ...(hinted > 0 ? [['Shown by hints', hinted] as const] : []),
    ['Filled in for you', filledIn],
    [mistakes === 1 ? 'Mistake' : 'Mistakes', mistakes],
    [hints === 1 ? 'Hint' : 'Hints', hints],
  ] as const;
  return (
    <>
      <h2>{outcome === 'derived' ? 'The derivation is complete' : 'The goal has no derivation'}</h2>
      <dl className="figures">
        {figures.map(([name, count]) => (
          <div key={name}>
            <dt className="aside">{name}</dt>
            <dd>{count}</dd>
          </div>
        ))}
      </dl>
      {rules.length > 0 && <p>You chose {rules.join(', ')}.</p>}
      {revisit.length > 0 && <p>Your mistakes and hints were at {revisit.join(', ')}.</p>}
      <div className="symbols">
        <button type="button" onClick={() => PRACTICE_PAGE.leave.run(controls)}>
          See the checker’s derivation
        </button>
        <button type="button" onClick={() => controls.ask({ do: 'start again' })}>
          Start again
        </button>
      </div>
    </>
  );
}
