import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SEEDED } from '../properties.ts';
import { targets } from './targets.ts';

/** Fewer where a trial is slow, and more where it is quick. */
const RUNS = { rules: 10, links: 60, attempts: 10 };

test.each(await targets())(
  'every mutant of $name ends in a verdict or a message',
  async (target) => {
    const endings = new Set<string>();
    const ends = fc.asyncProperty(target.trials, async ({ run }) => void endings.add(await run()));
    await fc.assert(ends, { seed: SEEDED.seed, numRuns: RUNS[target.name] ?? 25 });
    // Mutants that all failed at once would try nothing but the first stage.
    expect(endings.has('ok') || endings.has('type-error')).toBe(true);
    expect(endings.has('syntax-error') || endings.has('message')).toBe(true);
  },
);
