import { describe, expect, test } from 'vitest';
import { language as deca } from '../../languages/deca/index.ts';
import { language as drei } from '../../languages/drei/index.ts';
import { language as oat } from '../../languages/oat/index.ts';
import { language as whileLanguage } from '../../languages/while/index.ts';
import { plain } from '../../print/text.ts';
import { exerciseIn } from '../../storage/exercise.ts';
import { derived } from '../../testing/views.ts';
import { CONFIRM, HINT, practiceState, REFUTE } from '../cases/student.ts';
import { Tutor } from './tutor.ts';

const at = (...program: Parameters<typeof derived>) => practiceState(derived(...program).analysis);

const CLASSES = ['A', 'B <: A', 'C <: B', 'D <: C']
  .map((each) => `class ${each} { new ()() {} };`)
  .join(' ');

describe('a wrong step', () => {
  test('names the part of the conclusion that does not match', () => {
    const student = at('while (1) { }');
    student.does('typ_prog');
    expect(student.does('typ_assn')).toBe(
      'typ_assn does not fit. Its conclusion has x = exp; where this goal has while (1) { }.',
    );
    expect(student.does('typ_var')).toMatch(
      /^typ_var concludes G;L ⊢ x : t, which is another kind of judgement/,
    );
    expect(student.does('typ_while', 'typ_var')).toMatch(
      /x stands for a name\. This goal has an integer.* there: 1/,
    );
  });

  test('keeps apart the metavariables of a form that prints with no space', () => {
    const student = at('printInt(1 + 2);', drei);
    student.reaches('1 + 2 : ?');
    expect(student.does('UNOP')).toBe(
      'UNOP does not fit. Its conclusion has unop t where this goal has 1 + 2.',
    );
  });

  test('names the premise that disagrees, and not the right type', () => {
    const student = at('return 1 + 2;');
    student.does('typ_prog', 'typ_retT', 'typ_bop', 'typ_const', 'typ_const');
    expect(student.does(['string'])).toBe(
      'typ_bop takes its t from its first premise, ⊢ bop : (t₁, t₂) → t, and string disagrees with that.',
    );
    expect(student.outcome()).toBeUndefined();
    student.does(['int']);
    expect(student.tutor.practiceState().summary).toMatchObject({
      outcome: 'derived',
      mistakes: 1,
      revisit: ['typ_bop'],
    });
  });

  test('is no mistake if it cannot be read, and the message lists the forms', () => {
    const student = at('return 1 + 2;').reaches('⊢ 2 : ?');
    expect(student.does('typ_const', ['Int'])).toBe(
      'Int cannot stand here. Write one of int  |  string',
    );
    expect(student.tutor.practiceState().exercise.mistakes).toBe(0);
  });

  test('is refused at a side condition that is false', () => {
    const student = at('return y;');
    expect(student.does('typ_prog', 'typ_retT', 'typ_var', ['int'])).toMatch(
      /^That does not make y : t ∈ · true/,
    );
  });
});

describe('saying that a premise cannot hold', () => {
  test('is refused alike where it holds and where the reason is further up', () => {
    const student = at('int x = 1; x = y;');
    expect(student.does('typ_prog', REFUTE)).toMatch(/^No, the derivation does not stop here/);
    student.does('typ_sdecl', 'typ_decl');
    expect(student.selects('⊢ x = y;').does(REFUTE)).toMatch(
      /^No, the derivation does not stop here/,
    );
    student.does('typ_assn', ['int'], 'typ_var');
    expect(student.does(REFUTE)).toMatch(/^Right\. y is not declared here/);
    expect(student.outcome()).toBe('refuted');
  });

  test('is accepted before or after deriving the wrong type', () => {
    const [early, late] = [at('return "s";'), at('return "s";')];
    expect(early.does('typ_prog', 'typ_retT', REFUTE)).toMatch(/^Right/);
    expect(late.does('typ_prog', 'typ_retT', 'typ_const')).toMatch(/with what typ_retT needs/);
    expect(late.outcome()).toBeUndefined();
    expect(late.does(REFUTE)).toBe('Right. The program must return int, but "s" has type string.');
  });

  test('waits while another premise has yet to say what is needed', () => {
    const student = at('begin var x := 1; x := true end', whileLanguage);
    student.does({ do: 'by hand', chores: ['leaves'] });
    student.reaches('⊢ true : ?');
    expect(student.selects('⊢ x : ?').does(REFUTE)).toMatch(/^It is too early/);
  });

  test('only rules out a rule that the student should not have taken', () => {
    const student = at('{ int x; x = 1; }', deca).reaches('E₁ ⊢_lvalue x');
    expect(student.does('3.67', REFUTE)).toMatch(/this use of 3\.67 leads nowhere/);
    expect(student.outcome()).toBeUndefined();
    student.does({ do: 'clear' }, '3.69');
    expect(student.finishes()).toBe('derived');
  });

  test('does not blame an ill-typed program for the student’s own choice', () => {
    const student = at('bool b = 1 == 2; int c = true;', oat).reaches('⊢ == :');
    expect(student.does('BINTYP_EQ', ['bool'])).toBe('The rule allows that.');
    student.selects('1 <: bool').does('EXPSUB_INTRO', 'EXP_CONST');
    expect(student.does(REFUTE)).toMatch(/this use of BINTYP_EQ leads nowhere/);
    expect(student.finishes()).toBe('refuted');
  });

  test('is accepted after any choice, where no choice would do', () => {
    const student = at('bool b = 1 == true;', oat).reaches('⊢ == :');
    student.does('BINTYP_EQ', ['int']);
    student.selects('true <: int').reaches('bool <: int');
    expect(student.does(REFUTE)).toMatch(/^Right/);
  });

  test('is accepted for a call that leads back to itself', () => {
    const text = 'begin proc p is call p; call p end';
    expect(at(text, whileLanguage, { binding: 'dynamic' }).finishes()).toBe('refuted');
  });
});

describe('a derivation other than the checker’s', () => {
  test('may take another middle class', () => {
    const student = at(`${CLASSES} int f(D d) { A a = d; return 0; }`, oat).reaches('⊢_c D <: A');
    student.does('SC_TRANS', ['B']);
    expect(student.line()).toContain('D <: B');
    expect(student.finishes()).toBe('derived');
  });

  test('may take the other side of a ∨', () => {
    const student = at('{ do 1 == 2; }', drei).reaches('1 = 2 : ?');
    student.does('OBJCOMP', { do: 'take', side: 1 });
    expect(student.finishes()).toBe('derived');
    expect(student.tutor.practiceState().exercise.moves).toContainEqual(
      expect.objectContaining({ side: 1 }),
    );
  });

  test('is led back by hints from a side that cannot hold', () => {
    const student = at(
      'class A { } class B extends A { } { do new A() == new B(); }',
      drei,
    ).reaches('∨');
    expect(student.does({ do: 'take', side: 0 }, REFUTE)).toMatch(/only this side/);
    expect(student.finishes()).toBe('derived');
  });
});

test('a type may be written as the tree prints it, or as the rules do', () => {
  for (const answer of ['A', 'type_class(A)']) {
    const student = at('class A { } { A a; }', deca).reaches('(A) = (_, ');
    expect(student.does([answer])).toBe('Right.');
  }
});

test('hints come in three stages, and only the last is the step', () => {
  const student = at('return 1;');
  student.does('typ_prog');
  expect(student.does(HINT)).toMatch(/outermost construct of return 1;/);
  expect(student.does(HINT)).not.toContain('typ_retT');
  expect(student.line()).toContain('return 1;');
  expect(student.does(HINT)).toBe('The rule for G₀;·;int ⊢ return 1; ⇒ · is typ_retT.');
  expect(student.line()).toContain('⊢ 1 : ?');
});

test('bookkeeping is the student’s on request, in ASCII too', () => {
  const student = at('int x = 1; int y = 2;');
  student.does(
    { do: 'by hand', chores: ['contexts'] },
    'typ_prog',
    'typ_sdecl',
    'typ_decl',
    'typ_const',
    CONFIRM,
  );
  expect(student.does(['\\cdot, x:string'])).toMatch(/does not give that context/);
  student.does(['., x:int'], ['L1'], 'typ_sdecl', 'typ_decl', 'typ_const', CONFIRM);
  expect(student.does(['L₁, y : int'])).toBe('Right.');
});

test('undo takes back one move, or a clearing', () => {
  const student = at('return 1 + 2;');
  student.does('typ_prog', 'typ_retT');
  const before = student.lines();
  student.does('typ_bop', { do: 'undo' });
  expect(student.lines()).toEqual(before);
  expect(student.line()).toContain('1 + 2 : ?');
  student.does({ do: 'start again' });
  expect(student.lines()).toHaveLength(1);
  student.does({ do: 'undo' });
  expect(student.lines()).toEqual(before);
});

describe('an attempt from a link', () => {
  const { analysis } = derived('return 1 + 2;');
  const student = practiceState(
    analysis,
    'typ_prog',
    'typ_retT',
    'typ_bop',
    'typ_const',
    'typ_const',
    ['int'],
  );
  const json = JSON.stringify(student.tutor.practiceState().exercise);
  const opened = (text: string) =>
    new Tutor(analysis, analysis.derivation, exerciseIn(JSON.parse(text))!).practiceState();

  test('is verified again', () => {
    expect(opened(json).summary?.outcome).toBe('derived');
    const forged = opened(json.replace('["int"]', '["string"]'));
    expect(forged.summary).toBeUndefined();
    expect(plain(forged.feedback?.text ?? [])).toBe(
      'One move of this attempt is not allowed by the rules, and left out.',
    );
  });

  test.each([
    null,
    {},
    { goal: -1 },
    { goal: 0, moves: [{ do: 'tick', at: '' }] },
    { goal: 0, moves: [{ do: 'fill', at: '', answers: [1] }] },
  ])('is no exercise as %j', (damaged) => expect(exerciseIn(damaged)).toBeUndefined());
});

test('a long row of premises is walked by the arrow keys, ranges and all', () => {
  const student = at('return 1;'.repeat(400));
  student.does('typ_prog');
  const press = (direction: 'next' | 'previous', times: number) => {
    for (let left = times; left > 0; left--) {
      student.tutor.look({ do: 'move', direction });
      student.tutor.scene(900);
    }
    return student.tutor.scene(900);
  };
  expect(press('next', 12).selected).toBe('/1/1.13');
  expect(press('previous', 2).selected).toBe('/1/1.11');
  expect(press('previous', 2).selected).toBe('/1');
  expect(student.lines().length).toBeLessThan(40);
});
