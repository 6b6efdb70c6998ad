import fc from 'fast-check';
import { describeProperties } from '../../testing/properties.ts';
import { language } from './index.ts';

const INTEGERS = ['i', 'j'];
const BOOLEANS = ['b', 'c'];

const oneOf = (...texts: string[]) => fc.constantFrom(...texts);
const words = (...parts: (string | fc.Arbitrary<string>)[]) =>
  fc
    .tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part)))
    .map((texts) => texts.join(' '));
const mostly = (usual: fc.Arbitrary<string>, rare: fc.Arbitrary<string>) =>
  fc.oneof({ arbitrary: usual, weight: 30 }, { arbitrary: rare, weight: 1 });
const some = (item: fc.Arbitrary<string>, minLength: number) =>
  fc.array(item, { minLength, maxLength: 2 }).map((items) => items.join(' '));

function integer(depth: number): fc.Arbitrary<string> {
  const leaf = mostly(oneOf(...INTEGERS, '0', '42'), oneOf('true', 'lost'));
  if (depth === 0) return leaf;
  const operand = integer(depth - 1);
  return fc.oneof(leaf, words(operand, oneOf(...'+-*/∗×−'), operand), words('(', operand, ')'));
}

function boolean(depth: number): fc.Arbitrary<string> {
  const leaf = mostly(oneOf(...BOOLEANS, 'true', 'false'), oneOf('1'));
  if (depth === 0) return leaf;
  const operand = boolean(depth - 1);
  return fc.oneof(
    leaf,
    words(integer(1), oneOf(...'=<>≠≤≥', '!=', '<=', '>='), integer(1)),
    words(operand, oneOf('and', 'or', '∧', '∨'), operand),
    words(oneOf('not', '¬'), '(', operand, ')'),
  );
}

const separator = oneOf(';', ';', '');
const procedureName = oneOf('p', 'q');
const variable = fc.oneof(
  words('var', oneOf(...INTEGERS), ':=', integer(1), oneOf('', ': Int')),
  words('var', oneOf(...BOOLEANS), ':=', boolean(1), oneOf('', ': bool')),
  words('var', oneOf(...INTEGERS), ':', oneOf('int', 'Int', 'Bool')),
);

function program(od: string, fi: string, hasProcedures: boolean): fc.Arbitrary<string> {
  const statement = (depth: number): fc.Arbitrary<string> => {
    const simple = fc.oneof(
      oneOf('skip'),
      words(oneOf(...INTEGERS), ':=', integer(2)),
      words(oneOf(...BOOLEANS), ':=', boolean(2)),
      hasProcedures ? words('call', procedureName) : oneOf('skip'),
    );
    if (depth === 0) return simple;
    const inner = statement(depth - 1);
    const sequence = some(words(inner, separator), 1);
    const procedure = words('proc', procedureName, 'is', inner, separator);
    const procedures = hasProcedures ? some(procedure, 0) : '';
    return fc.oneof(
      simple,
      words('(', sequence, ')'),
      words('if', boolean(1), 'then', sequence, 'else', fi ? sequence : inner, fi),
      words('while', boolean(1), 'do', od ? sequence : inner, od),
      words('begin', some(words(variable, separator), 0), procedures, sequence, 'end'),
    );
  };
  const body = some(words(statement(2), separator), 1);
  return words(
    'assume i : Int, j : int; assume b : Bool, c : bool;',
    hasProcedures ? words('begin proc p is skip; proc q is i := j;', body, 'end') : body,
  );
}

describeProperties(language, {
  programs: fc
    .tuple(oneOf('od', ''), oneOf('fi', ''), fc.boolean())
    .chain((dialect) => program(...dialect)),
  variables: [...INTEGERS, ...BOOLEANS, 'p', 'q'],
});
