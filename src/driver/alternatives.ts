import { Refusal } from '../base/limits.ts';
import { derive } from '../checker/derive.ts';
import type { TypeSystem } from '../definition/type-system.ts';
import type { Term } from '../kernel/term.ts';
import type { Settings } from '../notation/rulebook.ts';
import { systemOf, type Analysis, type Job } from './analyse.ts';

/** Each try checks the whole program. This is room for every pair among thirteen switches. */
export const MOST_TRIES = 100;

/** An option, and the values that it does not have now. */
type OptionChoice = readonly [name: string, others: readonly string[]];

/** The smallest changes of options under which a rejected program is well typed, if they are near. */
export function alternatives(job: Job, analysis: Analysis): Settings[] {
  if (analysis.verdict !== 'type-error') return [];
  const { program, system } = analysis;
  const choices = system.book.options.flatMap(({ name, values, inferred }): OptionChoice[] => {
    const others = values.filter((value) => value !== system.settings[name]);
    return inferred || others.length === 0 ? [] : [[name, others]];
  });
  const found: Settings[] = [];
  let tries = 0;
  for (let size = 1; size <= choices.length && found.length === 0; size++) {
    for (const change of changesOf(choices, size)) {
      if (++tries > MOST_TRIES) return found;
      if (accepts(systemOf(job, program, { ...system.settings, ...change }), program))
        found.push(change);
    }
  }
  return found;
}

/** Every way to change just `size` options, made only as it is asked for. */
function* changesOf(
  choices: readonly OptionChoice[],
  size: number,
): Generator<Settings, undefined> {
  if (size === 0) {
    yield {};
    return;
  }
  for (let first = choices.length - size; first >= 0; first--) {
    const [name = '', others = []] = choices[first] ?? [];
    for (const value of others)
      for (const rest of changesOf(choices.slice(first + 1), size - 1))
        yield { [name]: value, ...rest };
  }
}

function accepts(system: TypeSystem, program: Term): boolean {
  try {
    return derive(system, program, { verdictOnly: true }).status === 'ok';
  } catch (error) {
    if (error instanceof Refusal) return false;
    throw error;
  }
}
