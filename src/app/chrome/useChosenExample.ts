import { useEffect, useState } from 'react';
import { languageNamed } from '../../languages/index.ts';
import type { Example, Experiment } from '../../languages/language.ts';
import type { Shared } from '../../view/link.ts';
import { fromExperiment } from '../work/rules.ts';
import { fromExample } from '../work/sources.ts';

/**
 * The example or experiment on the page. Once the reader changes it there is none, because a menu
 * does not let what is chosen be chosen again.
 */
export function useChosenExample({
  language,
  files,
  rules,
}: Shared): Example | Experiment | undefined {
  const about = languageNamed(language);
  const isNamesake = ({ file }: Example): boolean => file === files[0]?.name;
  const [example, experiment] = [
    about?.examples.find(isNamesake),
    about?.experiments?.find(isNamesake),
  ];
  const [original, setOriginal] = useState<Shared>();
  useEffect(() => {
    if (!about) return undefined;
    let isCurrent = true;
    const loading = experiment
      ? fromExperiment(about, experiment)
      : example && fromExample(about, example);
    loading?.then(
      (loaded) => isCurrent && setOriginal(loaded),
      () => undefined,
    );
    return () => void (isCurrent = false);
  }, [about, example, experiment]);

  // Until it has loaded, its name must do.
  const isLoaded = original?.language === language && original.files[0]?.name === files[0]?.name;
  const isChanged =
    isLoaded &&
    (original.files.some(({ text }, index) => text !== files[index]?.text) ||
      (experiment && original.rules !== rules));
  return isChanged ? undefined : (example ?? experiment);
}
