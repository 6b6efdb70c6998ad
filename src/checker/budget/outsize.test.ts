import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { LIMITS } from '../../base/limits.ts';
import { analyse } from '../../driver/analyse.ts';
import { language } from '../../languages/deca/index.ts';
import { Run } from '../run.ts';

// At the real limit, an outsize program has megabytes.
beforeEach(() => void vi.spyOn(LIMITS, 'applications', 'get').mockReturnValue(2_000));
afterEach(() => void vi.restoreAllMocks());

/** The verdict, and whether any run of the checker kept what it derived. */
function outcomeOf(text: string, included = '') {
  const runs = vi.spyOn(Run.prototype, 'reuse').mock.contexts as Run[];
  const includes = (name: string) => ({ name, text: included });
  const { verdict } = analyse({ language, file: { name: 'a.deca', text }, includes });
  return [verdict, runs.some(({ verdictOnly }) => !verdictOnly)];
}

const statements = (count: number) => 'a = a + 1;\n'.repeat(count);
const INCLUDING = '{ int a;\n#include "b.decah"\n}';

test('a program past the limit is refused before any of its derivation is kept', () => {
  expect(outcomeOf(`{ int a; ${statements(500)} }`)).toEqual(['refused', false]);
});

test('so is one whose bulk is included', () => {
  expect(outcomeOf(INCLUDING, statements(500))).toEqual(['refused', false]);
  expect(outcomeOf(INCLUDING, statements(5))).toEqual(['ok', true]);
});
