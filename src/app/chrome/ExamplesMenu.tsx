import { memo, type ReactNode } from 'react';
import type { About, Example } from '../../definition/language.ts';
import type { WorkspaceActions } from '../work/useWorkspace.ts';

interface ExamplesMenuProps {
  readonly about: About;
  readonly chosen: Example | undefined;
  readonly onExample: WorkspaceActions['chooseExample'];
  readonly onExperiment: WorkspaceActions['chooseExperiment'];
}

const GROUPS = [
  ['Well typed', true],
  ['With mistakes', false],
] as const;

/** The experiments are numbered after the examples. */
export const ExamplesMenu = memo(function ExamplesMenu({
  about,
  chosen,
  onExample,
  onExperiment,
}: ExamplesMenuProps): ReactNode {
  const { examples, experiments = [] } = about;
  return (
    <select
      aria-label="Examples"
      className="examples"
      value={[...examples, ...experiments].findIndex((each) => each === chosen)}
      onChange={({ target }) => {
        const index = Number(target.value);
        const [example, experiment] = [examples[index], experiments[index - examples.length]];
        if (example) onExample(about, example);
        else if (experiment) onExperiment(about, experiment);
      }}
    >
      <option value={-1} disabled>
        Examples
      </option>
      {GROUPS.map(([label, isOk]) => (
        <optgroup key={label} label={label}>
          {examples.map(
            ({ title, verdict }, index) =>
              (verdict === 'ok') === isOk && (
                <option key={title} value={index}>
                  {title}
                </option>
              ),
          )}
        </optgroup>
      ))}
      {experiments.length > 0 && (
        <optgroup label="Experiments with the rules">
          {experiments.map(({ title }, index) => (
            <option key={title} value={examples.length + index}>
              {title}
            </option>
          ))}
        </optgroup>
      )}
    </select>
  );
});
