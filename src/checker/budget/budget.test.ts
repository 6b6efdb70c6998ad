import { expect, test } from 'vitest';
import { LIMITS } from '../../base/limits.ts';
import { compound, sequence } from '../../kernel/term.ts';
import { Budget } from './budget.ts';

const judgement = { auxiliary: false };
const goalOf = (name: string) => ({ judgement, args: [], asker: { name } });
const meterFor = (terms: number) =>
  new Budget({ args: [sequence(Array(terms).fill(compound('a', [])))] });
const repeat = (count: number, action: () => void) => {
  for (let left = count; left > 0; left--) action();
};

test('goals are allowed up to the limit, and no further', () => {
  const budget = meterFor(1);
  budget.addGoals(LIMITS.applications);
  expect(() => budget.addGoals(1)).toThrow('more than 5,000,000 rule applications');
});

test('so are side conditions', () => {
  const budget = meterFor(1);
  repeat(LIMITS.conditions, () => budget.addCondition());
  expect(() => budget.addCondition()).toThrow('more than 10,000,000 side conditions');
});

test('so are failures', () => {
  const budget = meterFor(1);
  const failed = (count: number) => ({ status: 'failed', detail: { failures: Array(count) } });
  budget.end(failed(LIMITS.failures));
  expect(() => budget.end(failed(1))).toThrow('more than 250,000 premises that fail');
});

test('a large program may go as deep as the limit, and a small one not nearly', () => {
  const [large, small, goal] = [meterFor(30_000), meterFor(1_000), goalOf('r')];
  repeat(LIMITS.depth, () => large.begin(goal));
  expect(() => large.begin(goal)).toThrow('deeper than 500,000');
  repeat(20_000, () => small.begin(goal));
  expect(() => repeat(10_000, () => small.begin(goal))).toThrow('seem to loop');
});

test('a long source is outsize only if it has very many terms', () => {
  const meters = [meterFor(1_300_000), meterFor(500_000)];
  expect(meters.map((budget) => budget.isOutsize(LIMITS.source))).toEqual([true, false]);
});

test('a refusal names the rules that recur, and not those that only led there', () => {
  const budget = meterFor(1);
  for (const name of 'program a b a b a b last'.split(' ')) budget.begin(goalOf(name));
  expect(budget.withCulprit(new Error('No.')).message).toBe('No. The rules at work were b and a.');
});
