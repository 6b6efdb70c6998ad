import { describe, expect, test } from 'vitest';
import { TypeSystem } from '../../definition/type-system.ts';
import { DECLARATIONS, RULES, toy } from '../../testing/toy.ts';
import { RulesError } from '../rulebook.ts';
import { readRules, RulesReader } from './read.ts';

/** The faults of reading a file, or else of linking it. */
function faultsOf(source: string): readonly RulesError[] {
  const { book, faults } = readRules(source);
  if (faults) return faults;
  try {
    new TypeSystem(book, {});
    return [];
  } catch (error) {
    if (error instanceof RulesError) return [error];
    throw error;
  }
}

/** `▸` marks the line of each fault, in text that follows the toy's declarations. */
function expectFaults(marked: string, ...messages: string[]) {
  const source = `${DECLARATIONS}\n${marked}`;
  const lines = source.split('\n').flatMap((text, index) => (text.includes('▸') ? index + 1 : []));
  const faults = faultsOf(source.replaceAll('▸', ''));
  expect(faults.map(({ line, message }) => [line, message])).toEqual(
    messages.map((message, index) => [lines[index], expect.stringContaining(message)]),
  );
}

/** All that is read from a file, with numbers for the labels, which keep the spelling typed. */
function meaningOf(source: string): unknown {
  const book = toy(source).rules;
  const numbered = Object.keys(book.syntax.forms).reduce(
    (json, label, index) => json.replaceAll(JSON.stringify(label), `"#${index}"`),
    JSON.stringify({ ...book, source: '' }),
  );
  return JSON.parse(numbered);
}

const AXIOM = '--- a\nL ⊢ n : int';
const RULE = 'L ⊢ exp : int\n--- a\nL ⊢ return exp; ⇒ L';

describe('a fault is reported with its line', () => {
  test.each([
    ['a scope of what is no context', '▸scope t   Types', 't is not a context'],
    ['a scope without its context', '▸scope', 'scope takes one metavariable'],
    ['an ambient context', '▸ambient L', 'ambient already'],
    ['words without their case', 'scope L   Variables\n▸  a number', 'Write how a value reads as'],
    [
      'words for a value that is none',
      'scope L\n▸  if t is int: {exp}',
      'exp is not a metavariable',
    ],
    ['bookkeeping of no premise', `${RULE}\n▸  bookkeeping 2`, 'no premise 2'],
    ['words after phrase', `${RULE}\n▸  phrase exp`, 'Only the numbers of premises'],
    ['an unbound output', '--- a\n▸L ⊢ n : t', 't is unbound'],
    ['an unbound input', '▸L′ ⊢ exp : int\n--- a\nL ⊢ return exp; ⇒ L', 'L′ is unbound'],
    ['premises that wait on each other', '▸t₁ = t₂\nt₂ = t₁\n--- a\nL ⊢ n : t₁', 'is unbound'],
    [
      'a value that escapes its guard',
      'if x : t ∈ L then t = int\n--- a\n▸L ⊢ x : t',
      't is unbound',
    ],
    ['an ∨ that binds', '▸x : t ∈ L ∨ t = int\n--- a\nL ⊢ x : t', 'needs its value before ∨'],
    ['an unknown judgement', `▸L ⊢ n ⇒ int\n${AXIOM}`, 'No declared judgement or form fits'],
    ['a term of the wrong sort', '--- a\n▸L ⊢ n : stmt', 'No declared judgement or form fits'],
    ['premises too close', `▸L ⊢ n : int  L ⊢ n : int\n${AXIOM}`, 'three spaces apart'],
    ['an unknown word', '--- a\n▸L ⊢ n : float', 'float is neither a metavariable nor'],
    ['an unfinished judgement', '--- a\n▸L ⊢ n :', 'stops before it fits'],
    ['an ambiguous term', '--- a\n▸L ⊢ n₁ + n₂ + n₃ : int', 'can be read in two ways'],
    ['a sum with a billion readings', `--- a\n▸L ⊢ n${' + n'.repeat(20)} : int`, 'too many ways'],
    ['an endless line', `--- a\n▸L ⊢ ${'('.repeat(2000)}n`, '1,000 symbols'],
    ['endless premises', `${'L ⊢ n : int\n'.repeat(201)}▸${AXIOM}`, '200 premises'],
    ['a side condition as a conclusion', '--- a\n▸x : t ∈ L', 'A conclusion is a judgement'],
    ['a judgement as a guard', `▸if L ⊢ n : t then t = int\n${AXIOM}`, 'Only side conditions'],
    [
      'dots between unlike premises',
      '▸L ⊢ exp₁ : int .. L ⊢ expᵢ : string\n--- a\nL ⊢ f(exp₁,..,expᵢ) : int',
      'Before “..”',
    ],
    ['a sequence for one term', '--- a\n▸L ⊢ return expᵢ; ⇒ L', 'is a sequence'],
    ['an overlap', `${AXIOM}\n\n▸--- b\nL ⊢ exp : string`, 'b overlaps a'],
    [
      'an overlap that a second premise decides',
      `${AXIOM}\n\nL ⊢ n : t     t = int\n▸--- b\nL ⊢ n + n : t\n\n--- c\nL ⊢ exp + n : int`,
      'Write “chosen by 1, 2” under its conclusion',
    ],
    ['a name used twice', `${AXIOM}\n\n▸--- a\nL ⊢ s : string`, 'already has a rule a'],
    ['a rule without a name', '▸---\nL ⊢ n : int', 'needs a name'],
    ['a rule without a conclusion', 'L ⊢ n : int\n▸--- a', 'needs a conclusion'],
    ['two rules run together', `${AXIOM}\n▸--- b\nL ⊢ s : string`, 'Put a blank line'],
    ['a rule without a bar', '▸L ⊢ n : int', 'not a declaration'],
    ['an unknown clause', `${AXIOM}\n  ▸since it is so`, 'a line starts with because'],
    ['a message for no premise', `${RULE}\n  ▸fails 2: No.`, 'has no premise 2'],
    ['a guard that is no premise', `${RULE}\n  ▸chosen by 3`, 'has no premise 3'],
    ['a message without a colon', `${RULE}\n  ▸fails 1 badly`, 'Write a message as'],
    ['a stranger in a sentence', `${AXIOM}\n  ▸because {exp} is.`, 'exp is not a metavariable of'],
    ['an undeclared option', `${AXIOM}\n  ▸only mode=fast`, 'not a value of a declared option'],
    ['a metavariable declared twice', '▸math t ::= top', 't is declared twice'],
    ['a sort defined as itself', '▸math q ::= q', 'defined as itself'],
    ['an unknown field', '▸judgement L ⊨ exp   inn exp', 'not inn'],
    ['an output that is no slot', '▸judgement L ⊨ exp   out t', 't is not part of this form'],
    ['a condition without a call', '▸condition x ∉ L', 'A condition needs a call'],
    ['an unknown function', '▸condition x ∉ L   = missing(L, x)', 'no function called missing'],
    ['too few arguments', '▸condition x ∉ L   = absent(L)', 'absent takes (context, name)'],
    ['swapped arguments', '▸condition x ∉ L   = absent(x, L)', 'must be a context, not x'],
    ['a constant used too early', '▸define L₀ = L₉\ndefine L₉ = ·', 'not defined above it'],
    [
      'a fallible call outside a side condition',
      'context G ::= G₁ ⊕ G₂   = disjointUnion(G₁, G₂)\njudgement G ⊨ n ⇒ G′   out G′\n\n▸--- a\nG ⊨ n ⇒ G ⊕ G',
      'can fail outside a side condition',
    ],
  ])('%s', (_, source, message) => expectFaults(source, message));

  test('in every rule that has one', () => {
    expectFaults('--- a\n▸L ⊢ n : t\n\n--- b\n▸L ⊢ s : float', 'is unbound', 'float is neither');
  });

  test('a file that is too long', () => {
    expect(faultsOf('#'.repeat(500_001))).toMatchObject([
      { message: expect.stringContaining('500,000') },
    ]);
  });

  test('a file without a start', () => {
    expect(faultsOf('')).toMatchObject([{ line: 1, message: expect.stringContaining('start') }]);
  });
});

describe('a typo gets the word that was meant', () => {
  test.each([
    ['--- a\n▸L ⊢ epx : int', 'exp'],
    ['--- a\n▸L ⊢ epx₁′ : int', 'exp₁′'],
    ['--- a\n▸l ⊢ n : int', 'L'],
    ['--- a\n▸L ⊢ n : strnig', 'string'],
    [`${RULE}\n  ▸because {expr} is.`, 'exp'],
    [`${RULE}\n  ▸fails 1: It is {fuond}.`, 'found'],
    [`${AXIOM}\n  ▸becuase it is.`, 'because'],
    [`${AXIOM}\n  ▸note It is.`, 'note:'],
    [`${RULE}\n  ▸choosen by 1`, 'chosen by'],
    [`option mode = slow | fast\n\n${AXIOM}\n  ▸only mode=fats`, 'mode=fast'],
    ['▸judgment L ⊨ exp', 'judgement'],
    ['▸judgement L ⊨ exp   auxilary', 'auxiliary'],
    ['▸judgement L ⊨ exp   about expr', 'exp'],
    ['▸define l₀ = ·', 'L₀'],
    [`${RULE}\n  ▸because {e} is.`, 'exp'],
    [`${RULE}\n  ▸chosen by premise 1`, 'chosen by 1'],
    [`n = n     ${RULE}\n  ▸chosen by 1 and 2`, 'chosen by 1, 2'],
    [`n = n     n = n     ${RULE}\n  ▸runs 1-3`, 'runs 1, 2, 3'],
    [`n = n     ${RULE}\n  ▸bookkeeping 1 & 2`, 'bookkeeping 1, 2'],
  ])('%j', (source, meant) => expectFaults(source, `. Did you mean “${meant}”?`));

  test('but a metavariable is not taken for a typo of another', () => {
    const [fault] = faultsOf(`${DECLARATIONS}\njudgement epx₁ ⊨ exp₂   about exp₁`);
    expect(fault.message).toBe('exp₁ is not part of this form.');
  });

  test.each([
    ['float', 't or u'],
    ['q', 't or u'],
    ['q₁', 't₁ or u₁'],
  ])('but %s is like no word, and gets those that would fit', (word, fitting) => {
    const [fault] = faultsOf(`${DECLARATIONS}\n--- a\nL ⊢ n : ${word}`);
    expect(fault.message).toBe(
      `${word} is neither a metavariable nor part of a declared form. A metavariable here is written ${fitting}.`,
    );
  });
});

test('a file of a newer notation is turned down for that, and not for what is new in it', () => {
  const [fault, ...others] = faultsOf(`# Later\nnotation 2\nsomething new\n\n${DECLARATIONS}`);
  expect([fault.line, fault.message, others]).toEqual([
    2,
    'These rules are in notation 2, which needs a newer Vdash.',
    [],
  ]);
});

describe('reading', () => {
  test('lets rules overlap when a guard or an option parts them', () => {
    expectFaults(`${RULE}\n  chosen by 1\n\n--- b\nL ⊢ stmt ⇒ L`);
    expectFaults(`option m = p | q\n\n${AXIOM}\n  only m=p\n\n${AXIOM}\n  only m=q`);
  });

  test('runs a premise after the one that gives its input, and prints it where it stands', () => {
    const { book } = readRules(`${DECLARATIONS}\nt ≠ string     x : t ∈ L\n--- a\nL ⊢ x : t`);
    expect(book?.rules[0].order).toEqual([1, 0]);
    expect(book?.rules[0].printed.premises[0].map(({ text }) => text).join('')).toBe('t ≠ string');
  });

  test('takes a quoted token for one of the class that it is compared with', () => {
    expectFaults('x ≠ "a"     x ∉ {"b", "c"}\n--- a\nL ⊢ x : int');
  });

  test.each([
    ['a line that goes on', '  because It\n\tis so.\n  note: Yes.'],
    ['a clause after spaces', '  because It\n    is so.\n\tnote: Yes.'],
    ['every line', '\tbecause It\n\t\tis so.\n\tnote: Yes.'],
  ])('takes a tab before %s', (_, clauses) => {
    const under = (text: string) => meaningOf(`${DECLARATIONS}\n${AXIOM}\n${text}`);
    expect(under(clauses)).toEqual(under('  because It\n    is so.\n  note: Yes.'));
  });

  test('gives rules that survive JSON', () => {
    const { book } = readRules(DECLARATIONS + RULES);
    expect(JSON.parse(JSON.stringify(book))).toEqual(book);
  });

  test.each([
    ['Windows line breaks', { '\n': '\r\n' }],
    [
      'ASCII spellings',
      {
        ...{ '⊢': '|-', '⇒': '=>', '∈': 'in', '∀': 'forall', '∨': '\\/', '·': '\\cdot', '─': '-' },
        ...{ 'ᵢ₋₁': '_i-1', ᵢ: '_i', '₀': '0', '₁': '1', '₂': '2', '′': "'", '\u0304': '_bar' },
      },
    ],
  ])('gives the same rules for %s', (_, spellings) => {
    const source = DECLARATIONS + RULES;
    const respelled = Object.entries(spellings).reduce(
      (text, [symbol, spelling]) => text.replaceAll(symbol, spelling),
      source,
    );
    expect(meaningOf(respelled)).toEqual(meaningOf(source));
  });
});

test('a sort may say what it is in words, before or after its letter', () => {
  const declarations = `math a, a2 "a named thing" ::= z
context b "a scope" named E ::= ∅   = empty()
context c named F "a frame" ::= ∅   = empty()`;
  const { book, warnings } = readRules(`${DECLARATIONS}\n${declarations}`);
  const said = ['a', 'b', 'c', 't'].map((name) => book!.syntax.sorts[name]);
  expect(said.map(({ called, letter }) => [called, letter])).toEqual([
    ['a named thing', undefined],
    ['a scope', 'E'],
    ['a frame', 'F'],
    [undefined, undefined],
  ]);
  expect(warnings).toEqual([]);
});

// In quadratic time, each of these would take minutes.
describe('a line that fills the file is read', () => {
  const long = (unit: string) => unit.repeat(400_000 / unit.length);

  test('with unclosed braces, which are prose', () => {
    const rule = `${RULE}\n  because {exp} ${long('{')}`;
    const { book } = readRules(`${DECLARATIONS}\n${rule}`);
    expect(book!.rules[0].because[0].text).toMatchObject([{ kind: 'value' }, { kind: 'prose' }]);
  });

  test.each([
    ['braces in what is spoken', `judgement L ⊨ exp\n  spoken ${long('{')}`, undefined],
    ['blanks in a slot', `${RULE}\n  because {exp${long(' ')}}`, undefined],
    ['blanks in a sort’s head', `math q${long(' ')}r ::= z`, undefined],
    ['blanks after a keyword', `math ${long(' ')}q`, 'not a declaration'],
    ['blanks in a message’s head', `${RULE}\n  fails 1${long(' ')}q: No.`, 'Write a message as'],
    ['one word', `--- a\nL ⊢ ${long('q')} : int`, 'neither a metavariable'],
    ['one premise over many lines', `${long('n = n ∧\n')}${RULE}`, '1,000 symbols'],
    ['slots of a judgement', `judgement ⊨ ${long('L ')}`, '1,000 symbols'],
    [
      'sorts',
      Array.from({ length: 1001 }, (_, at) => `math q${at} ::= z${at}`).join('\n'),
      '1,000 sorts',
    ],
  ])('with %s', (_, text, fault) => {
    expect(faultsOf(`${DECLARATIONS}\n${text}`).map(({ message }) => message)).toEqual(
      fault ? [expect.stringContaining(fault)] : [],
    );
  });
});

test('a file that is read after another gives what it gives alone', () => {
  const reader = new RulesReader();
  const rule = `\n${RULE}\n  because So it is.\n  fails 1: No.\n`;
  reader.read(DECLARATIONS + rule);
  const moved = `${DECLARATIONS}\n## Returns\n\n${AXIOM.replace('a', 'b')}\n${rule}`;
  expect(reader.read(moved)).toEqual(readRules(moved));
});

test.each([
  ['a long dash', '⊢', '|–'],
  ['a zero-width space', '⊢', '⊢\u200B'],
])('%s that was pasted into a rule is named', (name, plain, pasted) => {
  const [fault] = faultsOf(DECLARATIONS + RULES.replace(plain, pasted));
  expect(fault.message).toContain(name);
});

describe('a slip that leaves the file whole is a warning', () => {
  function warningsOf(text: string): string[] {
    const source = `${DECLARATIONS}\n${text}`;
    const { faults, warnings } = readRules(source);
    expect(faults).toBeUndefined();
    for (const { line } of warnings) expect(line).toBe(source.split('\n').length);
    return warnings.map(({ message }) => message);
  }

  test.each([0, 2])('caption %i of one premise', (number) => {
    expect(warningsOf(`${RULE}\n  caption 1: value\n  caption ${number}: stray`)).toEqual([
      `The rule has no premise ${number}, so this caption is not shown.`,
    ]);
  });

  test.each([
    ['shwon [t]', '“shwon [t]” is read as this form’s label. Did you mean “shown”?'],
    ['Brief [t]', '“Brief [t]” is read as this form’s label. Did you mean “brief”?'],
    ['single(t)', '“single(t)” is read as this form’s label. A call starts with “=”.'],
    ['Box   hide', '“hide” is read as this form’s label, in place of “Box”.'],
    ['hiden', '“hiden” is read as this form’s label. Did you mean “hidden”?'],
  ])('the fields %s', (fields, message) => {
    expect(warningsOf(`math box ::= ⟨t⟩   ${fields}`)).toEqual([message]);
  });

  test.each(['Hidden', 'show', 'boxed type', 'Box   hidden   shown [t]'])(
    'but not %s',
    (fields) => {
      expect(warningsOf(`math box ::= ⟨t⟩   ${fields}`)).toEqual([]);
    },
  );
});
