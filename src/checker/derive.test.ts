import { describe, expect, test } from 'vitest';
import { holds, partial } from '../definition/functions.ts';
import { alternatives } from '../driver/alternatives.ts';
import { analyse, type Derived } from '../driver/analyse.ts';
import { check } from '../testing/check.ts';
import { DECLARATIONS, RULES, toy } from '../testing/toy.ts';
import { nodesOf, type Derivation } from './derivation.ts';

const plain = toy();
const edited = (old: string, changed: string) => toy((DECLARATIONS + RULES).replace(old, changed));
const derived = (text: string, language = plain) => check(language, text).analysis as Derived;
const told = (text: string, language = plain) =>
  check(language, text).errors.map(({ column, rule }) => `${rule} at ${column}`);

function refusal(language, text: string): string {
  const { verdict, errors } = check(language, text);
  expect(verdict).toBe('refused');
  return errors[0].message;
}

/** Each judgement of the statements as `rule:status`, with its premises in parentheses. */
function outline(text: string, language = plain): string {
  const of = (nodes: readonly Derivation[]): string =>
    nodes
      .filter(({ kind }) => kind === 'judgement')
      .map(({ rule, status, premises }) => `${rule?.name ?? '?'}:${status}(${of(premises)})`)
      .join(' ');
  return of(derived(text, language).derivation.premises).replaceAll('()', '');
}

describe('a failure', () => {
  test('belongs to the rule whose premise it is, and keeps what was expected and found', () => {
    expect(outline('return "a";')).toBe('return:failed(text:ok)');
    const { derivation, errors } = derived('return "a";');
    expect(derivation.status).toBe('incomplete');
    expect(errors).toHaveLength(1);
    const { claim, expected, found, span, premise } = errors[0].failure;
    expect([claim, expected?.label, found?.label, premise?.fit]).toEqual([
      1,
      'int',
      'string',
      'differs',
    ]);
    expect([span?.start, span?.end]).toEqual([7, 10]);
  });

  test('blocks what needs its value, and nothing else', () => {
    expect(outline('a = nope; return a; return 1;')).toBe(
      'assign:incomplete(variable:failed) return:blocked(variable:blocked) return:ok(number:ok)',
    );
  });

  test.each([
    ['an ∨', 'a = nope + "a";'],
    ['a guard', 'a = nope * "a";'],
    ['a guarded premise', 'a = "a" * nope;'],
    ['a ∀', 'a = f(nope, 1);'],
    ['a choice of rules', 'a = nope - "a";'],
  ])('gives no second error in %s', (_, text) => {
    expect(told(text)).toEqual([`variable at ${text.indexOf('nope') + 1}`]);
  });

  test('hides no independent one, and they come in the order met', () => {
    expect(told('a = p + q; return "a"; b = "a" * "b";')).toEqual([
      'variable at 5',
      'variable at 9',
      'return at 19',
      'guarded at 28',
    ]);
  });

  test('has a plain account where the rule has no message', () => {
    const messages = check(plain, 'return "a"; return p;').errors.map(({ message }) => message);
    expect(messages[0]).toMatch(/^Expected int, but found string/);
    expect(messages[1]).toMatch(/^This premise does not hold/);
  });

  test('takes the first message whose cases fit', () => {
    const language = edited(
      'L ⊢ return exp; ⇒ L',
      'L ⊢ return exp; ⇒ L\n  fails 1 if exp is s: A literal.\n  fails 1: {exp} is {found}, not {expected}.',
    );
    const { errors } = check(language, 'a = "a"; return "b"; return a;');
    expect(errors.map(({ message }) => message)).toEqual(['A literal.', '`a` is string, not int.']);
  });
});

describe('choosing a rule', () => {
  test('takes the first whose guards hold', () => {
    expect(outline('a = 1 == 2;')).toBe('assign:ok(left:ok(number:ok))');
    expect(outline('a = "a" == 2;')).toBe('assign:ok(right:ok(number:ok))');
  });

  test('commits to it', () => {
    expect(outline('a = 1 - "b";')).toBe('assign:incomplete(minus-int:failed(number:ok text:ok))');
  });

  test('records why each candidate was rejected, when none applies', () => {
    const [{ node, failure }] = derived('a = "a" == "b";').errors;
    expect([node.rule, node.status, failure.kind]).toEqual([undefined, 'failed', 'gap']);
    const reasons = node.detail?.rejections?.map(({ rule, failure }) => [
      rule.name,
      failure?.found?.label,
    ]);
    expect(reasons).toEqual([
      ['either', undefined],
      ['guarded', undefined],
      ['minus-int', undefined],
      ['minus-string', undefined],
      ['left', 'string'],
      ['right', 'string'],
    ]);
  });

  test('lets a “no rule” block explain the gap, blame a rule and give a value to go on with', () => {
    const language = toy(
      `${DECLARATIONS}${RULES}\n--- no rule\nL ⊢ exp₁ == exp₂ : string\n  blames left\n  fails: No int in {exp₁}.`,
    );
    expect(check(language, 'return "a" == "b";').errors).toMatchObject([
      { rule: 'left', message: 'No int in `"a"`.' },
      { rule: 'return' },
    ]);
  });

  test('notes the rivals of a rule that an unknown chose', () => {
    const nodes = nodesOf(derived('a = nope - 1;').derivation);
    const chosen = nodes.find(({ rule }) => rule?.name === 'minus-int');
    expect(chosen?.detail?.rivals?.map(({ name }) => name)).toEqual(['minus-string']);
  });

  test('derives a guard that two rules share only once', () => {
    let visits = 0;
    const counting = toy(
      `${DECLARATIONS}condition seen s   = visit(s)\n${RULES.replace('─────── text', 'seen s\n--- text')}`,
      { visit: partial(['term'], () => (visits++, holds())) },
    );
    const text = `a = ${Array(16).fill('"a"').join(' - ')};`;
    expect(analyse({ language: counting, file: { name: 'a', text } }).verdict).toBe('ok');
    expect(visits).toBe(16);
  });
});

describe('a rule that asks for its own conclusion', () => {
  const LOOP = 'L ⊢ exp : int\n─────── return\nL ⊢ return exp; ⇒ L';
  const looping = 'L ⊢ return exp; ⇒ L′\n--- return\nL ⊢ return exp; ⇒ L′';

  test('fails where it meets the goal again, if it has a message for that', () => {
    const language = edited(LOOP, `${looping}\n  fails again: It never ends.`);
    expect(check(language, 'return 1;').errors).toMatchObject([{ message: 'It never ends.' }]);
  });

  test('is otherwise refused, by name', () => {
    expect(refusal(edited(LOOP, looping), 'return 1;')).toMatch(/seem to loop.* was return\.$/);
  });

  test('is refused too if its goal keeps growing', () => {
    const growing = looping.replace('return exp; ⇒ L′\n---', 'return exp + exp; ⇒ L′\n---');
    const language = edited(LOOP, `${growing}\n  fails again: It never ends.`);
    expect(refusal(language, 'return 1;')).toMatch(/seem to loop.* was return\.$/);
  });
});

describe('rules that explode', () => {
  const CALL = 'L ⊢ exp̄ : t̄     ∀ u ∈ t̄. u = int';
  const SUM = 't₁ = int ∨ t₂ = int\n─────── either';

  test('are refused by name if they derive a premise twice', () => {
    const language = edited(SUM, `L ⊢ exp₁ : int     ${SUM}`);
    expect(refusal(language, `return 1${' + 1'.repeat(60)};`)).toMatch(/5,000,000.* was either\.$/);
  });

  test('are derived in full while they stay within the limit', () => {
    const language = edited(SUM, `L ⊢ exp₁ : int     ${SUM}`);
    const { derivation } = derived(`return 1${' + 1'.repeat(14)};`, language);
    const numbers = nodesOf(derivation).filter(({ rule }) => rule?.name === 'number');
    expect(new Set(numbers).size).toBe(2 ** 15 - 1);
  });

  test('are refused by name if they keep doubling a list', () => {
    const language = edited(CALL, 'L ⊢ f(exp̄, exp̄) : int');
    expect(refusal(language, 'return f(1);')).toMatch(/list of more than.* was call\.$/);
  });

  test('can compare and print types of exponential size', () => {
    const language = toy(
      (DECLARATIONS + RULES)
        .replace('::= int | string', '::= int | string | ⟨t, t⟩')
        .replace(`     ${SUM}\nL ⊢ exp₁ + exp₂ : int`, '\n--- either\nL ⊢ exp₁ + exp₂ : ⟨t₁, t₁⟩')
        .replace('if t₁ = string then t₂ = int', 't₁ = t₂'),
    );
    const sum = `(1${' + 1'.repeat(80)})`;
    const { errors } = check(language, `return ${sum} * ${sum};`);
    expect(errors).toMatchObject([{ rule: 'return', message: expect.stringContaining('…') }]);
    expect(errors[0].message.length).toBeLessThan(400);
  });
});

test('the smallest changes of options that would accept a program are found', () => {
  const number = (type: string, only: string) => `--- number\nL ⊢ n : ${type}\n  only ${only}`;
  const language = edited(
    '─────── number\nL ⊢ n : int',
    `option n = text | int\noption idle = a | b\n\n${number('string', 'n=text')}\n\n${number('int', 'n=int')}`,
  );
  const suggested = (text: string) =>
    alternatives({ language, file: { name: 'a', text } }, derived(text, language));
  expect(suggested('return 1;')).toEqual([{ n: 'int' }]);
  expect(suggested('return "a";')).toEqual([]);
});
