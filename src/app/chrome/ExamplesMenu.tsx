import type { ReactNode } from 'react';
import type { About } from '../../languages/language.ts';
import type { WorkspaceControls } from '../work/useWorkspace.ts';

const GROUPS = [
  ['Well typed', true],
  ['With mistakes', false],
] as const;

/** The experiments are numbered after the examples. */
export function ExamplesMenu({
  about,
  program,
}: {
  about: About;
  program: WorkspaceControls;
}): ReactNode {
  const { examples, experiments = [] } = about;
  const { files, rules } = program.workspace;
  // Once its rules are reset an experiment is over, and can be chosen again.
  const possible = rules === undefined ? examples : [...examples, ...experiments];
  return (
    <select
      aria-label="Examples"
      className="examples"
      value={possible.findIndex(({ file }) => file === files[0]?.name)}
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
