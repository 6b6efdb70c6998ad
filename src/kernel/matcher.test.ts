// The checker and the verifier share the matcher, so a fault in it would fool both. Here it is held
// against a model of its own: terms as JSON, and substitution written out plainly.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fails, holds, partial, total } from '../definition/functions.ts';
import { SEEDED } from '../testing/properties.ts';
import { equal, MAYBE, NO, YES } from './equal.ts';
import { Matcher } from './matcher.ts';
import { atom, compound, emptyEnvironment, itemsOf, sequence, UNKNOWN } from './term.ts';

const FUNCTIONS = {
  swap: { run: total(['term', 'term'], (a, b) => compound('pair', [a, b])), args: [1, 0] },
  // Its guess after a fault is the very value that was asked about.
  isA: {
    run: partial(['name'], (name) => (name.text === 'a' ? holds(name) : fails([{}], name))),
    args: [0],
  },
};
const matcher = new Matcher({
  admits: (sort, label) => sort === label,
  constant: (name) => atom('name', name),
  callee: (label) => FUNCTIONS[label],
});

/** A model is a string for an atom, an array for a sequence, or `{ pair: [a, b] }`. */
const termOf = (model) =>
  typeof model === 'string'
    ? atom('name', model)
    : Array.isArray(model)
      ? sequence(model.map(termOf))
      : compound('pair', model.pair.map(termOf));
const modelOf = (term) =>
  term.kind === 'atom'
    ? term.text
    : term.kind === 'sequence'
      ? itemsOf(term).map(modelOf)
      : { pair: term.args.map(modelOf) };

const names = fc.constantFrom('a', 'b');
const { model: models } = fc.letrec((tie) => ({
  model: fc.oneof(
    { maxDepth: 3 },
    names,
    fc.record({ pair: fc.tuple(tie('model'), tie('model')) }),
    fc.array(tie('model'), { maxLength: 3 }),
  ),
}));

// Slots 0 and 1 take any term, and 2 a name. 3 and 4 are lists of one length, with the elements 5 and 6.
const variable = (slot: number, sort?: string) => ({ kind: 'variable', slot, sort });
const pair = (a, b) => ({ kind: 'compound', label: 'pair', args: [a, b] });
const OVER = [
  { whole: 3, element: 5 },
  { whole: 4, element: 6 },
];
const maps = fc.constantFrom(
  { kind: 'map', element: variable(5), over: OVER.slice(0, 1) },
  { kind: 'map', element: pair(variable(5), variable(6)), over: OVER },
  { kind: 'map', element: pair(variable(6), variable(6)), over: OVER.slice(1) },
);
const { pattern: patterns } = fc.letrec((tie) => ({
  pattern: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(variable(0), variable(1), variable(2, 'name')),
    names.map((text) => ({ kind: 'atom', label: 'name', text })),
    maps,
    fc.tuple(tie('pattern'), tie('pattern')).map(([a, b]) => pair(a, b)),
    fc
      .tuple(fc.array(tie('pattern'), { maxLength: 2 }), fc.option(maps), fc.nat(2))
      .map(([singles, splice, at]) => {
        const items = singles.map((pattern) => ({ pattern, spliced: false }));
        return {
          kind: 'sequence',
          items: splice ? items.toSpliced(at, 0, { pattern: splice, spliced: true }) : items,
        };
      }),
  ),
}));
const substitutions = fc
  .tuple(models, models, names, fc.array(fc.tuple(models, models), { maxLength: 3 }))
  .map(([a, b, name, rows]) => [a, b, name, rows.map(([x]) => x), rows.map(([, y]) => y)]);

function substituted(pattern, values) {
  switch (pattern.kind) {
    case 'variable':
      return values[pattern.slot];
    case 'atom':
      return pattern.text;
    case 'compound':
      return { pair: pattern.args.map((arg) => substituted(arg, values)) };
    case 'map':
      return values[pattern.over[0].whole].map((_, row) =>
        substituted(pattern.element, { ...values, 5: values[3]?.[row], 6: values[4]?.[row] }),
      );
    default:
      return pattern.items.flatMap((item) => {
        const value = substituted(item.pattern, values);
        return item.spliced ? value : [value];
      });
  }
}

const RUNS = { ...SEEDED, numRuns: 1000 };

test('building is substitution', () => {
  const property = fc.property(patterns, substitutions, (pattern, values) => {
    const built = matcher.build(pattern, values.map(termOf));
    expect(modelOf(built)).toEqual(substituted(pattern, values));
  });
  fc.assert(property, RUNS);
});

test('every instance of a pattern matches it, with the values that made it', () => {
  const property = fc.property(patterns, substitutions, (pattern, values) => {
    const frame = [];
    expect(matcher.match(pattern, termOf(substituted(pattern, values)), frame)).toBe(YES);
    frame.forEach((value, slot) => expect(modelOf(value)).toEqual(values[slot]));
  });
  fc.assert(property, RUNS);
});

test('nothing else matches, and a value that is given already is kept', () => {
  const given = fc.subarray([0, 1, 2, 3, 4]);
  const property = fc.property(
    patterns,
    patterns,
    substitutions,
    substitutions,
    given,
    (...all) => {
      const [pattern, other, values, otherValues, slots] = all;
      for (const model of [substituted(pattern, otherValues), substituted(other, values)]) {
        const frame = [];
        for (const slot of slots) frame[slot] = termOf(values[slot]);
        const truth = matcher.match(pattern, termOf(model), frame);
        for (const slot of slots) expect(modelOf(frame[slot])).toEqual(values[slot]);
        expect(truth).not.toBe(MAYBE);
        if (truth === NO) continue;
        expect(substituted(pattern, frame.map(modelOf))).toEqual(model);
        expect(frame[2]?.kind ?? 'atom').toBe('atom');
      }
    },
  );
  fc.assert(property, RUNS);
});

test('a hole in an instance is never a reason to refuse it, and never counts as a value', () => {
  const property = fc.property(patterns, substitutions, fc.nat(1), (pattern, values, slot) => {
    const whole = values.map(termOf);
    const holed = matcher.build(pattern, whole.with(slot, UNKNOWN));
    expect(matcher.match(pattern, holed, [])).not.toBe(NO);
    expect(matcher.match(pattern, holed, whole)).toBe(holed.hasHoles ? MAYBE : YES);
  });
  fc.assert(property, RUNS);
});

test('terms are equal just when their models are', () => {
  const property = fc.property(models, models, (a, b) => {
    expect(equal(termOf(a), termOf(a))).toBe(YES);
    expect(equal(termOf(a), termOf(b))).toBe(JSON.stringify(a) === JSON.stringify(b) ? YES : NO);
  });
  fc.assert(property, RUNS);
});

test('a call is computed and compared, and quoted as it is written', () => {
  const call = { kind: 'call', label: 'swap', args: [variable(0), variable(1)] };
  const frame = [termOf('a'), termOf('b')];
  expect(matcher.match(call, termOf({ pair: ['b', 'a'] }), frame)).toBe(YES);
  expect(matcher.match(call, termOf({ pair: ['a', 'b'] }), frame)).toBe(NO);
  expect(matcher.quote(call, frame)).toMatchObject({ label: 'swap', args: frame });
});

test('what a partial function guesses after a fault proves nothing', () => {
  const expression = { kind: 'call', label: 'isA', args: [variable(0)] };
  const truthFor = (value) => matcher.decide({ expression, result: variable(0) }, [value]).truth;
  expect([termOf('a'), termOf('b'), UNKNOWN].map(truthFor)).toEqual([YES, NO, MAYBE]);
  expect(matcher.build(expression, [termOf('b')])).toBe(UNKNOWN);
});

test('how contexts are said to be made has no bearing on whether they are equal', () => {
  const binding = (value: string, origin: string) =>
    emptyEnvironment().with(atom('name', 'x'), termOf(value)).madeBy(compound(origin, []));
  expect(equal(binding('a', 'one'), binding('b', 'one'))).toBe(NO);
  expect(equal(binding('a', 'one'), binding('a', 'other'))).toBe(YES);
});
