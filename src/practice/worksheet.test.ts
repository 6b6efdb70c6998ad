import { expect, test } from 'vitest';
import { exportView } from '../export/documents.ts';
import { EXAMPLES, subjectOf } from '../testing/views.ts';
import { Subject } from '../view/subject.ts';
import { goalNear } from './exercise.ts';
import { handoutOf, type Handout } from './worksheet.ts';

const sheet = (subject: Subject, handout: Handout) =>
  exportView(...handoutOf(subject, 0, handout), 'text', { standalone: true });

test('a worksheet has blanks where its solution has rules and types', async () => {
  const subject = subjectOf('return length_of_string("s");');
  expect(await sheet(subject, 'solution')).toMatch(/"s" : string[^]*typ_ecall/);
  const blank = await sheet(subject, 'worksheet');
  expect(blank).toContain('⊢ "s" : ______');
  expect(blank).toContain('length_of_string : (_______) → _______ ∈ G₀');
  expect(blank).not.toContain('typ_');
});

test('no worksheet shows where a program fails', async () => {
  for (const { analysis } of EXAMPLES.filter((each) => each.analysis.verdict !== 'ok')) {
    const subject = new Subject(analysis);
    expect(await sheet(subject, 'solution')).toContain('✗');
    expect(await sheet(subject, 'worksheet')).not.toMatch(/✗|blocked|needs|no rule/);
  }
});

test('an exercise is never about a side condition, or a judgement with a hole in it', () => {
  const subject = subjectOf('int x = 1; return x;');
  const [lookup] = subject.tree.filter((node) => node.detail?.binding !== undefined);
  expect(subject.tree.node(goalNear(subject, lookup)).rule?.name).toBe('typ_var');
  expect(goalNear(subject, 1_000)).toBe(0);
});
