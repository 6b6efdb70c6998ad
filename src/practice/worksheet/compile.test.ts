import { describe, expect, test } from 'vitest';
import { analyse } from '../../driver/analyse.ts';
import { HAS_TEX, joined, pdflatex } from '../../export/cases/pdflatex.ts';
import { EXAMPLES } from '../../export/cases/programs.ts';
import { HAS_TYPST, strictPdf, textOf, UNSHRUNK } from '../../export/cases/typst.ts';
import { exportView, type DocumentFormat } from '../../export/documents.ts';
import { languages, loadLanguage } from '../../languages/index.ts';
import { IndexedDerivation } from '../../view/tree/indexed.ts';
import { handoutOf } from './worksheet.ts';

/** Of each language, the first example that is well typed and the first that is not. */
const exercises = await Promise.all(
  languages.map(async ({ id }) => {
    const language = await loadLanguage(id);
    const all = EXAMPLES.filter((example) => example.language === id).map(
      ({ name, source, options }) => {
        const job = { language, options, file: { name, text: source } };
        return { job, analysis: analyse(job) };
      },
    );
    return ['ok', 'type-error'].map((verdict) =>
      all.find(({ analysis }) => analysis.verdict === verdict),
    );
  }),
);

function handouts(format: DocumentFormat) {
  const documents = exercises.flat().flatMap(({ job, analysis }) =>
    (['worksheet', 'solution'] as const).map((handout) => {
      const { indexed, view, preface } = handoutOf(
        job,
        new IndexedDerivation(analysis),
        0,
        handout,
      );
      return exportView(indexed, view, format, { standalone: true, preface });
    }),
  );
  return Promise.all(documents);
}

function expectEveryLanguage(text: string) {
  for (const { name } of languages)
    for (const title of ['Exercise', 'Solution']) expect(text).toContain(`${title} in ${name}`);
}

describe('worksheets and solutions', { concurrent: true }, () => {
  test.skipIf(!HAS_TEX).each(['ebproof', 'bussproofs'])('compile as %s', async (format) => {
    const documents = await handouts(format);
    expect(documents.join('')).not.toContain('U+');
    expect(documents.join('')).toContain('\\vdrule{\\vdblank{14}}');
    const { faults, pages } = await pdflatex(joined(documents));
    expect(faults).toEqual([]);
    expectEveryLanguage(pages.join(''));
  });

  test.skipIf(!HAS_TYPST)('compile as Typst', async () => {
    const source = UNSHRUNK + (await handouts('typst')).join('\n');
    expect(strictPdf(source).length).toBeGreaterThan(0);
    expectEveryLanguage(textOf(source));
  });
});
