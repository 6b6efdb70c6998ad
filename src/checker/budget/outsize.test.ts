import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { LIMITS } from '../../base/limits.ts';
import { analyse } from '../../driver/analyse.ts';
import { language } from '../../languages/deca/index.ts';

// At the real limit, an outsize program has megabytes.
beforeEach(() => void vi.spyOn(LIMITS, 'applications', 'get').mockReturnValue(200_000));
afterEach(() => void vi.restoreAllMocks());

/** The verdict, and how much of the derivation had been recorded by then. */
function outcomeOf(text: string, included = '') {
  let recorded = 0;
  const { verdict } = analyse({
    language,
    file: { name: 'a.deca', text },
    includes: (name) => ({ name, text: included }),
    onProgress: (stage, fraction) => (recorded = stage === 'deriving' ? fraction : 0),
  });
  return [verdict, Number(recorded.toFixed(1))];
}

// Each takes 17 rule applications.
const statements = (count: number) => 'a = a + 1;\n'.repeat(count);
const INCLUDING = '{ int a;\n#include "b.decah"\n}';

test('a program past the limit is refused before its derivation is recorded', () => {
  expect(outcomeOf(`{ int a; ${statements(12_000)} }`)).toEqual(['refused', 0]);
});

test('so is one whose bulk is included, while one just within it is recorded whole', () => {
  expect(outcomeOf(INCLUDING, statements(12_000))).toEqual(['refused', 0]);
  expect(outcomeOf(INCLUDING, statements(11_500))).toEqual(['ok', 1]);
});
