import { describe, expect, test } from 'vitest';
import { exportDerivation } from '../../index.ts';
import { AWKWARD, EXAMPLES, MARKUP, WITH_MARKUP, WITH_SCRIPTS } from '../cases/programs.ts';
import { evaluated, HAS_TYPST } from '../cases/typst.ts';

if (!HAS_TYPST) {
  const lack = 'they need typst 0.15 or later';
  if (process.env.VDASH_REQUIRE_TYPST) throw new Error(`The Typst tests cannot run: ${lack}.`);
  process.stderr.write(`The Typst tests are left out: ${lack}.\n`);
}

/** Takes away the shrinking that would hide a tree too wide for the text. */
const UNSHRUNK = '#let scale(..all) = panic("A tree is too wide.")\n';
const RECORDED = '#show text: it => [#metadata(it.text)<said>#it]\n';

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
    const source = RECORDED + (await typst(WITH_MARKUP)) + (await typst(WITH_SCRIPTS, false));
    const said = evaluated(source, 'query(<said>).map(it => it.value).join()');
    const text = said.replaceAll('\u00a0', ' ');
    for (const literal of [...MARKUP, '"Жук 世界"', '😀']) expect(text).toContain(literal);
  });

  test('shrinks a fragment into a narrow column', async () => {
    const source = `#set page(width: 7cm, margin: 1cm)\n${await typst(WITH_MARKUP, false)}`;
    expect(pagesOf(source)).toBeGreaterThan(0);
    expect(() => pagesOf(UNSHRUNK + source)).toThrow('too wide');
  });
});
