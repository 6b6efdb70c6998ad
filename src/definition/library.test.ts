import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { equal, MAYBE, NO, YES } from '../kernel/equal.ts';
import type { FunctionResult } from '../kernel/matcher.ts';
import {
  atom,
  compound,
  emptyEnvironment,
  sequence,
  UNKNOWN,
  type Environment,
  type Term,
} from '../kernel/term.ts';
import { SEEDED } from '../testing/properties.ts';
import { absent, disjointUnion, library, lookup } from './library.ts';

const NAMES = [...'abcdef', '__proto__', 'constructor'];
const file = { name: 'a', text: '' };
const name = (text: string, start?: number) =>
  atom('name', text, start === undefined ? undefined : { file, start, end: start + 1 });
const type = (label: string) => compound(label, []);
const [int, bool] = [type('int'), type('bool')];
const call = (callee: string, ...args: Term[]) => library[callee].apply(args);
const listed = (context: Environment) =>
  context.bindings().map((binding) => [binding.name.text, binding.value.label]);

/** A context, and the `Map` that it must behave like: both keep a replaced key in its place. */
type Pair = readonly [Environment, Map<string, string>];

const { pair: pairs } = fc.letrec<{ pair: Pair }>((tie) => ({
  pair: fc.oneof(
    { maxDepth: 6, depthSize: 'xlarge' },
    fc.constant<Pair>([emptyEnvironment(), new Map()]),
    {
      weight: 4,
      arbitrary: fc
        .tuple(tie('pair'), fc.constantFrom(...NAMES), fc.constantFrom('int', 'bool'))
        .map(([[context, model], key, value]): Pair => [
          context.with(name(key), type(value)),
          new Map(model).set(key, value),
        ]),
    },
    fc
      .tuple(tie('pair'), tie('pair'))
      .map(([top, base]): Pair => [top[0].over(base[0]), new Map([...base[1], ...top[1]])]),
  ),
}));
const holdsOfTwo = (law: (a: Pair, b: Pair) => void) =>
  fc.assert(fc.property(pairs, pairs, law), { ...SEEDED, numRuns: 500 });

describe('a context, against a Map', () => {
  test('has the same bindings in the same order, after any extensions and overlays', () => {
    holdsOfTwo(([context, model]) => {
      expect([listed(context), context.size]).toEqual([[...model], model.size]);
      for (const key of NAMES) {
        expect(context.get(key)?.value.label).toBe(model.get(key));
        expect(lookup(context, name(key)).faults.length === 0).toBe(model.has(key));
        expect(absent(context, name(key)).faults.length === 0).toBe(!model.has(key));
      }
    });
  });

  test('is not changed by what is made from it', () => {
    holdsOfTwo(([context, model], [other]) => {
      context.with(name('a'), type('new'));
      listed(other.over(context));
      disjointUnion(context, other);
      expect(listed(context)).toEqual([...model]);
    });
  });

  test('equals another that binds the same, in whatever order', () => {
    holdsOfTwo(([a, left], [b, right]) => {
      const same = left.size === right.size && [...left].every(([k, v]) => right.get(k) === v);
      expect(equal(a, b)).toBe(same ? YES : NO);
      const reversed = [...left].reduceRight(
        (context, [key, value]) => context.with(name(key), type(value)),
        emptyEnvironment(),
      );
      expect(equal(a, reversed)).toBe(YES);
    });
  });

  test('has a disjoint union with one fault for each name on both sides', () => {
    holdsOfTwo(([a, left], [b, right]) => {
      const { value, faults } = disjointUnion(a, b);
      const shared = [...left.keys()].filter((key) => right.has(key));
      expect(faults.map(({ earlier }) => earlier?.name.text).sort()).toEqual(shared.sort());
      if (shared.length === 0) expect(listed(value as Environment)).toEqual([...left, ...right]);
      for (const key of shared) {
        const agreed = left.get(key) === right.get(key) ? left.get(key) : UNKNOWN.label;
        expect((value as Environment).get(key)?.value.label).toBe(agreed);
      }
    });
  });
});

describe('the library', () => {
  const early = emptyEnvironment().with(name('a', 1), int);
  const late = emptyEnvironment().with(name('a', 9), bool);

  test('blames the later of two declarations, on either side of a union', () => {
    for (const { faults } of [disjointUnion(early, late), disjointUnion(late, early)]) {
      expect(faults).toMatchObject([{ culprit: name('a', 9), earlier: { name: name('a', 1) } }]);
    }
  });

  test('redefines a name where it was declared, unless it was declared twice', () => {
    const redefined = (context: Term) =>
      (call('redefine', context, name('a', 20), bool) as Environment).get('a');
    expect(redefined(early)).toMatchObject({ name: name('a', 1), value: bool });
    expect(redefined(disjointUnion(early, late).value)?.value).toBe(UNKNOWN);
  });

  test('extends by a list of pairs, in order', () => {
    const list = sequence([...'cb'].map((key) => compound('pair', [name(key), bool])));
    expect(listed(call('extendAll', early, list) as Environment).join(' ')).toBe(
      'a,int c,bool b,bool',
    );
  });

  test('decides nothing about a name that an unknown context may hold', () => {
    const open = call('extend', UNKNOWN, name('b'), int) as Environment;
    expect(lookup(open, name('b')).value).toBe(int);
    for (const context of [open, open.over(early), disjointUnion(open, emptyEnvironment()).value]) {
      expect(call('lookup', context, name('a'))).toMatchObject({ value: UNKNOWN, faults: [] });
      expect(call('absent', context, name('a'))).toMatchObject({ value: UNKNOWN, faults: [] });
    }
    expect(equal(open, emptyEnvironment().with(name('b'), int))).toBe(MAYBE);
  });

  test.each([
    ['different', int, bool, 'holds'],
    ['different', int, type('int'), 'fails'],
    ['different', int, UNKNOWN, 'undecided'],
    ['different', compound('p', [int, UNKNOWN]), compound('p', [bool, int]), 'holds'],
    ['member', int, sequence([UNKNOWN, int]), 'holds'],
    ['member', int, sequence([bool]), 'fails'],
    ['member', int, sequence([bool, UNKNOWN]), 'undecided'],
    ['notMember', int, sequence([]), 'holds'],
    ['notMember', int, sequence([int]), 'fails'],
    ['notMember', UNKNOWN, sequence([int]), 'undecided'],
  ])('%s, case %#', (callee, a, b, expected) => {
    const { faults, value } = call(callee, a, b) as FunctionResult;
    expect(faults.length > 0 ? 'fails' : value.hasHoles ? 'undecided' : 'holds').toBe(expected);
  });
});

test('100,000 overlays, one on another, are searched without recursion', () => {
  let context = emptyEnvironment();
  for (let index = 0; index < 100_000; index++) {
    context = emptyEnvironment()
      .with(name(`x${index}`), int)
      .over(context);
  }
  expect([context.get('x0')?.value, context.size]).toEqual([int, 100_000]);
});
