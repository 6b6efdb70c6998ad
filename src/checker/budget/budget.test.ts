import { expect, test } from 'vitest';
import { LIMITS } from '../../base/limits.ts';
import { compound, sequence } from '../../kernel/term.ts';
import { Budget } from './budget.ts';
import { OpenGoals } from './open-goals.ts';

const judgement = { auxiliary: false };
const goalOf = (name: string) => ({ judgement, args: [], asker: { name } });
const budgetFor = (terms: number) =>
  new Budget({ args: [sequence(Array(terms).fill(compound('a', [])))] });
const openGoalsFor = (terms: number) => new OpenGoals(budgetFor(terms), false);
const repeat = (count: number, action: () => void) => {
  for (let left = count; left > 0; left--) action();
};

test('goals are allowed up to the limit, and no further', () => {
  const budget = budgetFor(1);
  budget.addGoals(LIMITS.applications);
  expect(() => budget.addGoals(1)).toThrow('more than 5,000,000 rule applications');
});

test('so are side conditions', () => {
  const budget = budgetFor(1);
  repeat(LIMITS.conditions, () => budget.addCondition());
  expect(() => budget.addCondition()).toThrow('more than 10,000,000 side conditions');
});

test('so are failures', () => {
  const budget = budgetFor(1);
  budget.addFailures(LIMITS.failures);
  expect(() => budget.addFailures(1)).toThrow('more than 250,000 premises that fail');
});

test('a large program may go as deep as the limit, and a small one not nearly', () => {
  const [large, small, goal] = [openGoalsFor(30_000), openGoalsFor(1_000), goalOf('r')];
  repeat(LIMITS.depth, () => large.push(goal));
  expect(() => large.push(goal)).toThrow('deeper than 500,000');
  repeat(20_000, () => small.push(goal));
  expect(() => repeat(10_000, () => small.push(goal))).toThrow('seem to loop');
});

test('a program is outsize only if it has very many terms', () => {
  expect([1_300_000, 500_000].map((terms) => budgetFor(terms).isOutsize)).toEqual([true, false]);
});

test('a refusal names the rules that recur, and not those that only led there', () => {
  const open = openGoalsFor(1);
  for (const name of 'program a b a b a b last'.split(' ')) open.push(goalOf(name));
  expect(open.withCulprit(new Error('No.')).message).toBe('No. The rules at work were b and a.');
});
