import { expect, test } from 'vitest';
import { exerciseIn } from '../../storage/exercise.ts';
import { derived } from '../../testing/views.ts';
import { HINT, practiceState } from '../cases/student.ts';
import { Tutor } from './tutor.ts';

const { analysis } = derived('return 1 + 2;');

test('undoing “Start again” brings back the mistakes and hints with the moves', () => {
  const student = practiceState(analysis, 'typ_var');
  student.finishes();
  const { summary } = student.tutor.practiceState();
  student.does({ do: 'start again' });
  expect(student.tutor.practiceState().exercise).toMatchObject({
    mistakes: 0,
    hints: 0,
    revisit: [],
  });
  student.does('typ_var', { do: 'undo' });
  expect(student.tutor.practiceState().summary).toEqual({ ...summary, mistakes: 2 });
});

test('a rule that a hint applied is not one that the student chose, also in a link', () => {
  const student = practiceState(analysis, 'typ_prog', HINT, HINT, HINT, 'typ_bop');
  student.finishes();
  const { summary, exercise } = student.tutor.practiceState();
  expect(summary).toMatchObject({ chosen: 2, hinted: 3, rules: ['typ_prog', 'typ_bop'] });
  const linked = exerciseIn(JSON.parse(JSON.stringify(exercise)));
  expect(new Tutor(analysis, analysis.derivation, linked).practiceState().summary).toEqual(summary);
});

test('Undo stops at the bookkeeping that the exercise was set with', () => {
  const tutor = new Tutor(analysis, analysis.derivation, {
    goal: 0,
    moves: [
      { do: 'by hand', chores: ['leaves'] },
      { do: 'apply', at: '', rule: 'typ_prog' },
    ],
  });
  tutor.ask({ do: 'undo' });
  tutor.ask({ do: 'undo' });
  expect(tutor.practiceState()).toMatchObject({
    byHand: ['leaves'],
    canUndo: false,
    exercise: { moves: [{ do: 'by hand' }] },
  });
});
