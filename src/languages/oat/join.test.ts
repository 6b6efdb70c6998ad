// The join is a function, and subtyping is rules. These tests hold the one against the other.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { nodesOf } from '../../checker/derivation.ts';
import type { Derived } from '../../driver/analyse.ts';
import { Printer } from '../../print/printer.ts';
import { plain } from '../../print/text.ts';
import { check } from '../../testing/check.ts';
import { SEEDED } from '../../testing/properties.ts';
import { language } from './index.ts';

const CLASSES = ['Object', 'A', 'B', 'C', 'D', 'E'];
const REFERENCES = [...CLASSES, 'string', 'int[]', 'A[]', 'B[]'];
const TYPES = ['bot', 'int', 'bool', ...REFERENCES, ...REFERENCES.map((ref) => `${ref}?`)];

/** Any forest: each class has an earlier one for its parent, or none. */
const hierarchies = fc
  .tuple(...CLASSES.slice(1).map((_, index) => fc.nat(index + 1)))
  .map((parents) =>
    parents
      .map((parent, index) => {
        const extension = parent > index ? '' : `<: ${CLASSES[parent]}`;
        return `class ${CLASSES[index + 1]} ${extension} { new ()() {} };`;
      })
      .join('\n'),
  );

// Most sets of arbitrary types have no join, so classes and null are favoured.
const types = fc.oneof(
  { weight: 3, arbitrary: fc.constantFrom('bot', ...CLASSES, 'A?', 'E?') },
  fc.constantFrom(...TYPES),
);
const worlds = fc.record({
  classes: hierarchies,
  rules: fc.constantFrom('written', 'course'),
  members: fc.array(types, { minLength: 2, maxLength: 3 }),
});
type World = typeof worlds extends fc.Arbitrary<infer Value> ? Value : never;

const valueOf = (type: string) => (type === 'bot' ? 'null' : `v${TYPES.indexOf(type)}`);

/** Checks declarations, one a line from line 2 on, with a variable of every type in scope. */
function checkLines({ classes, rules }: World, lines: string[]) {
  const parameters = TYPES.slice(1).map((type) => `${type} ${valueOf(type)}`);
  const program = `unit f(${parameters.join()}) {\n${lines.join('\n')}\nreturn; }\n${classes}`;
  return check(language, program, { options: { rules } });
}

/** By the subtyping rules. They do not derive `bot <: bot`, but the order is reflexive. */
function supertypesOf(world: World, type: string) {
  const written = TYPES.slice(1);
  const lines = written.map((above, index) => `${above} x${index} = ${valueOf(type)};`);
  const failed = new Set(checkLines(world, lines).errors.map(({ line }) => line - 2));
  return [...(type === 'bot' ? ['bot'] : []), ...written.filter((_, index) => !failed.has(index))];
}

function upperBounds(world: World, members: string[]) {
  return members
    .map((member) => supertypesOf(world, member))
    .reduce((common, above) => common.filter((type) => above.includes(type)));
}

function joinOf(world: World, members: string[]) {
  const line = `int[] a = {${members.map(valueOf).join()}};`;
  const { system, derivation } = checkLines(world, [line]).analysis as Derived;
  const array = nodesOf(derivation).find(({ rule }) => rule?.name === 'INIT_ARRAY');
  const type = array?.status === 'ok' ? array.statement.args.at(-1) : undefined;
  return type && plain(new Printer(system).term(type)).slice(0, -'[]'.length);
}

test('the join exists just when an upper bound does, and is the least of them', () => {
  const outcomes = fc.sample(worlds, SEEDED).map((world) => {
    const joined = joinOf(world, world.members);
    // Having the same supertypes as all the members together makes it a bound, and the least.
    const above = joined === undefined ? [] : supertypesOf(world, joined);
    expect(above, JSON.stringify(world)).toEqual(upperBounds(world, world.members));
    expect(joinOf(world, world.members.toReversed())).toBe(joined);
    if (joined === undefined) return 'none';
    return world.members.includes(joined) ? 'a member' : 'a new type';
  });
  expect(new Set(outcomes).size).toBe(3);
});

test('two values can be compared just when their types have a common supertype', () => {
  const agrees = fc.property(worlds, (world) => {
    const pair = world.members.slice(0, 2);
    const { verdict } = checkLines(world, [`bool b = ${pair.map(valueOf).join(' == ')};`]);
    expect(verdict === 'ok').toBe(upperBounds(world, pair).length > 0);
  });
  fc.assert(agrees, SEEDED);
});
