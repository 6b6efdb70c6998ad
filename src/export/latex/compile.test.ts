import { describe, expect, test } from 'vitest';
import { exportDerivation, exportRules, languages } from '../../index.ts';
import { prose } from '../../print/text.ts';
import { around, HAS_TEX, joined, pdflatex } from '../cases/pdflatex.ts';
import {
  AWKWARD,
  core,
  EXAMPLES,
  MARKUP,
  PUNCTUATION,
  WITH_MARKUP,
  WITH_PUNCTUATION,
  WITH_RANGES,
  WITH_SCRIPTS,
  withLevels,
} from '../cases/programs.ts';
import { signsIn } from '../cases/signs.ts';
import { withCodePoints } from './escape.ts';

if (!HAS_TEX) {
  const lack =
    'they need pdflatex with ebproof, bussproofs, beamer, standalone and varwidth, and pdftotext';
  if (process.env.VDASH_REQUIRE_TEX) throw new Error(`The LaTeX tests cannot run: ${lack}.`);
  // Vitest shows nothing that a skipped file sends to the console.
  process.stderr.write(`The LaTeX tests are left out: ${lack}.\n`);
}

async function exportAll(programs, format, standalone = true) {
  const all = programs.map((program) => exportDerivation(program, format, { standalone }));
  return (await Promise.all(all)).filter(Boolean);
}

/** Every slide of a frame has the same boxes, so one slide of each tells whether they all fit. */
const asHandout = (source) =>
  source
    .replace('[aspectratio=169]', '[aspectratio=169,handout]')
    .replaceAll(/^\\againframe.*/gm, '');
const squeezed = (text) => text.replaceAll(/\s/g, '');

test('no sign that Vdash prints is spelt by its code', async () => {
  const signs = await signsIn([...EXAMPLES, WITH_RANGES, WITH_PUNCTUATION]);
  expect(signs).toEqual(expect.arrayContaining(['⊢', '–', '✗', '«']));
  expect(withCodePoints(signs.map(prose))).toEqual(signs.map(prose));
});

describe.skipIf(!HAS_TEX)('pdflatex', { concurrent: true, timeout: 600_000 }, () => {
  describe.each(['ebproof', 'bussproofs', 'beamer'])('%s', (format) => {
    test('sets every example with no overfull box', async () => {
      const documents = await exportAll(EXAMPLES, format);
      const { faults, pages } = await pdflatex(asHandout(joined(documents)));
      expect(faults).toEqual([]);
      expect(pages.length).toBeGreaterThan(documents.length / 2);
    });

    test('sets awkward programs, and their text stays text', async () => {
      const { faults, pages } = await pdflatex(asHandout(joined(await exportAll(AWKWARD, format))));
      expect(faults).toEqual([]);
      const text = squeezed(pages.join(''));
      for (const literal of MARKUP) expect(text).toContain(squeezed(literal));
      expect(text).toContain('αβγ');
      expect(text).toContain('<U+1F600>');
    });
  });

  test.each(['ebproof', 'bussproofs', 'beamer'])(
    'sets %s fragments with the packages that they name',
    async (format) => {
      const programs = [
        WITH_MARKUP,
        WITH_SCRIPTS,
        ...EXAMPLES.filter((_, index) => index % 12 === 0),
      ];
      const fragments = await exportAll(programs, format, false);
      const [packages] = /\\usepackage.*/.exec(fragments[0]);
      const kind = format === 'beamer' ? '[aspectratio=169]{beamer}' : '{article}';
      const source = around(`\\documentclass${kind}${packages}`, fragments);
      expect((await pdflatex(asHandout(source))).faults).toEqual([]);
    },
  );

  test('sets dashes and quotation marks as themselves', async () => {
    const { faults, pages } = await pdflatex(
      joined(await exportAll([WITH_RANGES, WITH_PUNCTUATION], 'ebproof')),
    );
    expect(faults).toEqual([]);
    const text = squeezed(pages.join(''));
    expect(text).toContain('premises1–10,lines1–10');
    for (const each of PUNCTUATION) expect(text).toContain(`"${squeezed(each)}"`);
  });

  test.each(['ebproof', 'bussproofs'])('crops a page of %s to what is on it', async (format) => {
    const cropped = (program, part) => exportDerivation(program, format, { ...part, crop: true });
    const programs = [WITH_MARKUP, ...EXAMPLES.filter((_, index) => index % 12 === 0)];
    const documents = await Promise.all([
      cropped(core('return 1;'), { at: { line: 1, column: 8 }, brief: true, depth: 1 }),
      ...programs.map((program) => cropped(program, { depth: 6 })),
    ]);
    const { faults, sizes } = await pdflatex(joined(documents.filter(Boolean)));
    expect(faults).toEqual([]);
    expect(sizes).toHaveLength(documents.filter(Boolean).length);
    expect(sizes[0].width).toBeLessThan(310);
    expect(sizes[0].height).toBeLessThan(120);
    for (const { width } of sizes) expect(width).toBeLessThan(492);
  });

  test('goes on to another cropped page where one would be too tall for TeX', async () => {
    const { faults, sizes } = await pdflatex(
      await exportDerivation(withLevels(200), 'ebproof', { crop: true }),
    );
    expect(faults).toEqual([]);
    expect(sizes).toHaveLength(2);
  });

  test('shows a step on each slide, and an answer only once it is found', async () => {
    const [source] = await exportAll([core('return 1 + "s";')], 'beamer');
    const { faults, pages } = await pdflatex(source);
    expect(faults).toEqual([]);
    const slides = pages.map(squeezed);
    const firstWith = (text) => slides.findIndex((slide) => slide.includes(text));
    const order = ['1+"s":?', 'bop', '⊢1:?', '⊢1:int', '⊢"s":?', '⊢"s":string', '1+"s":int'];
    const firsts = order.map(firstWith);
    expect(firsts).not.toContain(-1);
    expect(firsts).toEqual([...new Set(firsts)].sort((a, b) => a - b));
    expect(firstWith('onitsright')).toBe(firstWith('1+"s":int'));
  });

  test('comes back to a frame after the sub-derivations that it names', async () => {
    const [source] = await exportAll(
      [core('int a = 1 + 2; int b = a * a; return a - b;')],
      'beamer',
    );
    const { faults, pages } = await pdflatex(source);
    expect(faults).toEqual([]);
    const titles = pages.map((page) => /Typing|Sub-derivation|Contexts/.exec(page)[0]);
    const turns = titles.filter((title, index) => title !== titles[index - 1]);
    expect(turns.slice(0, 3)).toEqual(['Typing', 'Sub-derivation', 'Typing']);
  });

  test('sets the rule sheet of every language', async () => {
    const sheets = await Promise.all(
      languages.map(({ id }) => exportRules({ language: id }, 'latex', { standalone: true })),
    );
    expect(sheets.join('')).not.toContain('U+');
    const { faults, pages } = await pdflatex(joined(sheets));
    expect(faults).toEqual([]);
    for (const { name } of languages) expect(pages.join('')).toContain(`rules of ${name}`);
  });
});
