import { expect, test, vi } from 'vitest';
import { DECLARATIONS, RULES, toy } from '../testing/toy.ts';
import { alternatives, MOST_TRIES } from './alternatives.ts';
import { analyse, type Derived } from './analyse.ts';

/** What is suggested where numbers need the given switches on, and how many settings were tried. */
function searched(switches: number, needed: readonly number[]) {
  const options = Array.from({ length: switches }, (_, at) => `option o${at} = off | on\n`);
  const only = needed.map((at) => `o${at}=on`).join(' ');
  const rules = RULES.replace('L ⊢ n : int\n', `$&  only ${only}\n`);
  const infer = vi.fn(() => ({}));
  const language = { ...toy(options.join('') + DECLARATIONS + rules), infer };
  const job = { language, file: { name: 'a', text: 'return 1;' } };
  const analysis = analyse(job) as Derived;
  infer.mockClear();
  return { found: alternatives(job, analysis), tries: infer.mock.calls.length };
}

test('one change is found with a try for each option', () => {
  expect(searched(40, [3])).toEqual({ found: [{ o3: 'on' }], tries: 40 });
});

test('any two changes among twelve options are found', () => {
  expect(searched(12, [0, 1])).toEqual({ found: [{ o0: 'on', o1: 'on' }], tries: 12 + 66 });
});

test('few options are searched in full', () => {
  expect(searched(4, [0, 1, 2, 3]).found).toEqual([{ o0: 'on', o1: 'on', o2: 'on', o3: 'on' }]);
});

test('the search gives up on settings that are far away', () => {
  expect(searched(60, [0, 1, 2, 3, 4, 5])).toEqual({ found: [], tries: MOST_TRIES });
});
