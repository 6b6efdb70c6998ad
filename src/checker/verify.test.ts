import { describe, expect, test } from 'vitest';
import type { Derived } from '../driver/analyse.ts';
import { compound, UNKNOWN, type Term } from '../kernel/term.ts';
import { Theorem } from '../kernel/theorem.ts';
import { check } from '../testing/check.ts';
import { toy } from '../testing/toy.ts';
import { nodesOf, type Derivation } from './derivation.ts';
import { verify, verifyStep } from './verify.ts';

const language = toy();
const derived = (text: string) => check(language, text).analysis as Derived;
const { system } = derived('');
const string = compound('string', []);

/** The first step by that rule in the program's derivation. */
function step(rule: string, text: string): Derivation {
  const found = nodesOf(derived(text).derivation).find((node) => node.rule?.name === rule);
  if (!found) throw new Error(`${text} does not use ${rule}`);
  return found;
}

const objection = (node: Derivation) => verify(system, node)?.message;
const ruleNamed = (name: string) => system.rules.find((rule) => rule.name === name);
const above = (node: Derivation, premises: readonly Derivation[]) => ({ ...node, premises });

function withLast(node: Derivation, last: Term): Derivation {
  const { label, args } = node.statement;
  return { ...node, statement: compound(label, args.with(-1, last)) };
}

/** A failed step, passed off as sound. */
function whitewashed(node: Derivation): Derivation {
  return { ...node, status: 'ok', fit: 'fits', premises: node.premises.map(whitewashed) };
}

describe('the verifier refuses', () => {
  const result = step('return', 'return 1;');

  test('a step without a rule, or with a rule from another file', () => {
    const foreign = (check(toy(), 'return 1;').analysis as Derived).derivation;
    expect(objection({ ...result, rule: undefined })).toContain('not one of the rules');
    expect(objection(foreign)).toContain('not one of the rules');
  });

  test('a conclusion that the rule does not give', () => {
    const number = step('number', 'return 1;');
    expect(objection(withLast(number, string))).toContain('the conclusion');
    expect(objection(withLast(number, UNKNOWN))).toContain('the conclusion');
    const misnamed = { ...withLast(number, string), rule: ruleNamed('text'), values: [] };
    expect(objection(misnamed)).toContain('the conclusion');
  });

  test('a value of the wrong sort', () => {
    expect(objection({ ...result, values: result.values.map(() => string) })).toContain('is not a');
  });

  test('a judgement that is missing, spare, or about something else', () => {
    const [premise] = result.premises;
    expect(objection(above(result, []))).toContain('a premise is missing');
    expect(objection(above(result, [premise, premise]))).toContain('more premises');
    for (const other of [step('text', 'a = "s";'), step('number', 'return 2;')]) {
      expect(objection(above(result, [other]))).toContain('premise 1 is not what the rule asks');
    }
  });

  test('a side condition that is false, or shown as another', () => {
    const variable = step('variable', 'a = 1; b = a;');
    expect(objection({ ...withLast(variable, string), values: [] })).toContain(
      'premise 1 is false',
    );
    const other = step('variable', 'c = 1; b = c;');
    expect(objection(above(variable, other.premises))).toContain('shown as something else');
  });

  test('a sequence with an element left out or out of order', () => {
    const call = step('call', 'return f(1, 2);');
    const [one, two, all] = call.premises;
    expect(objection(above(call, [one, all]))).toContain('a premise is missing');
    expect(objection(above(call, [two, one, all]))).toContain('not what the rule asks');
  });

  test('a thread whose contexts do not follow on', () => {
    const program = step('program', 'a = 1; return 2;');
    const fromNothing = step('return', 'return 2;');
    expect(objection(above(program, program.premises.with(-1, fromNothing)))).toContain(
      'not what the rule asks',
    );
    const last = program.rule?.variables.findIndex(({ name }) => name === 'Lᵢ') ?? -1;
    const values = program.values.with(last, fromNothing.statement.args[0]);
    expect(objection({ ...program, values })).toContain('the last context');
  });

  test('a ∀ with an instance left out, or a false one', () => {
    const call = step('call', 'return f(1, 2);');
    const all = call.premises[2];
    const fewer = call.premises.with(2, above(all, all.premises.slice(1)));
    expect(objection(above(call, fewer))).toContain('a premise is missing');
    expect(objection(whitewashed(step('call', 'return f(1, "a");')))).toContain('is false');
  });

  test('a guard denied when it is true, and a body left out or false', () => {
    const product = step('guarded', 'a = "a" * 1;');
    const [left, right, guard] = product.premises;
    const denied = { ...guard, detail: { denied: true } };
    expect(objection(above(product, [left, right, denied]))).toContain('shown as something else');
    expect(objection(above(product, [left, right, guard]))).toContain('a premise is missing');
    expect(objection(whitewashed(step('guarded', 'a = "a" * "b";')))).toContain('is false');
  });

  test('an ∨ with neither side', () => {
    const sum = whitewashed(step('either', 'a = "a" + "b";'));
    for (const shown of [[], sum.premises[2].premises.slice(1)]) {
      const premises = sum.premises.with(2, above(sum.premises[2], shown));
      expect(objection(above(sum, premises))).toContain('neither side');
    }
  });

  test('a derivation with one bad step high up, whatever its statuses say', () => {
    const root = whitewashed(derived('return 1 + (2 + ("a" + "b"));').derivation);
    expect(verify(system, root)?.message).toBe('either: neither side of ∨ is shown.');
  });
});

describe('a theorem', () => {
  const result = step('return', 'return 1;');
  const [premise] = result.premises;
  const from = (theorem: unknown) => verifyStep(system, result, () => theorem);
  const genuine = verifyStep(system, premise, () => undefined);

  test('is made from the theorems of its premises, and from nothing less', () => {
    expect(from(genuine)).toBeInstanceOf(Theorem);
    expect(from(undefined).message).toBe('return: premise 1 is not proved.');
  });

  test('cannot be forged, or taken from other rules', () => {
    const foreign = check(toy(), 'return 1;').analysis as Derived;
    const leaf = nodesOf(foreign.derivation).find((node) => node.rule?.name === 'number');
    const forgeries = [
      { statement: premise.statement },
      Object.create(genuine),
      verifyStep(foreign.system, leaf, () => undefined),
    ];
    for (const forgery of forgeries) expect(from(forgery).message).toContain('is not proved');
  });
});

describe('the verifier accepts', () => {
  test.each([
    'a = 1 + "a";',
    'a = "a" + 1;',
    'a = 1 * "a";',
    'a = "a" * 1;',
    'a = f(); b = f(a, a);',
  ])('the derivation of %s', (text) =>
    expect(verify(system, derived(text).derivation)).toBeUndefined(),
  );

  test('a valid step by a rule that the checker would not choose', () => {
    const chosen = step('left', 'return 1 == 2;');
    const other = { ...chosen, rule: ruleNamed('right'), values: [] };
    expect(objection(other)).toContain('not what the rule asks');
    expect(verify(system, above(other, [step('number', 'return 2;')]))).toBeUndefined();
  });
});
