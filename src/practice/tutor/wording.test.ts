import { describe, expect, test } from 'vitest';
import type { Language } from '../../definition/language.ts';
import { language as deca } from '../../languages/deca/index.ts';
import { language as drei } from '../../languages/drei/index.ts';
import { language as oatCore } from '../../languages/oat-core/index.ts';
import { language as oat } from '../../languages/oat/index.ts';
import { language as whileLanguage } from '../../languages/while/index.ts';
import { readRules } from '../../notation/read/read.ts';
import { derived } from '../../testing/views.ts';
import { HINT, practiceState } from '../cases/student.ts';

const at = (...program: Parameters<typeof derived>) => practiceState(derived(...program).analysis);
const byHand = (...program: Parameters<typeof derived>) =>
  practiceState(derived(...program).analysis, {
    do: 'by hand',
    chores: ['contexts', 'lists', 'leaves'],
  });

function edited(language: Language, edit: (source: string) => string): Language {
  const { book, faults, warnings } = readRules(edit(language.rules.source));
  expect([faults, warnings]).toEqual([undefined, []]);
  return { ...language, rules: book! };
}

/** The language, with these names for its sorts and no others. */
const naming = (language: Language, names: Record<string, string> = {}) =>
  edited(language, (source) =>
    source.replace(
      /^((?:token|code|type|math|context) ([^"\n]+?))(?: "[^"]*")? ::=/gm,
      (_, head, roots) => (names[roots] ? `${head} "${names[roots]}" ::=` : `${head} ::=`),
    ),
  );

describe('a rule that does not fit', () => {
  const COUNT = 'begin var n := 1; n := n + 2 end';

  test('says what its metavariable stands for, in the file’s words', () => {
    const language = naming(whileLanguage, { n: 'a numeral', 'x, p': 'a variable' });
    expect(at(COUNT, language).reaches('⊢ n : ?').does('int')).toBe(
      'int does not fit. In its conclusion, n stands for a numeral. This goal has a variable there: n.',
    );
  });

  test('goes by the class of tokens, or by the forms, where the file has no words', () => {
    const language = naming(whileLanguage);
    expect(at(COUNT, language).reaches('⊢ n : ?').does('int')).toBe(
      'int does not fit. In its conclusion, n stands for an integer. This goal has a name there: n.',
    );
    expect(at(COUNT, language).reaches('⊢ n + 2 : ?').does('opb')).toBe(
      'opb does not fit. In its conclusion, opb stands for one of and  |  or. This goal has + there.',
    );
  });

  test('looks through a form that prints as its metavariable', () => {
    const student = at('{ var n: Int = 1; printInt(n); }', naming(drei)).reaches('⊢ n : ?');
    expect(student.does('INTLIT')).toMatch(
      /n stands for an integer\. This goal has a name there: n/,
    );
  });

  test('spells out a list, and names an empty one', () => {
    const student = byHand(COUNT, whileLanguage).reaches('⊢ var n');
    expect(student.does('decl-none')).toMatch(
      /an empty list where this goal has a list with var n/,
    );
    expect(student.reaches('⊢ ε |').does('decl')).toBe(
      'decl does not fit. Its conclusion has var x := e; D_V where this goal has an empty list.',
    );
  });
});

describe('an answer that cannot be read', () => {
  test('is told what each part of a form can be', () => {
    const message = byHand('{ int x; x = 1; }', deca).reaches('(x) = ').does(['int']);
    expect(message).toMatch(
      /^int cannot stand here\. Write \(nature, type\), where nature is one of/,
    );
    expect(message).toMatch(
      /\| {2}var {2}\| {2}param .*; type is one of void .* visib is one of public/,
    );
  });

  test('may be ε, which is no name', () => {
    expect(
      byHand('int f() { return 1; }', oat)
        .reaches(/^⊢ 1 : \?/)
        .does('CONST_INT', ['ε']),
    ).toMatch(/^ε cannot stand here/);
  });
});

describe('a literal is an answer', () => {
  /** A constant's type is the constant itself. */
  const singletons = edited(oatCore, (source) =>
    source
      .replace(/^type t.*::= int \| r/m, '$& | just(n) | exactly(s)')
      .replace('⊢ n : int', '⊢ n : just(n)')
      .replace('⊢ s : string', '⊢ s : exactly(s)'),
  );
  const answered = (literal: string, answer: string) =>
    byHand(`return ${literal};`, singletons)
      .reaches(`G₀;· ⊢ ${literal} : ?`)
      .does('typ_const', literal.startsWith('"') ? 'typ_string' : 'typ_int', [answer]);

  test.each([
    ['42', 'just(42)', /^Right/],
    ['42', 'just(7)', /takes its n from the goal, and just\(7\) disagrees/],
    ['42', 'just(x)', /cannot stand here.* n is an integer/],
    ['42', 'just(4 2)', /cannot stand here/],
    ['"a b"', 'exactly("a b")', /^Right/],
  ])('for %s, %s', (literal, answer, reply) => expect(answered(literal, answer)).toMatch(reply));
});

describe('a hint', () => {
  test('reads a side condition with the names that the tree has', () => {
    const student = byHand('int x = 1; int y = 2;').reaches('y ∉');
    expect(student.does(HINT, HINT)).toBe('It says that y is not in L₁. Is that so?');
  });

  test('does not ask whether a definition is true', () => {
    const student = byHand('{ int x; }', deca).reaches('env_exp′ =');
    expect(student.does(HINT, HINT)).toMatch(/^This gives env_exp′ its value, and fails only if/);
  });

  test('seeks no outermost construct in a name or a list', () => {
    const hintAt = (line: string) =>
      byHand('begin var n := 1; n := n end', whileLanguage).reaches(line).does(HINT);
    expect(hintAt('⊢ ε |')).toMatch(/^This goal is about an empty list/);
    expect(hintAt('⊢ n : ?')).toMatch(/^The rule goes by what n is/);
  });
});

test('blanks of one sort have names of their own', () => {
  const student = byHand('int f() { return 1 + 2; }', oat).reaches('⊢ + :');
  student.does('BINTYP_PLUS');
  expect(student.tutor.practiceState().prompt.blanks).toEqual(
    [1, 2, 3].map((n) => `typ, ${n} of 3`),
  );
});
