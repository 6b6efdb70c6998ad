import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SEEDED } from '../testing/properties.ts';
import { equal, YES } from './equal.ts';
import { atom, itemAt, itemsOf, prepended, sequence, slice, UNKNOWN } from './term.ts';

test('lists that are made from one another behave as arrays, and none changes another', () => {
  const changes = fc.array(fc.tuple(fc.nat(), fc.nat(80), fc.nat(), fc.nat(3)), { maxLength: 30 });
  const property = fc.property(changes, (all) => {
    const made = [{ list: sequence([]), model: [] }];
    for (const [pick, count, cut, kind] of all) {
      let { list, model } = made[pick % made.length];
      if (kind < 2) {
        const from = cut % (model.length + 1);
        const to = kind === 0 ? model.length : Math.min(model.length, from + count);
        [list, model] = [slice(list, from, to), model.slice(from, to)];
      }
      for (let left = kind < 2 ? 0 : count; left > 0; left--) {
        const item = cut % 97 === left ? UNKNOWN : atom('name', `${made.length}.${left}`);
        [list, model] = [prepended(item, list), [item, ...model]];
      }
      made.push({ list, model });
    }
    for (const { list, model } of made) {
      expect(itemsOf(list)).toEqual(model);
      expect([...model, UNKNOWN].every((item, index) => itemAt(list, index) === item)).toBe(true);
      expect([list.length, list.hasHoles]).toEqual([model.length, model.includes(UNKNOWN)]);
      expect(equal(list, sequence(model)) === YES).toBe(!model.includes(UNKNOWN));
    }
  });
  fc.assert(property, SEEDED);
});

test('a list that grows at the front shares most of what it had', () => {
  let list = sequence([]);
  for (let count = 0; count < 1000; count++) list = prepended(atom('name', 'a'), list);
  expect(list.array.length).toBeLessThan(40);
});
