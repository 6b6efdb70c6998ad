import { expect, test } from 'vitest';
import { DECLARATIONS, RULES } from '../../testing/toy.ts';
import { changesBetween } from './changes.ts';
import { amended, outline, ruleAt } from './outline.ts';

const SOURCE = DECLARATIONS + RULES;
const NUMBER = '─────── number\nL ⊢ n : int';
const changesOf = (before: string, after: string) =>
  changesBetween(SOURCE, SOURCE.replace(before, after));

test.each([
  ['another type', '─────── number\nL ⊢ n : string', 'changed'],
  ['a guard', `${NUMBER}\n  chosen by 1`, 'changed'],
  ['a sentence', `${NUMBER}\n  because It is.`, 'reworded'],
  ['nothing', '', 'removed'],
])('a rule with %s is told apart', (_, after, kind) => {
  expect(changesOf(NUMBER, after)).toEqual({ rules: [{ kind, key: 'number', name: 'number' }] });
});

test('spelling, spacing and comments are no change', () => {
  expect(changesOf(NUMBER, '# Numbers\n--- number\nL  |- n : int')).toEqual({ rules: [] });
});

test('rules of one name are told apart by their settings', () => {
  expect(changesOf(NUMBER, `${NUMBER}\n\n${NUMBER}\n  only b=2 a=1`).rules).toEqual([
    { kind: 'added', key: 'number a=1 b=2', name: 'number' },
  ]);
});

test('a changed declaration gives its line', () => {
  expect(changesOf('token n ::= integer', 'token n ::= number')).toEqual({
    rules: [],
    declarations: 3,
  });
});

test('the rule at a line is found in a faulty file', () => {
  const rules = outline('nonsense\n\n\nA\n--- a\nB\n\n\n---');
  expect([1, 3, 6, 7, 9].map((line) => ruleAt(rules, line)?.name)).toEqual([
    undefined,
    'a',
    'a',
    undefined,
    '',
  ]);
});

test('an amendment replaces its namesake, and must have one', () => {
  const other = '--- number\nL ⊢ n : string';
  expect(amended(SOURCE, `# Why\n\n${other}\n`)).toBe(SOURCE.replace(NUMBER, other));
  expect(() => amended(SOURCE, '--- stranger\nL ⊢ n : int')).toThrow('no rule stranger');
});
