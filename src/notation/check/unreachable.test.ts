import { expect, test } from 'vitest';
import { DECLARATIONS, RULES } from '../../testing/toy.ts';
import { readRules } from '../read/read.ts';

function warningsOf(...blocks: string[]): string[] {
  const { faults, warnings } = readRules([DECLARATIONS, ...blocks].join('\n\n'));
  expect(faults).toBeUndefined();
  return warnings.map(({ message }) => message);
}

const sum = (name: string, premises: string, ...clauses: string[]) =>
  [premises, `--- ${name}`, 'L ⊢ exp₁ + exp₂ : int', ...clauses].join('\n');
const LEFT = 'L ⊢ exp₁ : int';
const [ONE, BOTH] = ['  chosen by 1', '  chosen by 1, 2'];
const OPTION = 'option m = p | q';

test.each([
  ['the same guard', sum('a', LEFT, ONE), sum('b', LEFT, ONE)],
  ['one of its guards', sum('a', LEFT, ONE), sum('b', `L ⊢ exp₂ : int     ${LEFT}`, BOTH)],
  [
    'the same guards in other letters',
    sum('a', 'L ⊢ exp₁ : t     t = int', BOTH),
    sum('b', 'L ⊢ exp₁ : u     u = int', BOTH),
  ],
  ['a guard that takes any result', sum('a', 'L ⊢ exp₁ : t     t = int', ONE), sum('b', LEFT)],
  ['an axiom with no result', '--- a\n⊢ prog', '· ⊢ stmt ⇒ L\n--- b\n⊢ assumed stmt'],
])('a rule can never be chosen after %s', (_, ...rules) => {
  expect(warningsOf(...rules)).toEqual([expect.stringMatching(/^b can never be chosen: a, on/)]);
});

test.each([
  ['another guard', sum('a', LEFT, ONE), sum('b', 'L ⊢ exp₂ : int', ONE)],
  ['a guard of another type', sum('a', LEFT, ONE), sum('b', 'L ⊢ exp₁ : string', ONE)],
  ['more guards', sum('a', `${LEFT}     L ⊢ exp₂ : int`, BOTH), sum('b', LEFT, ONE)],
  ['two operands of one type', sum('a', 'L ⊢ exp₁ : t     L ⊢ exp₂ : t', BOTH), sum('b', LEFT)],
  ['a narrower conclusion', 'L ⊢ n : t\n--- a\nL ⊢ n + exp : int\n  chosen by 1', sum('b', LEFT)],
  ['equal operands', 'L ⊢ exp : t\n--- a\nL ⊢ exp + exp : int\n  chosen by 1', sum('b', LEFT)],
  [
    'a rule of one setting',
    `${OPTION}\n\n${sum('a', LEFT, ONE, '  only m=p')}`,
    sum('b', LEFT, ONE),
  ],
])('but it can after %s', (_, ...rules) => expect(warningsOf(...rules)).toEqual([]));

test('rules that their guards tell apart get no warning', () => {
  expect(warningsOf(RULES)).toEqual([]);
});
