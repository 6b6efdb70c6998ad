import { expect, test } from 'vitest';
import { atom, itemsOf, prepended, sequence, slice, UNKNOWN, type Sequence } from './term.ts';

const grown = (list: Sequence, letters: string) =>
  [...letters].reduce((rest, letter) => prepended(atom('name', letter), rest), list);
const spelt = (list: Sequence) =>
  itemsOf(list)
    .map(({ text }) => text)
    .join('');

test('lists that grow at the front share an array, and none changes another', () => {
  const trunk = grown(sequence([]), 'abcd');
  const [left, right] = [grown(trunk, 'ef'), grown(trunk, 'gh')];
  const fromTail = grown(slice(left, 1, left.length), 'i');
  expect([trunk, left, right, fromTail].map(spelt)).toEqual(['dcba', 'fedcba', 'hgdcba', 'iedcba']);
  expect(left.array).toBe(trunk.array);
  expect(prepended(itemsOf(left)[0], slice(left, 1, left.length)).array).toBe(trunk.array);
  expect([left.partial, prepended(UNKNOWN, left).partial]).toEqual([false, true]);
});
