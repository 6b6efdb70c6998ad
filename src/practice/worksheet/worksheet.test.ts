import { expect, test } from 'vitest';
import type { Job } from '../../driver/analyse.ts';
import { DOCUMENT_FORMATS, exportView, type DocumentFormat } from '../../export/documents.ts';
import { language } from '../../languages/oat-core/index.ts';
import { EXAMPLES, subjectOf } from '../../testing/views.ts';
import { IndexedDerivation } from '../../view/tree/indexed.ts';
import { goalNear } from '../exercise.ts';
import { handoutOf, type Handout } from './worksheet.ts';

const jobOf = (text: string, name = 'a.oatc'): Job => ({ language, file: { name, text } });

function sheet(
  job: Job,
  handout: Handout,
  indexed = subjectOf(job.file.text),
  format: DocumentFormat = 'text',
) {
  const paper = handoutOf(job, indexed, 0, handout);
  return exportView(paper.indexed, paper.view, format, {
    standalone: true,
    preface: paper.preface,
  });
}

test('a worksheet has blanks where its solution has rules and types', async () => {
  const job = jobOf('// Two minutes.\nreturn length_of_string("s");');
  expect(await sheet(job, 'solution')).toMatch(
    /^Solution in OAT Core, returns = int[^]*"s" : string[^]*typ_ecall/,
  );
  const blank = await sheet(job, 'worksheet');
  expect(blank).toContain('1  // Two minutes.\n2  return length_of_string("s");');
  expect(blank).toContain('⊢ "s" : _______');
  expect(blank).toContain('length_of_string : (_______) → _______ ∈ G₀');
  expect(blank).not.toContain('typ_');
});

test('it leaves out an example’s comments, which say how it ends', async () => {
  const blank = await sheet(
    { ...jobOf('/* It\nfails. */ return 1;'), isExample: true },
    'worksheet',
  );
  expect(blank).toContain('2   return 1;');
  expect(blank).not.toContain('fails');
});

test.each(DOCUMENT_FORMATS)('it says that the rules are edited, as $id', async ({ id }) => {
  const job = { ...jobOf('return 1;'), rules: { ...language.rules, source: '' } };
  expect(await sheet(job, 'worksheet', undefined, id)).toContain('The rules are edited.');
  expect(await sheet(jobOf('return 1;'), 'worksheet', undefined, id)).not.toContain('edited');
});

test('no worksheet shows where a program fails', async () => {
  for (const { analysis } of EXAMPLES.filter((each) => each.analysis.verdict !== 'ok')) {
    const indexed = new IndexedDerivation(analysis);
    expect(await sheet(jobOf(''), 'solution', indexed)).toContain('✗');
    expect(await sheet(jobOf(''), 'worksheet', indexed)).not.toMatch(/✗|blocked|needs|no rule/);
  }
});

test('an exercise is never about a side condition, or a judgement with a hole in it', () => {
  const indexed = subjectOf('int x = 1; return x;');
  const [lookup] = indexed.tree.filter((node) => node.detail?.binding !== undefined);
  expect(indexed.tree.node(goalNear(indexed, lookup)).rule?.name).toBe('typ_var');
  expect(goalNear(indexed, 1_000)).toBe(0);
});
