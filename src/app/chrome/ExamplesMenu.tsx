import type { ReactNode } from 'react';
import type { About, Example } from '../../definition/language.ts';
import type { WorkspaceActions } from '../work/useWorkspace.ts';

interface ExamplesMenuProps {
  readonly about: About;
  readonly chosen: Example | undefined;
  readonly program: WorkspaceActions;
}

const GROUPS = [
  ['Well typed', true],
  ['With mistakes', false],
] as const;

/** The experiments are numbered after the examples. */
export function ExamplesMenu({ about, chosen, program }: ExamplesMenuProps): ReactNode {
  const { examples, experiments = [] } = about;
  return (
    <select
      aria-label="Examples"
      className="examples"
      value={[...examples, ...experiments].findIndex((each) => each === chosen)}
      onChange={({ target }) => {
        const index = Number(target.value);
        const [example, experiment] = [examples[index], experiments[index - examples.length]];
        if (example) program.chooseExample(about, example);
        else if (experiment) program.chooseExperiment(about, experiment);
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
}
