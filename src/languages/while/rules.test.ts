import { describe, expect, test } from 'vitest';
import { nodesOf } from '../../checker/derivation.ts';
import { alternatives } from '../../driver/alternatives.ts';
import type { Derived } from '../../driver/analyse.ts';
import { derive } from '../../index.ts';
import { check } from '../../testing/check.ts';
import { describeLanguage } from '../../testing/language.ts';
import { loadExample } from '../assets.ts';
import { language } from './index.ts';

const collateral = { options: { declarations: 'collateral' } };
const dynamic = { options: { binding: 'dynamic' } };

const EVERY_DECLARATION = 'begin var i := 1; var j : Bool; var k := 2 : Int; j := i < k end';
const EVERY_STATEMENT = 'while b do if b then b := false else skip fi; skip od';
const twice = (name: string, rule: string) =>
  `This block already declares a variable \`${name}\`, on line 1. [${rule}]`;
const unscoped = (name: string) =>
  `No variable \`${name}\` is in scope here. To give it a type, start the program with \`assume ${name} : Int;\` or \`assume ${name} : Bool;\`. [var]`;
const uncallable = (name: string) =>
  `No procedure \`${name}\` is in scope here. With static binding, a procedure can be called only after the end of its declaration. [call]`;
const endless = (name: string) =>
  `This call of \`${name}\` has no finite derivation. To check it we must check the body of \`${name}\`, which leads back to this same judgement, with the same variables and procedures. [call]`;

const MISTAKES = 'while ▸1 do if ▸2 then ▸b := 3 else skip fi od';
const MISTAKES_TOLD = [
  'The condition of `while` must be a Bool, but `1` has type Int. [while]',
  'The condition of `if` must be a Bool, but `2` has type Int. [if]',
  '`b` has type Bool here, so it cannot be assigned `3`, which has type Int. [assign]',
];
const REDECLARED = 'begin var i := 1; var ▸i : Int; var ▸i := 2 : Int; var ▸i := 3; skip end';
const REDECLARED_TOLD = ['decl', 'decl-type', 'decl-both'].map((rule) => twice('i', rule));
const MISDECLARED = 'begin var i := ▸true : Int; i := i + 1 end';
const MISDECLARED_TOLD = '`i` is declared as Int, but `true` has type Bool. [decl-both]';

describeLanguage(language, {
  accepted: {
    'every operator': 'assume b : Bool; b := not 1 + 2 * 3 / 4 - 5 <= 6 and true or false',
    'an order on Booleans': 'assume b : bool; b := false >= b',
    'every statement': `assume b : Bool; ${EVERY_STATEMENT}`,
    'every statement, beside procedures': `assume b : Bool; begin proc p is ${EVERY_STATEMENT}; call p end`,
    'every declaration': EVERY_DECLARATION,
    'every declaration, collaterally': [EVERY_DECLARATION, collateral],
    'a block with no declarations': 'begin skip end',
    'shadowing at another type': 'assume i : int; begin var i := i = 0; i := true end; i := 1',
    'a later assumption over an earlier': 'assume i : Int; assume i : Bool; i := true',
    'a variable and a procedure of one name': 'begin var p := 1; proc p is p := 2; call p end',
    'a body that calls the outer procedure of its name':
      'begin proc go is skip; skip; begin proc go is (skip; call go); call go end end',
    'a call of a later sibling, dynamically': [
      'begin proc one is call two; proc two is skip; call one end',
      dynamic,
    ],
    'an uncalled recursion, dynamically': ['begin proc spin is call spin; skip; skip end', dynamic],
    'a body entered twice with other procedures in scope': [
      `begin
         proc hook is begin proc hook is skip; call run end;
         proc run is (skip; call hook);
         call run
       end`,
      dynamic,
    ],
    'symbols pasted from slides': 'assume b : Bool; b := ¬(1 ∗ 2 × 3 − 4 ≤ 5) ∧ 1 ≠ 2 ∨ 3 ≥ 4',
    'missing and trailing semicolons': 'begin var i := 1 var j := 2 i := j j := i; end;',
    'every kind of comment': '(* a * b *) skip /* c */ // d',
  },

  rejected: {
    'operands of the wrong type': [
      'assume i : Int, b : Bool; i := ▸b + ▸true; b := ▸i and ▸2; b := not ▸i; b := i = ▸b',
      [
        '`+` needs an Int on its left, but `b` has type Bool. [opa]',
        '`+` needs an Int on its right, but `true` has type Bool. [opa]',
        '`and` needs a Bool on its left, but `i` has type Int. [opb]',
        '`and` needs a Bool on its right, but `2` has type Int. [opb]',
        '`not` needs a Bool, but `i` has type Int. [not]',
        '`=` compares values of one type, but `i` has type Int and `b` has type Bool. [oprel]',
      ],
    ],
    'independent mistakes in statements': [`assume b : Bool; ${MISTAKES}`, MISTAKES_TOLD],
    'the same, beside procedures': [
      `assume b : Bool; begin proc p is skip; ${MISTAKES} end`,
      MISTAKES_TOLD,
    ],
    'an assignment, which declares nothing': ['▸i := 1', unscoped('i')],
    'the truth values of the semantics': [
      'if ▸tt or ▸ff then skip else skip',
      [
        'No variable `tt` is in scope here. A program writes that truth value as `true`. [var]',
        'No variable `ff` is in scope here. A program writes that truth value as `false`. [var]',
      ],
    ],
    'a faulty initial value, once': [
      'begin var i := ▸j; i := i + 1; i := not i end',
      unscoped('j'),
    ],
    'an initial value of another type': [MISDECLARED, MISDECLARED_TOLD],
    'the same, collaterally': [MISDECLARED, MISDECLARED_TOLD, collateral],
    'each repeated declaration': [REDECLARED, REDECLARED_TOLD],
    'each repeated declaration, collaterally': [REDECLARED, REDECLARED_TOLD, collateral],
    'a repeated declaration at another type, once': [
      'begin var i := 1; var ▸i := true; i := false end',
      twice('i', 'decl'),
      collateral,
    ],
    'an earlier sibling, collaterally': [
      'begin var i := 1; var j := ▸i; skip end',
      unscoped('i'),
      collateral,
    ],
    'a call with no procedures at all': ['call ▸p', uncallable('p')],
    'recursion and a later sibling, statically': [
      'begin proc p is (call ▸p; call ▸q); proc q is skip; call p end',
      [uncallable('p'), uncallable('q')],
    ],
    'a repeated procedure': [
      'begin proc p is skip;\nproc ▸p is skip; call p end',
      'This block already declares a procedure `p`, on line 1. [proc]',
    ],
    'a repeated procedure, dynamically': [
      'begin proc p is skip;\nproc ▸p is skip; call p end',
      'This block already declares a procedure `p`, on line 1. [block-proc]',
      dynamic,
    ],
    'a procedure whose block has ended': [
      'begin proc p is skip; skip end; call ▸p',
      'No procedure `p` is in scope when this call is reached. [call]',
      dynamic,
    ],
    'a faulty body that is called twice, once': [
      'begin proc p is ▸i := 1; call p; call p end',
      unscoped('i'),
      dynamic,
    ],
    'mutual recursion': [
      'begin proc ping is call pong; proc pong is ▸call ping; call ping end',
      endless('ping'),
      dynamic,
    ],
    'a recursion whose contexts are equal only by content': [
      'begin proc p is begin var i := 1; proc q is skip; ▸call p end; call p end',
      endless('p'),
      dynamic,
    ],
    'a recursion that swaps two types for ever': [
      'assume i : Int, j : Bool; begin proc p is begin var i := j; var j := i; ▸call p end; call p end',
      endless('p'),
      { options: { binding: 'dynamic', declarations: 'collateral' } },
    ],
    'a recursion past a variable of unknown type': [
      'begin proc p is begin var i := ▸j; ▸call p end; call p end',
      [unscoped('j'), endless('p')],
      dynamic,
    ],
  },

  malformed: {
    'an empty program': ['▸', 'a statement'],
    'an assignment with =': ['i ▸= 1', 'Assignment is written `:=`.'],
    'a test with ==': ['b := 1 =▸= 2', 'a single `=`'],
    'chained comparisons': ['b := 1 < 2 ▸< 3', 'do not chain'],
    'a negative number': ['i := ▸-1', 'no unary minus'],
    'a late assumption': ['skip; ▸assume i : Int; skip', 'before the first statement'],
    'a variable after a procedure': [
      'begin proc p is skip; ▸var i := 1; skip end',
      'first the variables',
    ],
    'an if without else': ['if true then skip ▸fi', 'needs an `else`'],
    'one loop without its od': ['while b do skip od; while b do skip▸', 'ends in `od`, all must'],
    'one if without its fi': [
      'begin if b then skip else skip fi; if b then skip else skip ▸end',
      'ends in `fi`, all must',
    ],
    'an open comment': ['skip ▸(*)', 'never closed'],
    'the earlier of two faults': ['skip ▸od $', 'but found `od`'],
  },
});

const derived = (program: string, setup?: typeof dynamic | typeof collateral) =>
  check(language, program, setup).analysis as Derived;
const rulesOf = (program: string) =>
  nodesOf(derived(program).derivation)
    .flatMap(({ rule }) => rule?.name ?? [])
    .join(' ');

describe('the shape of a derivation', () => {
  test('a sequence groups to the right, unless it has parentheses', () => {
    expect(rulesOf('skip; skip; skip')).toBe('program seq skip seq skip skip');
    expect(rulesOf('(skip; skip); skip')).toBe('program seq seq skip skip skip');
  });

  test('without od or fi, a body or an else branch is one statement', () => {
    expect(rulesOf('while true do skip; skip')).toBe('program seq while true skip skip');
    expect(rulesOf('while true do skip; skip od')).toBe('program while true seq skip skip');
    expect(rulesOf('if true then skip else skip; skip')).toBe('program seq if true skip skip skip');
  });

  test('a block has its D_P only in a program with procedures', () => {
    expect(rulesOf('begin skip end (* no proc *)')).toBe('program block decl-none skip');
    expect(rulesOf('begin skip end; call p')).toBe(
      'program seq block-proc decl-none proc-none skip call',
    );
  });

  test('procedures that all call one another give a small derivation', () => {
    const names = Array.from({ length: 14 }, (_, index) => `p${index}`);
    const body = names.map((name) => `call ${name}`).join('; ');
    const program = `begin ${names.map((name) => `proc ${name} is (${body});`).join(' ')} call p0 end`;
    const { derivation, verdict } = derived(program, dynamic);
    expect(verdict).toBe('type-error');
    expect(nodesOf(derivation).length).toBeLessThan(4 * names.length ** 2);
  });

  test('a recursive call links back to the judgement that it repeats', () => {
    const { derivation } = derived('begin proc p is (skip; call p); call p end', dynamic);
    const [outer, inner] = nodesOf(derivation).filter(({ rule }) => rule?.name === 'call');
    expect(inner.detail?.repeats).toBe(outer.serial);
  });
});

test('an example is well typed under just one of the four settings', async () => {
  const example = language.about.examples.find(({ file }) => file === 'four-settings.while')!;
  const [file] = await loadExample('while', example);
  expect(alternatives({ language, file }, derived(file.text))).toEqual([
    { declarations: 'collateral', binding: 'dynamic' },
  ]);
});

test('the first context is defined by its bindings, and not by the lines that assume them', async () => {
  const source = 'assume i : Int, b : Bool; i := 1';
  const { contexts } = await derive({ language: 'while', source });
  expect(contexts).toEqual([{ name: 'Γ₁', text: '∅[i ↦ Int, b ↦ Bool]' }]);
});

describe('calls that double the derivation at each level', () => {
  const doubling = (levels: number) => {
    const level = (_: unknown, n: number) => `proc p${n + 1} is (call p${n}; call p${n});`;
    const procedures = Array.from({ length: levels }, level).join(' ');
    return `begin proc p0 is skip; ${procedures} call p${levels} end`;
  };

  test('each get a node of their own', () => {
    const nodes = nodesOf(derived(doubling(5), dynamic).derivation);
    expect(new Set(nodes.filter(({ rule }) => rule?.name === 'skip')).size).toBe(2 ** 5);
  });

  test('are refused past the limit', () => {
    expect(check(language, doubling(40), dynamic).verdict).toBe('refused');
  });
});

describe('long programs do not exhaust the stack', () => {
  const many = (item: (index: number) => string) =>
    Array.from({ length: 12_000 }, (_, index) => item(index)).join('; ');
  test.each([
    ['statements', many(() => 'skip')],
    ['variables', `begin ${many((index) => `var v${index} : Int`)}; skip end`],
    ['procedures', `begin ${many((index) => `proc p${index} is skip`)}; skip end`],
  ])('%s', { timeout: 60_000 }, (_, program) => expect(derived(program).verdict).toBe('ok'));
});
