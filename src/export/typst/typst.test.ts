import { describe, expect, test } from 'vitest';
import { exportDerivation } from '../../index.ts';
import {
  AWKWARD,
  core,
  EXAMPLES,
  MARKUP,
  WITH_MARKUP,
  WITH_PUNCTUATION,
  WITH_RANGES,
  WITH_SCRIPTS,
  withLevels,
} from '../cases/programs.ts';
import { signsIn } from '../cases/signs.ts';
import { evaluated, HAS_TYPST, picture, strictPdf, textOf, UNSHRUNK } from '../cases/typst.ts';

if (!HAS_TYPST) {
  const lack = 'they need typst 0.15 or later';
  if (process.env.VDASH_REQUIRE_TYPST) throw new Error(`The Typst tests cannot run: ${lack}.`);
  process.stderr.write(`The Typst tests are left out: ${lack}.\n`);
}

const pagesOf = (source) =>
  evaluated(`${source}\n#metadata(none)<end>`, 'query(<end>).first().location().page()');
const typst = (program, standalone = true) => exportDerivation(program, 'typst', { standalone });

describe.skipIf(!HAS_TYPST)('Typst', () => {
  test.for([...EXAMPLES, ...AWKWARD].map((program, index) => [program.name ?? index, program]))(
    'sets %s to the width of the page',
    async ([, program]) => {
      const source = await typst(program);
      expect(source).not.toContain('#import');
      expect(pagesOf(UNSHRUNK + source)).toBeGreaterThan(0);
    },
  );

  test('keeps text as text', async () => {
    const source = (await typst(WITH_MARKUP)) + (await typst(WITH_SCRIPTS, false));
    const text = textOf(source).replaceAll('\u00a0', ' ');
    for (const literal of [...MARKUP, '"Жук 世界"', '😀']) expect(text).toContain(literal);
  });

  test('has a glyph for every sign that Vdash prints', async () => {
    const signs = await signsIn([...EXAMPLES, WITH_RANGES, WITH_PUNCTUATION]);
    const noting = async (text) =>
      `${await typst(core('return 1;'))}#note("${text}")#note(var("${text}"))`;
    expect(strictPdf(await noting(`${signs.join(' ')} ⋯`)).length).toBeGreaterThan(0);
    const lacking = await noting('世');
    expect(() => strictPdf(lacking)).toThrow('could not be displayed');
  });

  test('crops a page to what is on it', async () => {
    const sizeOf = async (program, part) => {
      const png = picture(await exportDerivation(program, 'typst', { ...part, crop: true }));
      return { width: png.readUInt32BE(16), height: png.readUInt32BE(20) };
    };
    const small = await sizeOf(core('return 1;'), {
      at: { line: 1, column: 8 },
      brief: true,
      depth: 1,
    });
    const large = await sizeOf(WITH_MARKUP);
    expect(small.width).toBeLessThan(310);
    expect(small.height).toBeLessThan(150);
    expect(large.width).toSatisfy((width) => width > 310 && width <= 461);
    expect(large.height).toBeGreaterThan(300);
  });

  test('goes on to another cropped page where one would be too tall', async () => {
    expect(pagesOf(await exportDerivation(withLevels(200), 'typst', { crop: true }))).toBe(2);
  });

  test('shrinks a fragment into a narrow column', async () => {
    const source = `#set page(width: 7cm, margin: 1cm)\n${await typst(WITH_MARKUP, false)}`;
    expect(pagesOf(source)).toBeGreaterThan(0);
    expect(() => pagesOf(UNSHRUNK + source)).toThrow('too wide');
  });
});
